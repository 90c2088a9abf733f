import { SLACK, greater, lesser } from '../common'
import { hasBreaks, hasParking, hasWindows } from '../features'
import { routes, nextRoundTrip } from './activities'
import { airKm } from './distances'
import { Activity, Route } from './route'
import { Time, afterWaitUntil, afterWork, busyOf, clockOf, timeOf, whenBoth } from './time'

// Follows a pair along part of its route, as `RouteWalk` in the model does. It keeps the time summary of Vidal et al.
// (Computers & Operations Research 40, 2013): had the pair left at any time `t` up to `latestStart`, it would now be
// `max(clock, t + busy)`. So `busy` is the hours that no later departure would save: all but the waiting for windows.
// Each function takes the time before its work, and returns the time after it.

/** Any later departure misses a window that has been passed. */
export let latestStart: f64 = Infinity
/** Any later departure moves a recovery out of a wait that has been passed, which the summary does not foresee. */
export let latestInSameOrder: f64 = Infinity
/** The departure that the clock counts from. */
export let departure: f64 = 0
/** An order that is served too late, or flown where it may not be. Leaving later cannot help. */
export let fault: Activity | null = null
/** An order whose flight hovers or lasts too long, which another departure might mend. */
export let flightFault: Activity | null = null

let route = routes.at(0)
let type = route.type
/** Whether the summary is saved at each activity. */
let records = false
/** Flights are judged as if the pair left at this time, if it is later than `departure`. */
let judgedDeparture: f64 = 0

let flown: Activity | null = null
let launchedFrom = route.start
let outKm: f64 = 0
let takeOff: f64 = 0
/** As the drone leaves the door, and once `flyBack` has run, as it reaches its landing place. */
let droneTime = timeOf(0, 0)

/** Leaves the depot at `earliest`, or as soon after as the pair may. */
export function begin(followed: Route, earliest: f64, recording: bool): Time {
  reset(followed, recording)
  const leaves = greater(type.start, earliest)
  departure = type.isOut ? type.leftAt : leaves
  latestStart = latestInSameOrder = Infinity
  let now = timeOf(leaves, 0)
  if (type.isOut) now = reload(timeOf(type.backAt, type.backAt - departure), route.start, leaves)
  if (records) record(now, route.start)
  return now
}

/** Carries on from the summary saved at an activity, at whose end the drone must be aboard. */
export function resume(followed: Route, activity: Activity, recording: bool): Time {
  reset(followed, recording)
  departure = type.isOut ? type.leftAt : route.start.clock
  latestStart = records ? Infinity : activity.latestStart
  if (type.leavesLater) judgeFlightsAt(route.departure)
  return timeOf(activity.clock, activity.busy)
}

export function judgeFlightsAt(leaves: f64): void {
  judgedDeparture = leaves
}

/** What the time would be if the trip that the pair is on had left no earlier than `leaves`. */
export function holdTripBack(now: Time, trip: Activity, leaves: f64): Time {
  if (trip === route.start && !type.isOut) departure = leaves
  return afterWaitUntil(now, leaves + busyOf(now) - trip.busy)
}

/** Goes from the end of `first` to the end of `last`. */
export function follow(now: Time, first: Activity, last: Activity): Time {
  for (let from = first; from !== last; from = from.next) {
    const overhead = from.over
    const at = from.next
    if (overhead && overhead !== flown) now = inline.always(launch(now, overhead, from))
    now = afterWork(now, type.hours(from, at, type.km(from, at)))
    if (records) at.busyOnArrival = busyOf(now)
    const lands = overhead !== null && at.over !== overhead
    if (at.isDepot) now = endTrip(now, at)
    else now = inline.always(serve(now, at, lands))
    if (records) record(now, at)
  }
  return now
}

function reset(followed: Route, recording: bool): void {
  route = followed
  type = followed.type
  records = recording
  judgedDeparture = -Infinity
  flown = fault = flightFault = null
}

/** The latest time is saved for this activity alone, and `timing.ts` joins those afterwards. */
function record(now: Time, activity: Activity): void {
  activity.clock = clockOf(now)
  activity.busy = busyOf(now)
  if (!type.isTimed) return
  activity.ownLatest = latestStart + busyOf(now)
  latestStart = Infinity
}

function serve(now: Time, stop: Activity, lands: bool): Time {
  if (lands) inline.always(meetAt(now, stop))
  if (hasParking) now = afterWork(now, type.parking(stop.previous, stop))
  if (stop.roundTrip || (hasBreaks && route.breakAt === stop)) return serveAmongOtherWork(now, stop, lands)

  const served = afterWork(hasWindows ? awaitWindow(now, stop) : now, type.serviceHours(stop))
  if (!lands) return served
  const recovered = recover(served)
  // `busy` counts the recovery after the service either way, as that is where it goes once the wait is gone.
  const isRecoveredInWait = hasWindows && type.drone.recoverHours > 0 && recoveryFitsWait(now, stop)
  return isRecoveredInWait ? timeOf(clockOf(served), busyOf(recovered)) : recovered
}

/** The same, at a stop with round trips or the break. */
function serveAmongOtherWork(now: Time, stop: Activity, lands: bool): Time {
  if (lands && recoveryFitsWait(now, stop)) now = recover(now)
  if (route.breakAt === stop && !route.isBreakAfter) now = rest(now, stop)
  let order = stop.roundTrip
  if (flown && !lands) blame(order)
  for (; order && !flown; order = nextRoundTrip(order)) {
    now = launchRoundTrip(now, order, stop)
    if (recoveryFitsWait(now, stop)) now = recover(now)
    lands = true
  }
  now = afterWork(awaitWindow(now, stop), type.serviceHours(stop))
  if (lands && flown) now = recover(now)
  for (; order; order = nextRoundTrip(order)) now = recover(launchRoundTrip(now, order, stop))
  return route.breakAt === stop && route.isBreakAfter ? rest(now, stop) : now
}

/** A drone that ends at the depot does not wait for its truck. The trip is over when both are in. */
function endTrip(now: Time, depot: Activity): Time {
  if (flown) {
    const home = type.depot.index
    if (depot.index !== home || launchedFrom.index === home || !type.drone.usesDepot) blame(flown)
    else flyBack(depot, -Infinity)
    now = awaitDrone(now)
  }
  if (depot !== route.end) return reload(now, depot, depot.tripReady)
  return type.isTimed ? keepTo(now, -Infinity, type.end, depot.previous) : now
}

function reload(now: Time, depot: Activity, ready: f64): Time {
  if (route.breakAt === depot) now = rest(now, depot)
  return afterWaitUntil(afterWork(now, type.reloadHours), ready)
}

function rest(now: Time, activity: Activity): Time {
  blame(flown)
  return afterWork(keepTo(now, type.breakOpens, type.breakCloses, activity), type.breakHours)
}

function launch(now: Time, order: Activity, from: Activity): Time {
  const drone = type.drone
  const km = airKm(order, from)
  if (!drone.mayCarry(order) || !drone.mayFlyLeg(order, from, km)) blame(order)
  if (from.isDepot && !drone.usesDepot) blame(order)
  now = afterWork(now, drone.launchHours)
  flown = order
  launchedFrom = from
  outKm = km
  takeOff = judged(now)

  let atDoor = afterWork(now, drone.hours(from, order, km))
  if (hasWindows) {
    const window = order.windowAt(clockOf(atDoor))
    if (window.opens - judged(atDoor) > drone.mostHoverAtDoor + SLACK) blameFlight(order)
    atDoor = keepTo(atDoor, window.opens, window.closes, order)
  }
  droneTime = afterWork(atDoor, drone.serviceHours)
  return now
}

function launchRoundTrip(now: Time, order: Activity, stop: Activity): Time {
  if (!type.drone.makesRoundTrips) blame(order)
  now = launch(now, order, stop)
  flyBack(stop, -Infinity)
  return now
}

/** The truck has just reached the stop at which the drone lands. Two orders at one door are one stop. */
function meetAt(now: Time, stop: Activity): void {
  if (stop.door === launchedFrom.door && !type.drone.makesRoundTrips) blame(flown)
  const arrives = judged(now)
  inline.always(flyBack(stop, arrives))
}

function flyBack(to: Activity, truckArrives: f64): void {
  const drone = type.drone
  const order = flown as Activity
  const km = airKm(order, to)
  const hours = drone.hours(order, to, km)
  const landed = afterWork(droneTime, hours)
  droneTime = landed
  if (!drone.mayFlyLeg(order, to, km) || busyOf(landed) === Infinity) blame(order)
  const back = judged(landed)
  const hoversTooLong = truckArrives - back > drone.mostHoverAtLanding + SLACK
  if (hoversTooLong || !drone.lasts(order, greater(back, truckArrives) - takeOff, outKm, km))
    blameFlight(order)
}

function recoveryFitsWait(now: Time, stop: Activity): bool {
  const begins = greater(clockOf(now), stop.windowAt(clockOf(now)).opens)
  const recovered = afterWork(whenBoth(now, droneTime), type.drone.recoverHours)
  if (clockOf(recovered) > begins + SLACK) return false
  if (begins > clockOf(now)) latestInSameOrder = lesser(latestInSameOrder, begins - busyOf(recovered))
  return true
}

function recover(now: Time): Time {
  return afterWork(awaitDrone(now), type.drone.recoverHours)
}

function awaitDrone(now: Time): Time {
  const order = flown as Activity
  const together = whenBoth(now, droneTime)
  if (records) order.waitForDrone = busyOf(together) - busyOf(now)
  flown = null
  return together
}

function awaitWindow(now: Time, stop: Activity): Time {
  const window = stop.windowAt(clockOf(now))
  return keepTo(now, window.opens, window.closes, stop)
}

function keepTo(now: Time, from: f64, to: f64, blamed: Activity): Time {
  if (clockOf(now) > to + SLACK) blame(blamed)
  latestStart = lesser(latestStart, to - busyOf(now))
  return afterWaitUntil(now, from)
}

function judged(time: Time): f64 {
  return greater(clockOf(time), judgedDeparture + busyOf(time))
}

function blame(order: Activity | null): void {
  if (!fault) fault = order
}

function blameFlight(order: Activity): void {
  if (!flightFault) flightFault = order
}
