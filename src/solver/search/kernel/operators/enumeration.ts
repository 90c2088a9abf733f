import { SLACK } from '../common'
import {
  addRoundTrip,
  forget,
  link,
  linkReload,
  removeRoundTrip,
  routes,
  unlink
} from '../evaluation/activities'
import { evaluate } from '../evaluation/evaluator'
import { Activity } from '../evaluation/route'
import { servable } from '../evaluation/servable'
import { clearPlan } from '../evaluation/solution'
import { handOut } from '../evaluation/transfer'
import { types } from '../evaluation/vehicle-type'
import { output } from '../host'

// Tries every route through a few orders, by adding to its end. A `set` is a bit mask of the servable orders that the
// route has so far, and `tripKg` is what its last trip delivers.

const route = routes.at(0)
/** The indices of the first two orders that the route must take. */
let firstTaken = 0
let secondTaken = 0

/** Hands out the routes that begin with these two of the servable orders, which is a quick part of the work. */
export function enumerate(type: i32, first: i32, second: i32): void {
  clearPlan(0)
  route.type = types[type]
  firstTaken = first
  secondTaken = second
  leave(route.start, null, 0, 0)
  route.start.over = null
  evaluate(route)
}

/** Tries all that the drone may do over the leg from `last`. `flying` is the flight that reached it. */
function leave(last: Activity, flying: Activity | null, set: i32, tripKg: f64): void {
  const drone = route.type.drone
  drive(last, null, set, tripKg)
  if (flying) drive(last, flying, set, tripKg)
  for (let i = 0; i < servable.length; i++) {
    const order = servable.at(i)
    if (!drone.mayCarry(order) || !mayTake(i, set, tripKg)) continue
    if (!last.isDepot || drone.usesDepot) drive(last, order, set | (1 << i), tripKg + order.kg)
    if (!last.isDepot && drone.makesRoundTrips) {
      addRoundTrip(order, last)
      leave(last, null, set | (1 << i), tripKg + order.kg)
      removeRoundTrip(order, last)
    }
    forget(order)
  }
}

/** Tries all that the leg may lead to: the route's end, a reload, and each further stop. */
function drive(last: Activity, flown: Activity | null, set: i32, tripKg: f64): void {
  const type = route.type
  last.over = flown
  if (!last.isDepot && (!flown || type.drone.usesDepot)) {
    evaluate(route)
    if (!route.fault && output.isWanted(set, route.energy, route.cost, route.time)) handOut(route)
    if (type.mayReload) {
      const reload = linkReload(last)
      leave(reload, null, set, 0)
      unlink(reload)
    }
  }
  for (let i = 0; i < servable.length; i++) {
    const stop = servable.at(i)
    if (!type.mayStop(stop) || !mayTake(i, set, tripKg)) continue
    link(stop, last)
    leave(stop, flown, set | (1 << i), tripKg + deliveredKg(stop))
    unlink(stop)
    forget(stop)
  }
}

function mayTake(i: i32, set: i32, tripKg: f64): bool {
  const taken = popcnt(set)
  if (set & (1 << i) || (taken === 0 && i !== firstTaken) || (taken === 1 && i !== secondTaken)) return false
  return tripKg + deliveredKg(servable.at(i)) <= route.type.capacityKg + SLACK
}

function deliveredKg(order: Activity): f64 {
  return order.isPickup ? 0 : order.kg
}
