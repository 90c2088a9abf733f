import { List, NONE, SLACK, greater } from '../common'
import {
  busyAt,
  busyOnArrival,
  clockAt,
  isDepot,
  kmTo,
  latestAt,
  next,
  nodeOf,
  over,
  previous
} from './activities'
import { roundTrip, tripOf } from './activities'
import { airKm } from './distances'
import { Kind } from './insertion'
import { hasWindows, kg, lastCloses, opens } from './orders'
import { best, offer, order, priceOfDelay } from './pricer'
import { Route, routeWith } from './route'
import { thresholdHours } from './scalarisation'
import { surchargeOnFlight } from './surcharges'

// Offers the pricer its order as a flight.

/** The most legs that a new flight passes over. Stops inserted later may add to them. */
const SPAN = 2
const HURRIED_SPAN = 6

/** Tries flights launched at the start of each leg. Their trucks must have room for the order's weight. */
export function priceFlights(legs: List): void {
  for (let i = 0; i < legs.length; i++) {
    const leg = legs.items[i]
    const route = routeWith(leg)
    const drone = route.type.drone
    if (!drone.mayCarry[order]) continue
    if (over[leg] === NONE && (!isDepot(leg) || drone.usesDepot)) priceFlightsFrom(route, leg)
    if (drone.makesRoundTrips && !isDepot(leg) && (over[leg] === NONE || over[leg] !== over[previous[leg]]))
      priceRoundTrip(route, leg)
  }
}

function priceFlightsFrom(route: Route, launch: i32): void {
  const type = route.type
  const drone = type.drone
  const outKm = airKm(order, nodeOf[launch])
  const outHours = drone.hours(nodeOf[launch], order, outKm)
  if (outHours > drone.enduranceHours || outKm === 0) return
  if (hasWindows && clockAt[launch] + outHours > lastCloses[order] + SLACK) return
  const outPrice = type.perDroneKm * outKm + priceOfLaunch(route, launch)
  // Passing over more stops shortens the truck's wait, which matters only where time has a price.
  const isHurried = type.perHour > 0 || route.time + drone.enduranceHours / 2 > thresholdHours
  const span = isHurried ? HURRIED_SPAN : SPAN
  for (let legs = 1, land = launch; legs <= span && over[land] === NONE; legs++) {
    if (land !== launch && (isDepot(land) || roundTrip[land] !== NONE)) return
    land = next[land]
    if (isDepot(land) && (!drone.usesDepot || isDepot(launch) || nodeOf[land] !== type.depot)) return
    const backKm = airKm(order, nodeOf[land])
    const price =
      outPrice +
      surchargeOnFlight(legs) +
      type.perDroneKm * backKm -
      type.perKgKm * drone.emptyKg * (kmTo[land] - kmTo[launch])
    if (price >= best.price || backKm === 0 || (hasWindows && opens[order] > latestAt[land])) continue
    const hours = outHours + drone.serviceHours + drone.hours(order, nodeOf[land], backKm)
    const truckHours = isDepot(land) ? 0 : busyOnArrival[land] - busyAt[launch]
    if (!drone.mightFly(order, hours, truckHours, outKm, backKm)) {
      if (truckHours > hours && !drone.usesDepot) return
      continue
    }
    const wait = greater(0, hours - busyAt[land] + busyAt[launch])
    const delay = drone.launchHours + wait + (isDepot(land) ? 0 : drone.recoverHours)
    if (price + priceOfDelay(route, delay) >= best.price) continue
    if (!drone.mayFlyLeg(order, nodeOf[launch], outKm)) return
    if (drone.mayFlyLeg(order, nodeOf[land], backKm)) offer(route, Kind.Flight, launch, land, price, delay)
  }
}

function priceRoundTrip(route: Route, stop: i32): void {
  const type = route.type
  const drone = type.drone
  const km = airKm(order, stop)
  const price = 2 * type.perDroneKm * km + priceOfLaunch(route, stop) + surchargeOnFlight(0)
  const hours = drone.hours(stop, order, km) + drone.serviceHours + drone.hours(order, stop, km)
  if (price >= best.price || km === 0 || !drone.lasts(order, hours, km, km)) return
  const delay = drone.launchHours + greater(0, hours - type.service[stop]) + drone.recoverHours
  offer(route, Kind.RoundTrip, stop, stop, price, delay)
}

/** What a flight costs wherever it goes: carrying the parcel from the depot to its launch. */
function priceOfLaunch(route: Route, launch: i32): f64 {
  return route.type.perKgKm * kg[order] * (kmTo[launch] - kmTo[tripOf[launch]])
}
