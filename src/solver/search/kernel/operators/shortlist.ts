import { List, SLACK } from '../common'
import { mostActivities } from '../evaluation/activities'
import { order } from '../evaluation/pricer'
import { Activity, Route } from '../evaluation/route'
import { hasWindows } from '../features'
import { neighboursOf } from './neighbours'

const NEAR_STOPS = 7

/** The legs at which the pricer's order is to be priced. Trips with no room for its weight, or at the wrong time, are left out. */
export const shortlist = new List<Activity>(mostActivities + 1)

/** Whether `listNear` last passed over a trip for lack of room. */
export let metFullTrip = false

/** Each list takes the next stamp, and puts it on its legs. `listNear` also puts it on each trip that it finds. */
let stamp: i64 = 0
/** The trips that `listNear` last found. */
const nearTrips = new List<Activity>()
/** Of the order: when its last window closes, and what it adds to the load at the depot. */
let closes: f64 = 0
let neededKg: f64 = 0

export function clearShortlist(): void {
  shortlist.length = 0
  closes = order.lastCloses + SLACK
  neededKg = order.isPickup ? -Infinity : order.kg - SLACK
  stamp++
}

export function listRoute(route: Route): void {
  for (let trip = route.start; trip !== route.end; trip = trip.tripEnd)
    if (hasRoom(trip))
      for (let leg = trip; leg !== trip.tripEnd && leg.clock <= closes; leg = leg.next) add(leg)
}

/**
 * Lists the legs to and from the order's nearest stops, and the depot legs of their trips, which are long and pass
 * much. A stop that is of no use counts half, so that the look neither ends too soon nor runs on.
 */
export function listNear(): void {
  const neighbours = neighboursOf(order)
  nearTrips.length = 0
  metFullTrip = false
  for (let i = 1, halves = 2 * NEAR_STOPS; i < neighbours.length && halves > 0; i++) {
    const stop = neighbours[i]
    if (stop.position === 0) continue
    const trip = stop.trip
    halves--
    if (!hasRoom(trip)) {
      metFullTrip = true
      continue
    }
    halves -= i32(add(stop.previous)) | i32(add(stop))
    if (trip.tripStamp === stamp) continue
    trip.tripStamp = stamp
    nearTrips.push(trip)
    add(trip)
    add(trip.tripEnd.previous)
  }
}

/** Lists the legs on which the drone is aboard, on the trips that `listNear` last found. */
export function listFreeLegs(): void {
  for (let i = 0; i < nearTrips.length; i++) {
    const trip = nearTrips.at(i)
    for (let leg = trip; leg !== trip.tripEnd; leg = leg.next) if (!leg.over) add(leg)
  }
}

/** Returns whether the leg is driven at a time that may suit the order. */
function add(leg: Activity): bool {
  // This is the search's hottest code, so it does sums on its conditions where a branch would often be guessed wrong.
  const isTimely =
    !hasWindows || (i32(leg.clock <= closes) & i32(order.opens <= leg.next.latest + SLACK)) === 1
  shortlist.items[shortlist.length] = leg
  shortlist.length += i32(isTimely) & i32(leg.stamp !== stamp)
  leg.stamp = stamp
  return isTimely
}

function hasRoom(trip: Activity): bool {
  return neededKg <= trip.tripRoomKg
}
