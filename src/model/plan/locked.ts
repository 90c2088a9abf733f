import type { Vehicle } from '../day/problem'
import type { Route } from './plan'

/** A pair that may reload, and whose route ends at its depot, may take another trip once it is back. */
export function mayTakeFurtherTrip({ truck, finish, depot }: Vehicle): boolean {
  return truck.reloadMin !== null && finish === depot
}

/** Whether a time to reload is all that the pair needs to take a further trip. */
export function lacksReloadTime({ truck, finish, depot }: Vehicle): boolean {
  return truck.reloadMin === null && finish === depot
}

/** Whether the route is one of those that have left, perhaps with further trips after it. */
export function isLocked(route: Route | undefined, locked: readonly Route[]): boolean {
  return route !== undefined && locked.some((other) => beginsWith(route, other))
}

/** Whether the first trips of `route` are those of `start`. */
export function beginsWith(route: Route, start: Route): boolean {
  const { length } = start.stops
  if (route.stops[0] !== start.stops[0]) return false
  if (route.stops.length > length && !route.reloadAfter?.includes(start.stops[length - 1])) return false
  const stops = route.stops.slice(0, length)
  const flights = route.flights.filter(({ launch, land }) => stops.includes(launch ?? land ?? ''))
  return isSameRoute({ ...route, stops, flights }, start)
}

/** Whether two routes serve the same orders in the same way, whatever their numbers and times. */
export function isSameRoute(a: Route, b: Route): boolean {
  const key = ({ vehicle, stops, reloadAfter = [], flights }: Route): string =>
    JSON.stringify([
      vehicle,
      stops,
      reloadAfter.filter((id) => stops.slice(0, -1).includes(id)),
      flights.map(({ launch, order, land }) => [launch, order, land]).sort()
    ])
  return a.stops[0] === b.stops[0] && key(a) === key(b)
}

export function isSameRoutes(a: readonly Route[], b: readonly Route[]): boolean {
  return a.length === b.length && a.every((route, index) => isSameRoute(route, b[index]))
}
