import { NONE } from '../common'
import { firstDepot, join, mostRoutes, routeOf } from './activities'
import { VehicleType, types } from './vehicle-type'

/** The break comes before an activity's service, or after it. At a reload it comes before the loading. */
export function breakBefore(activity: i32): i32 {
  return 2 * activity
}

export function breakAfter(activity: i32): i32 {
  return 2 * activity + 1
}

/** The route of one pair while the search works on it. Its activities run from `start` to `end`. */
export class Route {
  start: i32
  end: i32
  type: VehicleType = types[0]
  /** Whether it counts against its type's pairs. */
  isOpen: bool = false
  /** Whether the present step has changed it. */
  isEdited: bool = false
  /** Its time before the present step. */
  committedTime: f64 = 0

  // The evaluator writes the rest.

  /** Its stops and reloads. */
  length: i32 = 0
  flights: i32 = 0
  truckKm: f64 = 0
  droneKm: f64 = 0
  /** Each truck km times the parcels and the drone aboard for it. */
  kgKm: f64 = 0
  departure: f64 = 0
  /** From `breakBefore` or `breakAfter`, or `NONE`. */
  breakSlot: i32 = NONE
  energy: f64 = 0
  cost: f64 = 0
  time: f64 = 0
  /** An order or a reload whose removal helps the route to keep the rules, or `NONE` if it keeps them. */
  fault: i32 = NONE

  constructor(public index: i32) {
    this.start = firstDepot + 2 * index
    this.end = this.start + 1
  }
}

export const routes = new StaticArray<Route>(mostRoutes)
for (let index = 0; index < mostRoutes; index++) {
  const route = new Route(index)
  routes[index] = route
  join(route.start, route.end)
  routeOf[route.start] = index
  routeOf[route.end] = index
}

/** The activity must be on a route. */
export function routeWith(activity: i32): Route {
  return routes[routeOf[activity]]
}
