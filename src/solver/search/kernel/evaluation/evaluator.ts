import { hasSharedDoors } from '../features'
import { Insertion, Kind } from './insertion'
import { measureLoads, updateLoads } from './loads'
import { Activity, Route } from './route'
import { doorFaultIn, sharesDoor } from './shared-doors'
import { timeRoute, updateTimes } from './timing'

// The incremental evaluator. It scores a route as the model's `scheduleRoute` would, and leaves with its activities
// the summaries from which a change is priced in constant time.

/**
 * Renews all of the route's figures. A route with a `fault` has no others that can be trusted. Unless `isExact`, they
 * are only good enough for pricing.
 */
export function evaluate(route: Route, isExact: bool = true): void {
  route.fault = measureLoads(route)
  if (route.length === 0) {
    route.energy = route.cost = route.time = route.truckKm = 0
    route.fault = route.start.over
    return
  }
  if (hasSharedDoors) route.fault = route.fault || doorFaultIn(route)
  route.fault = route.fault || timeRoute(route, isExact)
  const type = route.type
  route.energy =
    type.energyPerKm * route.truckKm + type.energyPerKgKm * route.kgKm + type.energyPerDroneKm * route.droneKm
  route.cost =
    type.baseCost +
    type.costPerKm * route.truckKm +
    type.costPerDroneKm * route.droneKm +
    type.costPerHour * route.time
}

/**
 * Renews what pricing needs after an insertion that the pricer has allowed, mostly at a fraction of the cost of
 * `evaluate`. That must follow before the route's objectives or its legality are relied on.
 */
export function update(route: Route, order: Activity, insertion: Insertion): void {
  const holdsTripBack = order.ready > insertion.first.trip.tripReady
  if (insertion.kind > Kind.Flight || route.length === 0 || holdsTripBack) return evaluate(route)
  updateLoads(route, order, insertion)
  route.fault = updateTimes(route, insertion.first, insertion.last)
  if (sharesDoor(order)) route.fault = route.fault || doorFaultIn(route)
}
