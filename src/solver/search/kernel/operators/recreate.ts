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
import { ejectFor, saving } from './ejection'
import { listFreeLegs, listNear, listRoutesFrom, metFullTrip, shortlist } from './shortlist'

// Puts loose orders back, each in turn at its cheapest place.

/** Where an order's places are sought first. */
export const enum Scope {
  Near,
  Everywhere,
  /** The routes that were opened last, and then a new one. */
  LatestRoutes
}

/** With windows, several routes share a sector, each at its own times. */
const LATEST_ROUTES = 8
/** How many of an order's places may turn out illegal before only a new route is tried. */
const MOST_BARRED = 5
/** On a day of over 1,500 orders, looking everywhere for a cheaper place would take most of a step's time. */
const looksFurther = servable.length <= 1500
/** A place is too dear unless it leaves this share of its own price for each order that is still loose. */
const LEFT_PER_ORDER: f64 = 0.3

/** How many stops one step may eject. */
const MOST_EJECTIONS = 6

/** What the insertions that the step has yet to make may cost together. */
let allowance: f64 = Infinity
let ejectionsLeft = 0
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
 * or once the insertions have cost more than `mostPrice`. Any surcharges hold until the last order, and are cleared.
 * An order that would cost more than a `unit` looks further for a flight.
 */
export function recreate(mostLoss: f64, mostPrice: f64, unit: f64 = Infinity): bool {
  allowance = mostPrice
  usualPrice = unit
  ejectionsLeft = MOST_EJECTIONS
  const allPlaced = placeLoose(mostLoss, false)
  allowance = usualPrice = Infinity
  clearSurcharges()
  if (!allPlaced) return false
  // Now and then the full evaluation finds a flight or a break that the summaries did not see broken.
  repairEdited()
  return placeLoose(mostLoss, true)
}

function placeLoose(mostLoss: f64, isExact: bool): bool {
  while (loose.length > 0) {
    const order = loose.pop()
    if (loose.length === 0) clearSurcharges()
    if (place(order, Scope.Near, isExact)) allowance -= best.price - best.surcharge
    else unserved.push(order)
    if (allowance < 0 || (best.price === Infinity && lossOf(unserved) > mostLoss)) return false
  }
  return true
}

/**
 * Looks within the scope, and everywhere only if no place there will do, or if trucks near the order are full and the
 * others are too dear. Returns false if no place will do. It may make other orders loose: a stop that is ejected for
 * it, and those flown to the door at which it becomes a stop.
 */
export function place(order: Activity, scope: Scope, isExact: bool): bool {
  let flies = order.mayFly
  barred.length = 0
  price(order, flies, scope)
  if (!flies && makeRoom(order)) price(order, flies, scope)
  for (; best.price < Infinity; price(order, flies, scope)) {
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
      if (mayServeAlone(unserved.at(i), types[index]) && place(unserved.at(i), Scope.Near, true))
        unserved.takeAt(i)
}

/** Ejects a stop if the order's places are all too dear and trucks near it are full. Returns whether it did. */
function makeRoom(order: Activity): bool {
  if (ejectionsLeft === 0 || !metFullTrip || !isTooDear() || !ejectFor(order, shareOfAllowance()))
    return false
  allowance += saving
  ejectionsLeft--
  return true
}

function isTooDear(): bool {
  return best.price - best.surcharge > shareOfAllowance()
}

function shareOfAllowance(): f64 {
  return allowance / (1 + LEFT_PER_ORDER * f64(loose.length))
}

function price(order: Activity, flies: bool, scope: Scope): void {
  beginPricing(order)
  if (barred.length < MOST_BARRED) {
    if (scope === Scope.LatestRoutes) priceLatestRoutes(flies)
    if (scope !== Scope.Everywhere && best.price === Infinity) priceNear(flies)
    if (best.price === Infinity || (looksFurther && metFullTrip && isTooDear())) priceEverywhere(flies)
    for (let i = 0; hasReloads && i < routeCount; i++)
      if (routes.at(i).length > 0 && routes.at(i).type.mayReload) priceNewTrips(routes.at(i))
  }
  priceNewRoutes()
}

function priceNewRoutes(): void {
  for (let i = 0; opensRoutes && i < types.length; i++) if (mayOpen(types[i])) offerNewRoute(types[i])
}

/** A new route is preferred to the gaps in earlier ones, which lie far off. */
function priceLatestRoutes(flies: bool): void {
  listRoutesFrom(max(0, routeCount - LATEST_ROUTES))
  priceShortlist(flies)
  priceNewRoutes()
}

function priceShortlist(flies: bool): void {
  if (flies) priceFlights(shortlist)
  priceStops(shortlist)
}

function priceNear(flies: bool): void {
  listNear()
  priceShortlist(flies)
  if (!flies || best.price - best.surcharge <= usualPrice) return
  // A drone's km are cheap, so a free leg far off may beat every place nearby. It may also be driven at a better
  // time of day, or by a pair that has time to spare.
  listFreeLegs()
  priceFlights(shortlist)
}

/** Places that ask more than the `allowance` would end the step, so they are not timed. */
function priceEverywhere(flies: bool): void {
  const before = best.price
  const bound = (best.price = lesser(before, allowance))
  listRoutesFrom(0)
  priceShortlist(flies)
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
