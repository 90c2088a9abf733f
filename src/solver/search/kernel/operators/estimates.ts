import { isNowhere } from '../evaluation/nodes'
import { Activity, Route } from '../evaluation/route'
import { addedPenalty } from '../evaluation/scalarisation'

// What the screened moves and ejections know of a change before they make it. None of it foresees what becomes of the
// flights.

/** The share of its capacity that a truck is taken to carry, in pricing a km. */
const USUAL_LOAD: f64 = 0.3

/** Whether the rest of the route keeps its windows, if a truck that `leaves` then has `km` to drive to it. */
export function reachesInTime(leaves: f64, km: f64, to: Activity): bool {
  const type = to.route.type
  return leaves + km * type.hoursPerKm + (to.isDepot ? 0 : type.serviceHours(to)) <= to.latest
}

/** By the leg's trip before it. Pickups count against it. */
export function deliveredKg(leg: Activity): f64 {
  return (!leg.over ? leg.route.type.drone.emptyKg : 0) - leg.aboardKg
}

/** An open route's end is no distance from anywhere. */
export function kmBetween(from: Activity, to: Activity): f64 {
  return isNowhere(from) ? 0 : from.route.type.km(from, to)
}

export function legKm(leg: Activity): f64 {
  return leg.next.kmTo - leg.kmTo
}

export function pricePerKm(route: Route): f64 {
  const type = route.type
  return type.perKm + type.perKgKm * USUAL_LOAD * type.capacityKg + type.perHour * type.hoursPerKm
}

/** The price of the time that the route would need to drive so much further. */
export function penaltyOnKm(route: Route, km: f64): f64 {
  return addedPenalty(route, route.time + km * route.type.hoursPerKm)
}
