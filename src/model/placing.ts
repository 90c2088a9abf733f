import { enduranceHours } from './parameters'
import { straightKm } from './place'
import type { Objectives, Route } from './plan'
import { DEPOT, TOLERANCE, orderAt, type Problem } from './problem'
import { scheduleRoute } from './schedule'

// Where one more order can go in a route. Estimates only rank the options; the scorer judges them.

/** Lower is better. */
export type Score = (route: Objectives) => number

/** Stops scheduled for one choice: enough to try every option of a usual route, and quick on a huge one. */
const STOPS_BUDGET = 30_000
/** Options come likeliest first, so the best is rarely further down than this many legal ones. */
const LEGAL_OPTIONS = 12

export function withStop({ stops, flights }: Route, order: string, position: number): Route {
  return { stops: [...stops.slice(0, position), order, ...stops.slice(position)], flights }
}

/** The route with the order as a stop at each position, the shortest detour first. */
export function* stopOptions(problem: Problem, route: Route, order: string): Generator<Route> {
  const { travel, nodeOf } = problem
  const node = nodeOf.get(order)!
  const path = [DEPOT, ...route.stops.map((id) => nodeOf.get(id)!), DEPOT]
  const detours = path.slice(1).map((next, position) => {
    const previous = path[position]
    return { position, km: travel.km(previous, node) + travel.km(node, next) - travel.km(previous, next) }
  })
  for (const { position } of detours.sort((a, b) => a.km - b.km)) yield withStop(route, order, position)
}

/**
 * The route with the order flown between each two stops that leave the drone free: those that look legal
 * first, then the shortest. With `over`, only flights above the leg that ends at that position.
 */
export function* flightOptions(
  problem: Problem,
  route: Route,
  order: string,
  over?: number
): Generator<Route> {
  const { points, nodeOf, parameters } = problem
  const { drone } = parameters
  const node = nodeOf.get(order)!
  const { stops, flights } = scheduleRoute(problem, route)
  const km = stops.map((stop) => straightKm(points[stop.node], points[node]))
  const busy = new Uint8Array(stops.length)
  for (const { launch, land } of flights) busy.fill(1, launch + 1, land + 1)

  const options: { launch: number; land: number; km: number; doubtful: number }[] = []
  for (let launch = 0; launch < (over ?? stops.length); launch++)
    for (let land = launch + 1; land < stops.length && !busy[land]; land++) {
      const flightKm = km[launch] + km[land]
      const truckHours = stops[land].arrive - stops[launch].depart
      const droneHours = flightKm / drone.speedKmh + drone.serviceMin / 60
      const endurance = enduranceHours(drone, orderAt(problem, node).kg, km[launch], km[land])
      const doubtful =
        Math.max(truckHours, droneHours) > endurance || (!drone.hover && truckHours > droneHours)
      if (land >= (over ?? 0)) options.push({ launch, land, km: flightKm, doubtful: Number(doubtful) })
      if (truckHours > drone.enduranceH + drone.launchMin / 60 + TOLERANCE) break
    }
  for (const { launch, land } of options.sort((a, b) => a.doubtful - b.doubtful || a.km - b.km)) {
    const flight = { launch: route.stops[launch], order, land: route.stops[land] }
    const before = flights.filter((other) => other.launch < launch).length
    yield { ...route, flights: [...route.flights.slice(0, before), flight, ...route.flights.slice(before)] }
  }
}

export function bestLegal(problem: Problem, options: Iterable<Route>, score: Score): Route | undefined {
  let best: Route | undefined
  let [least, legal, spent] = [Infinity, 0, 0]
  for (const option of options) {
    const scheduled = scheduleRoute(problem, option)
    if (scheduled.violations.length === 0) {
      legal++
      if (score(scheduled) < least) [best, least] = [option, score(scheduled)]
    }
    spent += option.stops.length
    if (legal >= LEGAL_OPTIONS || spent > STOPS_BUDGET) break
  }
  return best
}

/** The option that comes first, legal or not. */
export function likeliest(options: Iterable<Route>): Route | undefined {
  const [first] = options
  return first
}
