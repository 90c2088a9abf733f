import { lesser } from '../common'
import { lossOf, routes } from '../evaluation/activities'
import { priceFlights } from '../evaluation/flight-pricer'
import { Kind } from '../evaluation/insertion'
import { barred, beginPricing, best, offerNewRoute } from '../evaluation/pricer'
import { Activity } from '../evaluation/route'
import { servable } from '../evaluation/servable'
import { flownToDoorOf, sharesDoor } from '../evaluation/shared-doors'
import { mayServeAlone } from '../evaluation/solo-routes'
import {
  insert,
  loose,
  mayOpen,
  removeFlight,
  repair,
  repairEdited,
  routeCount,
  unserved
} from '../evaluation/solution'
import { priceNewTrips, priceStops } from '../evaluation/stop-pricer'
import { clearSurcharges } from '../evaluation/surcharges'
import { types } from '../evaluation/vehicle-type'
import { hasReloads } from '../features'
import { listEverywhere, listFreeLegs, listNear, metFullTrip, shortlist } from './shortlist'

// Puts loose orders back, each in turn at its cheapest place.

/** How many of an order's places may turn out illegal before only a new route is tried. */
const MOST_BARRED = 5
/** On a day of over 1,500 orders, looking everywhere for a cheaper place would take most of a step's time. */
const looksFurther = servable.length <= 1500
/** A place is too dear unless it leaves this share of its own price for each order that is still loose. */
const LEFT_PER_ORDER: f64 = 0.3

let opensRoutes = true
let groundsFlights = true
/** Above this price, an order that may fly looks for a flight on the trips of all its neighbours. */
let usualPrice: f64 = Infinity

export function allowNewRoutes(isAllowed: bool): void {
  opensRoutes = isAllowed
}

/** From now on, no flight gives way to a new stop at its door. */
export function keepFlights(): void {
  groundsFlights = false
}

/**
 * Orders that fit nowhere become unserved. Gives up, returning false, once the loss of the unserved is over `mostLoss`,
 * or once the insertions have cost more than `allowance`. Any surcharges hold until the last order, and are cleared.
 * An order that would cost more than a `unit` looks further for a flight.
 */
export function recreate(mostLoss: f64, allowance: f64, unit: f64 = Infinity): bool {
  usualPrice = unit
  const allPlaced = placeLoose(mostLoss, allowance, false)
  usualPrice = Infinity
  clearSurcharges()
  if (!allPlaced) return false
  // Now and then the full evaluation finds a flight or a break that the summaries did not see broken.
  repairEdited()
  return placeLoose(mostLoss, Infinity, true)
}

function placeLoose(mostLoss: f64, allowance: f64, isExact: bool): bool {
  while (loose.length > 0) {
    const order = loose.pop()
    if (loose.length === 0) clearSurcharges()
    if (place(order, false, isExact, allowance)) allowance -= best.price - best.surcharge
    else unserved.push(order)
    if (allowance < 0 || (best.price === Infinity && lossOf(unserved) > mostLoss)) return false
  }
  return true
}

/**
 * Looks near the order, and everywhere only if no place near it will do, or if trucks near it are full and the others
 * ask too much of the `allowance`. Returns false if no place will do. It may make other orders loose: those flown to
 * the door at which the order becomes a stop.
 */
export function place(
  order: Activity,
  looksEverywhere: bool,
  isExact: bool,
  allowance: f64 = Infinity
): bool {
  let flies = order.mayFly
  barred.length = 0
  while (price(order, flies, looksEverywhere, allowance) < Infinity) {
    // Were it to fly now, it would take the flight that it has just freed, and the two would swap for ever.
    if (groundsFlights && groundFlightToDoor(order)) flies = false
    else if (insert(order, best, isExact)) return true
    else barred.push(best.key)
  }
  return false
}

/** No order is left out while a pair that can serve it stands idle. This may make flown orders loose. */
export function useIdlePairs(): void {
  for (let index = 0; index < types.length; index++)
    for (let i = unserved.length - 1; i >= 0 && mayOpen(types[index]); i--)
      if (mayServeAlone(unserved.at(i), types[index]) && place(unserved.at(i), false, true))
        unserved.takeAt(i)
}

function price(order: Activity, flies: bool, looksEverywhere: bool, allowance: f64): f64 {
  beginPricing(order)
  if (barred.length < MOST_BARRED) {
    if (!looksEverywhere) priceNear(flies)
    const isTooDear = best.price - best.surcharge > allowance / (1 + LEFT_PER_ORDER * f64(loose.length))
    if (best.price === Infinity || (looksFurther && metFullTrip && isTooDear))
      priceEverywhere(flies, allowance)
    for (let i = 0; hasReloads && i < routeCount; i++)
      if (routes.at(i).length > 0 && routes.at(i).type.mayReload) priceNewTrips(routes.at(i))
  }
  for (let i = 0; opensRoutes && i < types.length; i++) if (mayOpen(types[i])) offerNewRoute(types[i])
  return best.price
}

function priceNear(flies: bool): void {
  listNear()
  if (flies) priceFlights(shortlist)
  priceStops(shortlist)
  if (!flies || best.price - best.surcharge <= usualPrice) return
  // A drone's km are cheap, so a free leg far off may beat every place nearby. It may also be driven at a better
  // time of day, or by a pair that has time to spare.
  listFreeLegs()
  priceFlights(shortlist)
}

/** Places that ask more than `allowance` would end the step, so they are not timed. */
function priceEverywhere(flies: bool, allowance: f64): void {
  const before = best.price
  const bound = (best.price = lesser(before, allowance))
  listEverywhere()
  if (flies) priceFlights(shortlist)
  priceStops(shortlist)
  if (best.price === bound) best.price = before
}

/** Returns whether the best place is a stop whose route had such a flight. */
function groundFlightToDoor(order: Activity): bool {
  if (!sharesDoor(order) || (best.kind >= Kind.Flight && best.kind !== Kind.NewTrip)) return false
  const route = best.leg.route
  const flown = flownToDoorOf(order, route)
  // A flight that no truck could replace stays, so the place will be barred.
  if (!flown || !mayServeAlone(flown, route.type)) return false
  removeFlight(route, flown)
  repair(route)
  return true
}
