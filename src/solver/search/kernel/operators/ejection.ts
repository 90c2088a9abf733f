import { greater, lesser } from '../common'
import { Activity, Route } from '../evaluation/route'
import { cut, edited, repair } from '../evaluation/solution'
import { hasWindows } from '../features'
import { kmBetween, legKm, penaltyOnKm, pricePerKm, reachesInTime } from './estimates'
import { neighboursOf } from './neighbours'

// When trucks are full, a ruin makes room on a few routes, and not always where the loose orders lie. So an order may
// eject a stop from a full trip beside it, if that stop has a good place on a route with room. The stop may lie
// anywhere on its trip, as in SWAP* (Vidal, Computers & Operations Research 140, 2022). It may then eject another, as
// in Glover's ejection chains (Discrete Applied Mathematics 65, 1996).

/** The trips of so many of the order's nearest stops are tried. */
const NEAR_STOPS = 5

/** The estimate of what the last ejection saved on its route. */
export let saving: f64 = 0

/** The best stop to eject so far, and the estimate of the whole change: one order in, and that stop moved. */
let ejected: Activity | null = null
let least: f64 = Infinity

/**
 * Makes a stop loose so that the order fits its trip, if placing both would cost less than `most` beyond the `saving`.
 * Returns whether it did. The caller places the order first.
 */
export function ejectFor(order: Activity, most: f64): bool {
  ejected = null
  least = most
  const near = neighboursOf(order)
  let lastTrip: Activity | null = null
  for (let i = 1, stops = 0; i < near.length && stops < NEAR_STOPS; i++) {
    const stop = near[i]
    if (stop.position === 0) continue
    stops++
    if (stop.trip === lastTrip || order.kg <= stop.trip.tripRoomKg) continue
    const leg = detourKm(order, stop) < detourKm(order, stop.previous) ? stop : stop.previous
    if (!suits(order, leg)) continue
    lastTrip = stop.trip
    tryStopsOfTrip(order, leg)
  }
  if (!ejected) return false
  const route = (ejected as Activity).route
  cut(route, ejected as Activity)
  repair(route, false)
  return true
}

/** Tries each stop whose weight would make room for the order on the leg, but for the leg's own ends. */
function tryStopsOfTrip(order: Activity, leg: Activity): void {
  const trip = leg.trip
  const route = leg.route
  const addedKm = detourKm(order, leg)
  const added = priceOfKm(route, addedKm, order.kg * kmAboard(order, leg))
  if (added > least) return
  for (let stop = trip.next; !stop.isDepot; stop = stop.next) {
    if (stop.kg + trip.tripRoomKg < order.kg || stop.isPickup || stop === leg || stop === leg.next) continue
    const savedKm = stop.next.kmTo - stop.previous.kmTo - kmBetween(stop.previous, stop.next)
    const saved = priceOfKm(route, savedKm, stop.kg * (stop.kmTo - trip.kmTo))
    const here = added - saved + penaltyOnKm(route, addedKm - savedKm)
    const price = here + cheapestElsewhere(stop, least - here)
    if (price >= least) continue
    least = price
    ejected = stop
    saving = saved - penaltyOnKm(route, -savedKm)
  }
}

/** Of the other routes, only those that the step has changed are likely to have room. Prices from `most` up are ignored. */
function cheapestElsewhere(stop: Activity, most: f64): f64 {
  let cheapest: f64 = Infinity
  for (let i = 0; i < edited.length; i++) {
    const route = edited.at(i)
    if (route === stop.route || route.length === 0) continue
    for (let trip = route.start; trip !== route.end; trip = trip.tripEnd) {
      if (trip.tripRoomKg < stop.kg) continue
      for (let leg = trip, end = trip.tripEnd; leg !== end; leg = leg.next) {
        const km = detourKm(stop, leg)
        const price = priceOfKm(route, km, stop.kg * kmAboard(stop, leg))
        if (price < most && suits(stop, leg)) cheapest = lesser(cheapest, price + penaltyOnKm(route, km))
      }
    }
  }
  return cheapest
}

/** Whether the leg's truck may stop for the order, and would keep every window. */
function suits(order: Activity, leg: Activity): bool {
  const type = leg.route.type
  if (!type.mayStop(order)) return false
  if (!hasWindows) return true
  const arrives = leg.clock + kmBetween(leg, order) * type.hoursPerKm
  const leaves = greater(arrives, order.opens) + type.serviceHours(order)
  return arrives <= order.lastCloses && reachesInTime(leaves, type.km(order, leg.next), leg.next)
}

function detourKm(order: Activity, leg: Activity): f64 {
  const type = leg.route.type
  return type.km(leg, order) + type.km(order, leg.next) - legKm(leg)
}

/** How far the order's parcel would ride, were it a stop on the leg. */
function kmAboard(order: Activity, leg: Activity): f64 {
  return leg.kmTo - leg.trip.kmTo + kmBetween(leg, order)
}

function priceOfKm(route: Route, km: f64, kgKm: f64): f64 {
  return km * pricePerKm(route) + kgKm * route.type.perKgKm
}
