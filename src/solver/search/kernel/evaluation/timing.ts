import { SLACK, greater, lesser } from '../common'
import { hasBreaks, hasSeveralWindows } from '../features'
import { nextWithDrone } from './activities'
import * as pair from './pair-clock'
import { Activity, Route } from './route'
import { Time, busyOf, clockOf } from './time'

// Times routes, and chooses their departures and breaks: the half of the evaluator that knows no loads.

/** A shorter wait is rounding, and no reason to leave later. */
const LEAST_WAIT: f64 = 1e-8
/** Leaving this much later moves an order on to its next window, or a recovery out of its wait. */
const JUST_PAST: f64 = 1e-6

/** When the pair would be back, by the last `trialTime` that found no fault. */
let trialBack: f64 = 0

/**
 * Renews the route's times and summaries. Returns any fault. Unless `isExact`, a later departure is taken from the
 * summary unchecked, and so are the flights that depend on it.
 */
export function timeRoute(route: Route, isExact: bool): Activity | null {
  const lastStop = route.end.previous
  route.breakAt = null
  let fault = timeWithBreak(route, isExact)
  if (hasBreaks && !fault && isBreakDue(route))
    fault = placeBreak(route) ? timeWithBreak(route, isExact) : lastStop
  return fault || (route.time > route.type.maxHours + SLACK ? lastStop : null)
}

/**
 * The route's time out, now that its activities between `first` and `last` have changed, or infinity if it breaks a
 * rule. The drone must be aboard at the end of both, and the trip of `first` leaves no earlier than `leaves`.
 *
 * This joins the summary up to `first`, the changed stretch and the summary from `last`, so it takes the same time on
 * any route. It does not see a later flight that the change breaks, nor a break that falls due or could move, so
 * `timeRoute` has the last word.
 */
export function trialTime(route: Route, first: Activity, last: Activity, leaves: f64): f64 {
  const type = route.type
  const trip = first.trip
  const end = route.end
  let now = first === route.start ? pair.begin(route, leaves, false) : pair.resume(route, first, false)
  if (type.leavesLater) pair.judgeFlightsAt(route.departure)
  if (first !== route.start && leaves > trip.clock) {
    if (leaves > trip.latest && first !== trip) return Infinity
    now = pair.holdTripBack(now, trip, leaves)
  }
  now = pair.follow(now, first, last)
  if (pair.fault || pair.flightFault) return Infinity
  if (type.isTimed && clockOf(now) > last.latest + SLACK) return Infinity

  const busyAfter = end.busy - last.busy
  const waitsAfter = end.clock - last.clock > busyAfter + LEAST_WAIT
  const back = greater(clockOf(now) + busyAfter, waitsAfter ? end.clock : 0)
  trialBack = back
  if (!type.leavesLater) return back - pair.departure
  return greater(busyOf(now) + busyAfter, back - lesser(pair.latestStart, last.latest - busyOf(now)))
}

/**
 * Brings the summaries up to date after a change that `trialTime` allows, by following the changed stretch alone and
 * shifting what comes after it. It does not have the last word either. Returns any fault.
 */
export function updateTimes(route: Route, first: Activity, last: Activity): Activity | null {
  const end = route.end
  const waitedUpToLast = last.clock - last.busy + LEAST_WAIT
  const busyBefore = last.busy
  pair.follow(pair.resume(route, first, true), first, last)
  const added = last.busy - busyBefore
  const offset = last.clock - last.busy
  for (let at = last; at !== end;) {
    at = at.next
    const hasWaited = at.clock - at.busy > waitedUpToLast
    at.busy += added
    at.busyOnArrival += added
    at.clock = hasWaited ? greater(at.clock, offset + at.busy) : offset + at.busy
  }
  route.departure = pair.departure
  route.time = end.clock - pair.departure
  if (route.type.isTimed) joinLatest(route, first, last)
  if (route.type.leavesLater) leaveLater(route)
  return pair.fault || pair.flightFault
}

/** Times the route with its break where it has it. */
function timeWithBreak(route: Route, isExact: bool): Activity | null {
  const back = followWhole(route, route.start.tripReady, true)
  route.departure = pair.departure
  route.time = clockOf(back) - pair.departure
  if (pair.fault) return pair.fault
  if (route.type.isTimed) joinLatest(route, route.start, route.end)
  if (!route.type.leavesLater) return pair.flightFault
  if (hasSeveralWindows || (isExact && route.flights > 0)) return chooseDeparture(route, back)
  leaveLater(route)
  return null
}

function followWhole(route: Route, leaves: f64, records: bool): Time {
  return pair.follow(pair.begin(route, leaves, records), route.start, route.end)
}

/** Joins the activities' own latest times into the two summaries, once those from `first` to `last` are new. */
function joinLatest(route: Route, first: Activity, last: Activity): void {
  let startBy = last.latest - last.busy
  for (let at = last, isBeforeChange = false; at !== route.start;) {
    startBy = lesser(startBy, at.ownLatest - at.busy)
    at = at.previous
    // A truck that is passed over by a flight also has the time that it would wait for the drone.
    const flown = at.over
    const isPassedOver = flown !== null && flown.launch !== at
    const latest = startBy + at.busy + (isPassedOver ? (flown as Activity).waitForDrone : 0)
    if (at === first) isBeforeChange = true
    if (isBeforeChange && !isPassedOver && latest === at.latest) break
    at.latest = latest
  }
  if (!route.type.leavesLater) return
  for (let at = first, latestStart = first.latestStart; at !== route.end;) {
    at = at.next
    at.latestStart = latestStart = lesser(latestStart, at.ownLatest - at.busy)
  }
}

/**
 * Leaves later for as long as that cuts the waiting, and keeps the best legal departure met on the way. If the summary
 * proves right about a departure, no earlier one is better. Otherwise it stops wherever the crew's work changes order.
 */
function chooseDeparture(route: Route, back: Time): Activity | null {
  let fault = pair.flightFault
  let trustsSummary = !route.breakAt && !route.type.drone.makesRoundTrips
  for (let latestStart = route.end.latestStart; ; latestStart = pair.latestStart) {
    const leaves = pair.departure
    const waiting = clockOf(back) - leaves - busyOf(back)
    const inSameOrder = trustsSummary ? Infinity : pair.latestInSameOrder - leaves
    const delay = lesser(lesser(waiting, inSameOrder), latestStart - leaves)
    const mayPass = inSameOrder < LEAST_WAIT || (hasSeveralWindows && waiting >= LEAST_WAIT)
    if (delay < LEAST_WAIT && !mayPass) break
    const changesOrder = leaves + delay > pair.latestInSameOrder + LEAST_WAIT
    const foreseen = clockOf(back) + LEAST_WAIT
    back = followWhole(route, leaves + (delay < LEAST_WAIT ? JUST_PAST : delay), false)
    if (changesOrder && (pair.fault !== null || pair.flightFault !== null || clockOf(back) > foreseen)) {
      trustsSummary = false
      back = followWhole(route, leaves, false)
      continue
    }
    if (pair.fault) break
    const time = clockOf(back) - pair.departure
    if (pair.flightFault || (!fault && time > route.time - LEAST_WAIT)) continue
    route.departure = pair.departure
    route.time = time
    fault = null
  }
  return fault
}

/** Leaves as much later as the summary allows. The pair is back at the same time, having waited that much less. */
function leaveLater(route: Route): void {
  const delay = lesser(route.time - route.end.busy, route.end.latestStart - route.departure)
  if (delay < LEAST_WAIT) return
  route.departure += delay
  route.time -= delay
}

function isBreakDue(route: Route): bool {
  const type = route.type
  const back = route.departure + route.time
  return type.breakHours > 0 && route.departure < type.breakOpens - SLACK && back > type.breakCloses + SLACK
}

/**
 * Puts the break where it keeps the pair out for the shortest time, and of those where it is back soonest, by the
 * summaries without it. Returns false if it fits nowhere.
 */
function placeBreak(route: Route): bool {
  const type = route.type
  let best: Activity | null = null
  let isBestAfter = false
  let least: f64 = Infinity
  let soonestBack: f64 = Infinity
  // A pair that is out on a locked route may rest at the depot before its next trip.
  let first = route.start
  let last = type.isOut ? first : nextWithDrone(first)
  while (last !== route.end && (first === last || first.clock <= type.breakCloses + SLACK)) {
    const following = nextWithDrone(last)
    // An earlier place than the last before the window opens would only add to the wait for it.
    const isTooEarly =
      following !== route.end && greater(following.clock, route.departure + following.busy) < type.breakOpens
    for (let side = 0; !isTooEarly && side < (last.isDepot ? 1 : 2); side++) {
      route.breakAt = last
      route.isBreakAfter = side === 1
      const hours = trialTime(route, first, last, first.trip.tripReady)
      const isLevel = hours < least + LEAST_WAIT && trialBack < soonestBack - LEAST_WAIT
      if (hours >= least - LEAST_WAIT && !isLevel) continue
      soonestBack = trialBack
      best = last
      isBestAfter = route.isBreakAfter
      least = hours
    }
    first = last
    last = following
  }
  route.breakAt = best
  route.isBreakAfter = isBestAfter
  return best !== null
}
