import { SLACK, greater } from '../common'
import { hasReadyTimes } from '../features'
import { nextRoundTrip } from './activities'
import { measureCapacities } from './capacities'
import { airKm } from './distances'
import { Insertion } from './insertion'
import { isNowhere } from './nodes'
import { Activity, Route } from './route'

// Follows what a truck carries, and how far: the half of the evaluator that knows no times.

/** Renews the route's km and loads, and records where its orders are. Returns any fault. */
export function measureLoads(route: Route): Activity | null {
  const start = route.start
  const end = route.end
  start.moveTo(route.type.depot)
  end.moveTo(route.type.finish)
  route.length = route.flights = 0
  route.truckKm = route.droneKm = route.kgKm = 0
  let fault: Activity | null = start.next.isDepot && start.next !== end ? start.next : null
  for (let trip = start; trip !== end; trip = trip.tripEnd) {
    if (!fault && trip !== start && (!route.type.mayReload || trip.next.isDepot)) fault = trip
    const faultOfTrip = measureTrip(route, trip)
    const overload = measureCapacities(trip, route.type)
    fault = fault || faultOfTrip || overload
    if (hasReadyTimes) trip.tripReady = lastReady(trip)
  }
  end.kmTo = route.truckKm
  end.position = route.length--
  return fault
}

function measureTrip(route: Route, trip: Activity): Activity | null {
  const type = route.type
  const droneKg = type.drone.emptyKg
  let fault: Activity | null = null
  let length = route.length
  let km = route.truckKm
  let loadedKg: f64 = 0
  let collectedKg: f64 = 0
  let kgKm: f64 = 0
  let flown: Activity | null = null
  let at = trip
  while (true) {
    const from = at
    if (at.over !== flown) {
      if (flown) land(route, flown, at)
      flown = at.over
      if (flown) loadedKg += launch(route, flown, at)
    }
    at.isRouted = true
    at.route = route
    at.position = length++
    at.trip = trip
    at.kmTo = km
    const aboard = collectedKg - loadedKg + (flown ? 0 : droneKg)
    at.aboardKg = aboard

    at = at.next
    if (at.isDepot && at !== route.end) at.moveTo(type.depot)
    const legKm = type.km(from, at)
    km += legKm
    kgKm += legKm * aboard
    if (at.isDepot) break
    if (!type.mayStop(at) && !fault) fault = at
    if (at.isPickup) collectedKg += at.kg
    else loadedKg += at.kg
    for (let order = at.roundTrip; order; order = nextRoundTrip(order)) {
      loadedKg += launch(route, order, at)
      land(route, order, at)
    }
  }
  if (flown) land(route, flown, at)

  trip.tripEnd = at
  trip.tripKg = loadedKg
  trip.tripRoomKg = type.capacityKg - loadedKg
  route.kgKm += kgKm + loadedKg * (km - route.truckKm)
  route.truckKm = km
  route.length = length
  return fault || (loadedKg > type.capacityKg + SLACK ? at.previous : null)
}

/** Returns the parcel's weight. */
function launch(route: Route, order: Activity, at: Activity): f64 {
  order.isRouted = true
  order.route = route
  order.position = 0
  order.launch = at
  route.flights++
  route.droneKm += airKm(order, at)
  return order.kg
}

function land(route: Route, order: Activity, at: Activity): void {
  order.land = at
  if (!isNowhere(at)) route.droneKm += airKm(order, at)
}

function lastReady(trip: Activity): f64 {
  let last: f64 = 0
  for (let at = trip; at !== trip.tripEnd; at = at.next) {
    const flown = at.over
    if (flown) last = greater(last, flown.ready)
    for (let order: Activity | null = at; order; order = order.roundTrip) last = greater(last, order.ready)
  }
  return last
}

/**
 * Brings the figures that pricing needs up to date after a stop or a flight has joined a trip, by measuring the
 * changed stretch alone and shifting what comes after it. The route's totals are left as they were.
 */
export function updateLoads(route: Route, order: Activity, insertion: Insertion): void {
  const type = route.type
  const first = insertion.first
  const last = insertion.last
  const trip = first.trip
  const kmBefore = last.kmTo
  const positionBefore = last.position
  const wasFlown = insertion.flown
  let parcelsKg = first.aboardKg + (wasFlown ? wasFlown.kg : -type.drone.emptyKg)
  let flown: Activity | null = null
  order.position = 0
  for (let at = first; at !== last; at = at.next) {
    const following = at.next
    const overhead = at.over
    if (overhead && overhead !== flown) {
      parcelsKg -= overhead.kg
      overhead.launch = at
    }
    if (overhead) overhead.land = following
    flown = overhead
    at.aboardKg = parcelsKg + (overhead ? 0 : type.drone.emptyKg)
    following.kmTo = at.kmTo + type.km(at, following)
    following.position = at.position + 1
    if (following !== last)
      for (let served: Activity | null = following; served; served = served.roundTrip)
        parcelsKg += gainKg(served)
  }

  const addedKm = last.kmTo - kmBefore
  const addedStops = last.position - positionBefore
  let addedKg = gainKg(order)
  for (let at = last; at !== route.end;) {
    if (at.isDepot) addedKg = 0
    at.aboardKg += addedKg
    at = at.next
    at.kmTo += addedKm
    at.position += addedStops
  }
  order.isRouted = true
  order.route = route
  order.trip = trip
  if (!order.isPickup) trip.tripKg += order.kg
  trip.tripRoomKg = type.capacityKg - trip.tripKg
  route.length += addedStops
  route.flights += 1 - addedStops
  measureCapacities(trip, type)
}

/** How the truck's load changes as it serves the order. */
function gainKg(order: Activity): f64 {
  return order.isPickup ? order.kg : -order.kg
}
