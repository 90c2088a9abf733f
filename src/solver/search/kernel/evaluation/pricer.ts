import { List, SLACK, greater, lesser, unset } from '../common'
import { hasSharedDoors } from '../features'
import { random } from '../random'
import { hasRoom } from './capacities'
import { Insertion, Kind } from './insertion'
import { Activity, Route } from './route'
import { addedPenalty } from './scalarisation'
import { doorsAllowFlight, doorsAllowStop } from './shared-doors'
import { priceAlone } from './solo-routes'
import { surchargeOnFlight, surchargeOnTime } from './surcharges'
import { trialTime } from './timing'
import { VehicleType } from './vehicle-type'

// Keeps the cheapest of the places that are offered for one order. The stop pricer and the flight pricer price a
// place's km exactly, and estimate its delay as if nobody waited for a window. That gives a lower bound, and only a
// place that could win by it is timed.

export const best = new Insertion()
export let order = unset<Activity>()
/** The keys of the order's insertions that turned out illegal when they were made. */
export const barred = new List<i32>()

const trial = new Insertion()
let blinkRate: f64 = 0

/** Sets the chance of passing over a place that would win, which makes the search less greedy. */
export function setBlinkRate(rate: f64): void {
  blinkRate = rate
}

export function beginPricing(priced: Activity): void {
  order = priced
  best.price = Infinity
}

/** The least that it can cost to keep the pair busy for `delay` hours more. */
export function priceOfDelay(route: Route, delay: f64): f64 {
  return priceOfTime(route, leastTime(route, delay))
}

/** Takes the place if it is the cheapest so far. `driving` is the price of its km, with any surcharge on a flight. */
export function offer(
  route: Route,
  kind: Kind,
  leg: Activity,
  land: Activity,
  driving: f64,
  delay: f64
): void {
  let time = leastTime(route, delay)
  let price = driving + priceOfTime(route, time)
  if (price >= best.price) return
  trial.set(kind, leg, land)
  if (!isTrialAllowed(route) || random() < blinkRate) return
  if (route.type.needsTrials) {
    time = timeOfTrial(route)
    price = driving + priceOfTime(route, time)
    if (price >= best.price) return
  }
  best.set(kind, leg, land)
  best.price = price
  best.surcharge = surchargeOnTime(route, time)
  if (kind === Kind.Flight || kind === Kind.RoundTrip)
    best.surcharge += surchargeOnFlight(land.position - leg.position)
}

export function offerNewRoute(type: VehicleType): void {
  const price = priceAlone(order, type)
  if (price >= best.price) return
  best.kind = Kind.NewRoute
  best.type = type
  best.surcharge = 0
  best.price = price
}

function isTrialAllowed(route: Route): bool {
  if (barred.length > 0 && barred.indexOf(trial.key) >= 0) return false
  if (trial.kind === Kind.NewTrip) return true
  if (!hasRoom(order, trial.leg, route.type)) return false
  return (
    !hasSharedDoors ||
    (trial.kind < Kind.Flight ? doorsAllowStop(order, trial.leg) : doorsAllowFlight(order, route))
  )
}

/** The pair's waiting may absorb some of the delay. */
function leastTime(route: Route, delay: f64): f64 {
  return greater(route.end.busy + delay, route.time + lesser(0, delay))
}

function timeOfTrial(route: Route): f64 {
  // A trip of its own is the only one that the order's ready time can hold back.
  const ownTripLeaves = trial.leg.isDepot ? order.ready : 0
  const leaves = trial.kind === Kind.NewTrip ? ownTripLeaves : greater(order.ready, trial.leg.trip.tripReady)
  trial.apply(order)
  const time = trialTime(route, trial.first, trial.last, leaves)
  trial.revert(order)
  return time
}

function priceOfTime(route: Route, time: f64): f64 {
  if (time === Infinity || time > route.type.maxHours + SLACK) return Infinity
  return route.type.perHour * (time - route.time) + addedPenalty(route, time) + surchargeOnTime(route, time)
}
