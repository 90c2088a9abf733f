import { lesser } from '../common'
import { Route } from './route'
import { marginalPenalty, thresholdHours } from './scalarisation'

// Orders are put back one by one, so the first would use up the drone's legs and the route's spare time as if they
// were free. Surcharges keep both for the orders that gain most from them. They steer the choice of a place, and are
// no part of the plan's value.

let perFlight: f64 = 0
let perLegFlownOver: f64 = 0
let spareTimeShare: f64 = 0

/** `timeShare` is the share of its marginal penalty that a route's time costs below the threshold. */
export function setSurcharges(flight: f64, legFlownOver: f64, timeShare: f64): void {
  perFlight = flight
  perLegFlownOver = legFlownOver
  spareTimeShare = timeShare
}

export function clearSurcharges(): void {
  setSurcharges(0, 0, 0)
}

/** A round trip passes over no legs. */
export function surchargeOnFlight(legs: i32): f64 {
  return perFlight + perLegFlownOver * f64(legs)
}

/** On taking the route from its present time to `hours`. */
export function surchargeOnTime(route: Route, hours: f64): f64 {
  if (spareTimeShare === 0) return 0
  const spareHours = lesser(hours, thresholdHours) - lesser(route.time, thresholdHours)
  return spareTimeShare * marginalPenalty(route.committed.time) * spareHours
}
