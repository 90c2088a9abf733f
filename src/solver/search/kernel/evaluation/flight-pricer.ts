import { List, SLACK, greater } from '../common'
import { hasRoundTrips, hasWindows } from '../features'
import { airKm } from './distances'
import { Kind } from './insertion'
import { best, offer, order, priceOfDelay } from './pricer'
import { Activity, Route } from './route'
import { thresholdHours } from './scalarisation'
import { surchargeOnFlight } from './surcharges'

// Offers the pricer its order as a flight.

/** The most legs that a new flight passes over. Stops inserted later may add to them. */
const SPAN = 2
const HURRIED_SPAN = 6

/** Tries flights launched at the start of each leg. Their trucks must have room for the order's weight. */
export function priceFlights(legs: List<Activity>): void {
  for (let i = 0; i < legs.length; i++) {
    const leg = legs.at(i)
    const route = leg.route
    const drone = route.type.drone
    if (!drone.mayCarry(order)) continue
    if (!leg.over && (!leg.isDepot || drone.usesDepot)) priceFlightsFrom(route, leg)
    if (
      hasRoundTrips &&
      drone.makesRoundTrips &&
      !leg.isDepot &&
      (!leg.over || leg.over !== leg.previous.over)
    )
      priceRoundTrip(route, leg)
  }
}

function priceFlightsFrom(route: Route, launch: Activity): void {
  const type = route.type
  const drone = type.drone
  const outKm = airKm(order, launch)
  const outHours = drone.hours(launch, order, outKm)
  if (outHours > drone.enduranceHours || outKm === 0) return
  if (hasWindows && !mayReachInWindow(route, launch, drone.launchHours + outHours)) return
  const outPrice = type.perDroneKm * outKm + priceOfLaunch(route, launch)
  // Passing over more stops shortens the truck's wait, which matters only where time has a price.
  const isHurried = type.perHour > 0 || route.time + drone.enduranceHours / 2 > thresholdHours
  const span = isHurried ? HURRIED_SPAN : SPAN
  for (let legs = 1, land = launch; legs <= span && !land.over; legs++) {
    if (land !== launch && (land.isDepot || land.roundTrip !== null)) return
    land = land.next
    if (land.isDepot && (!drone.usesDepot || launch.isDepot || land.index !== type.depot.index)) return
    const backKm = airKm(order, land)
    const price =
      outPrice +
      surchargeOnFlight(legs) +
      type.perDroneKm * backKm -
      type.perKgKm * drone.emptyKg * (land.kmTo - launch.kmTo)
    if (price >= best.price || backKm === 0 || (hasWindows && order.opens > land.latest)) continue
    const hours = outHours + drone.serviceHours + drone.hours(order, land, backKm)
    const truckHours = land.isDepot ? 0 : land.busyOnArrival - launch.busy
    if (!drone.mightFly(order, hours, truckHours, outKm, backKm)) {
      if (truckHours > hours && !drone.usesDepot) return
      continue
    }
    const wait = greater(0, hours - land.busy + launch.busy)
    const delay = drone.launchHours + wait + (land.isDepot ? 0 : drone.recoverHours)
    if (price + priceOfDelay(route, delay) >= best.price) continue
    if (!drone.mayFlyLeg(order, launch, outKm)) return
    if (drone.mayFlyLeg(order, land, backKm)) offer(route, Kind.Flight, launch, land, price, delay)
  }
}

/** Whether a drone that needs `hours` after the activity is at the door neither too late nor too early to hover. */
function mayReachInWindow(route: Route, launch: Activity, hours: f64): bool {
  const arrives = greater(launch.clock, route.departure + launch.busy) + hours
  const hovers = order.opens - arrives
  return (
    launch.clock + hours <= order.lastCloses + SLACK &&
    (order.ready > 0 || hovers <= route.type.drone.mostHoverAtDoor + SLACK)
  )
}

function priceRoundTrip(route: Route, stop: Activity): void {
  const type = route.type
  const drone = type.drone
  const km = airKm(order, stop)
  const price = 2 * type.perDroneKm * km + priceOfLaunch(route, stop) + surchargeOnFlight(0)
  const hours = drone.hours(stop, order, km) + drone.serviceHours + drone.hours(order, stop, km)
  if (price >= best.price || km === 0 || !drone.lasts(order, hours, km, km)) return
  const delay = drone.launchHours + greater(0, hours - type.serviceHours(stop)) + drone.recoverHours
  offer(route, Kind.RoundTrip, stop, stop, price, delay)
}

/** What a flight costs wherever it goes: carrying the parcel from the depot to its launch. */
function priceOfLaunch(route: Route, launch: Activity): f64 {
  return route.type.perKgKm * order.kg * (launch.kmTo - launch.trip.kmTo)
}
