import { placeKey } from '../model/place'
import type { Route } from '../model/plan'
import type { Problem } from '../model/problem'
import { scheduleRoute } from '../model/schedule'

/** The ids of the orders at each door that has more than one. */
export function sharedDoors({ day }: Problem): string[][] {
  const doors = new Map<string, string[]>()
  for (const order of day.orders) {
    const ids = doors.get(placeKey(order)) ?? []
    ids.push(order.id)
    doors.set(placeKey(order), ids)
  }
  return [...doors.values()].filter((ids) => ids.length > 1)
}

/**
 * Has a truck that stops at a door bring that door's other orders too, wherever the rules allow. The
 * objectives nearly always favour this already; the rest are ties, or seconds saved at the price of ringing
 * one bell twice.
 */
export function gatherDoors(problem: Problem, doors: string[][], plan: Route[]): Route[] {
  if (doors.length === 0) return plan
  let routes = plan
  for (const door of doors) {
    const visits = visitsTo(door, routes).sort((a, b) => b.length - a.length)
    for (const [i, visit] of visits.entries())
      for (const order of door.filter((id) => !visits.slice(0, i + 1).some((other) => other.includes(id)))) {
        const gathered = bringAlong(problem, routes, order, visit[0])
        if (!gathered) continue
        routes = gathered
        for (const other of visits) if (other.includes(order)) other.splice(other.indexOf(order), 1)
        visit.push(order)
      }
  }
  return routes.filter(({ stops }) => stops.length > 0)
}

/** The runs of consecutive stops at the door. */
function visitsTo(door: string[], routes: Route[]): string[][] {
  const ids = new Set(door)
  const visits: string[][] = []
  for (const { stops } of routes)
    for (const [i, stop] of stops.entries()) {
      if (!ids.has(stop)) continue
      if (ids.has(stops[i - 1])) visits[visits.length - 1].push(stop)
      else visits.push([stop])
    }
  return visits
}

/** Makes `order` a stop beside `host`, if both are served and that is legal. */
function bringAlong(problem: Problem, routes: Route[], order: string, host: string | undefined): Route[] | undefined {
  const from = routes.findIndex(({ stops, flights }) => stops.includes(order) || flights.some((f) => f.order === order))
  const to = routes.findIndex(({ stops }) => host !== undefined && stops.includes(host))
  if (from < 0 || to < 0 || host === undefined) return undefined
  for (const side of [1, 0]) {
    const changed = [...routes]
    changed[from] = without(routes[from], order)
    const stops = [...changed[to].stops]
    stops.splice(stops.indexOf(host) + side, 0, order)
    changed[to] = { ...changed[to], stops }
    if ([from, to].every((i) => scheduleRoute(problem, changed[i]).violations.length === 0)) return changed
  }
  return undefined
}

/** A flight that launched or landed at the order moves to the next stop along, if the drone is free there. */
function without({ stops, flights }: Route, order: string): Route {
  const at = stops.indexOf(order)
  const [before, after] = [stops[at - 1], stops[at + 1]]
  const isShared = flights.filter(({ launch, land }) => launch === order || land === order).length > 1
  return {
    stops: stops.filter((stop) => stop !== order),
    flights: flights
      .filter((flight) => flight.order !== order)
      .map((flight) => ({
        order: flight.order,
        launch: flight.launch === order ? ((isShared ? after : before) ?? after) : flight.launch,
        land: flight.land === order ? (after ?? before) : flight.land
      }))
  }
}
