import { List, SLACK, greater, lesser } from '../common'
import { hasParking, hasWindows } from '../features'
import { airKm } from './distances'
import { Kind } from './insertion'
import { best, offer, order, priceOfDelay } from './pricer'
import { Activity, Route } from './route'

// Offers the pricer its order as a stop.

/**
 * All the legs are priced by their km alone, and then the few that could still win are timed, the cheapest first.
 * Their trucks must have room for the order's weight.
 */
export function priceStops(legs: List<Activity>): void {
  const cheapest = priceByKm(legs.items, legs.length, order)
  if (legs.length === 0 || legs.at(cheapest).key >= best.price) return
  timeStop(legs.at(cheapest), legs.at(cheapest).key)
  for (let i = 0; i < legs.length; i++)
    if (legs.at(i).key < best.price && i !== cheapest) timeStop(legs.at(i), legs.at(i).key)
}

/**
 * Sets each leg's `key` to the price of its km, and returns the index of the cheapest. It takes all that it needs as
 * arguments, since a file's variable is read from memory again after every store.
 */
function priceByKm(legs: StaticArray<Activity>, count: i32, order: Activity): i32 {
  let cheapest = 0
  let least: f64 = Infinity
  for (let i = 0; i < count; i++) {
    const leg = legs[i]
    const type = leg.route.type
    const trip = leg.trip
    const following = leg.next
    const kmIn = type.km(leg, order)
    const kmOut = type.km(order, following)
    const detour = kmIn + kmOut - following.kmTo + leg.kmTo
    const ridden = order.isPickup ? kmOut + trip.tripEnd.kmTo - following.kmTo : leg.kmTo - trip.kmTo + kmIn
    const carried = detour * (leg.aboardKg + trip.tripKg) + ridden * order.kg
    const price = type.mayStop(order) ? detour * type.perKm + carried * type.perKgKm : Infinity
    leg.key = price
    cheapest += (i - cheapest) * i32(price < least)
    least = lesser(least, price)
  }
  return cheapest
}

/** Offers the order as a trip of its own, before the route's first or after any other. */
export function priceNewTrips(route: Route): void {
  const type = route.type
  if (
    !type.mayStop(order) ||
    order.kg > type.capacityKg + SLACK ||
    order.volume > type.capacityVolume + SLACK
  )
    return
  const perEmptyKm = type.perKm + type.perKgKm * type.drone.emptyKg
  const kmOut = type.km(type.depot, order)
  const kmBack = type.km(order, type.depot)
  const carried = type.perKgKm * order.kg * (order.isPickup ? kmBack : kmOut)
  const driving = perEmptyKm * (kmOut + kmBack) + carried
  if (driving >= best.price && type.finish === type.depot) return
  const delay = type.reloadHours + type.serviceHours(order)
  if (!route.start.over) offer(route, Kind.NewTrip, route.start, route.start, driving, delay)
  for (let trip = route.start; trip !== route.end; trip = trip.tripEnd) {
    const end = trip.tripEnd
    const last = end.previous
    const km = type.km(last, type.depot) + kmOut + type.km(order, end) - end.kmTo + last.kmTo
    if (!last.over) offer(route, Kind.NewTrip, last, last, perEmptyKm * km + carried, delay)
  }
}

function timeStop(leg: Activity, driving: f64): void {
  const route = leg.route
  const type = route.type
  const following = leg.next
  const hoursIn = type.hours(leg, order, type.km(leg, order))
  const hoursOut = type.hours(order, following, type.km(order, following))
  if (hasWindows) {
    const reachesNext = greater(leg.clock + hoursIn, order.opens) + type.serviceHours(order) + hoursOut
    if (leg.clock + hoursIn > order.lastCloses + SLACK || reachesNext > following.latest + SLACK) return
    if (!following.isDepot && reachesNext > following.lastCloses + SLACK) return
  }

  const flown = leg.over
  const arrives = leg.busy + (flown !== null && flown.launch === leg ? type.drone.launchHours : 0) + hoursIn
  const leaves = arrives + type.parking(leg, order) + type.serviceHours(order)
  let delay = leaves + hoursOut - following.busyOnArrival
  if (hasParking && !following.isDepot) delay += type.parking(order, following) - type.parking(leg, following)
  if (!flown) offer(route, Kind.Stop, leg, leg, driving, delay)
  else if (driving + priceOfDelay(route, delay - flown.waitForDrone) < best.price)
    timeStopUnderFlight(route, leg, driving, arrives, leaves, delay)
}

/** The flight over the leg may pass over the new stop, land at it, or launch from it. Times leave out all waits for windows. */
function timeStopUnderFlight(
  route: Route,
  leg: Activity,
  driving: f64,
  arrives: f64,
  leaves: f64,
  delay: f64
): void {
  const type = route.type
  const drone = type.drone
  const flown = leg.over as Activity
  const launch = flown.launch
  const land = flown.land
  const outKm = airKm(flown, launch)
  const backKm = airKm(flown, land)
  const outHours = drone.hours(launch, flown, outKm) + drone.serviceHours
  const backHours = drone.hours(flown, land, backKm)
  const takeOff = launch.busy + drone.launchHours
  const landingStay = land.isDepot ? 0 : type.parkHours + type.serviceHours(land)
  const wasReady = greater(land.busyOnArrival + landingStay, takeOff + outHours + backHours)
  const truckReady = land.busyOnArrival + delay + landingStay
  // A drone that lands at the depot does not wait for the truck.
  const truckArrives = land.isDepot ? -Infinity : land.busyOnArrival + delay

  if (drone.mightFly(flown, outHours + backHours, truckArrives - takeOff, outKm, backKm))
    offer(route, Kind.Stop, leg, leg, driving, greater(truckReady, takeOff + outHours + backHours) - wasReady)

  const newKm = airKm(order, flown)
  if (newKm === 0 || !drone.mayFlyLeg(flown, order, newKm)) return
  const toNewStop = outHours + drone.hours(flown, order, newKm)
  if (drone.mightFly(flown, toNewStop, arrives - takeOff, outKm, newKm)) {
    const kgKm = drone.emptyKg * (type.km(order, leg.next) + land.kmTo - leg.next.kmTo)
    const price = driving + type.perDroneKm * (newKm - backKm) + type.perKgKm * kgKm
    offer(
      route,
      Kind.LandingStop,
      leg,
      leg,
      price,
      truckReady + greater(0, takeOff + toNewStop - leaves) - wasReady
    )
  }
  const fromNewStop = drone.hours(order, flown, newKm) + drone.serviceHours + backHours
  if (drone.mightFly(flown, fromNewStop, truckArrives - leaves, newKm, backKm)) {
    const kgKm = (drone.emptyKg + flown.kg) * (type.km(leg, order) + leg.kmTo - launch.kmTo)
    const price = driving + type.perDroneKm * (newKm - outKm) + type.perKgKm * kgKm
    offer(route, Kind.LaunchStop, leg, leg, price, greater(truckReady, leaves + fromNewStop) - wasReady)
  }
}
