import { List, SLACK } from '../common'
import { mostActivities, routes } from '../evaluation/activities'
import { order } from '../evaluation/pricer'
import { Activity } from '../evaluation/route'
import { routeCount } from '../evaluation/solution'
import { hasWindows } from '../features'
import { neighbourCount, neighboursOf } from './neighbours'

// This is the search's hottest code. So it does sums on its conditions where a branch would often be guessed wrong,
// and counts a list's legs in a local variable.

const NEAR_STOPS = 7
/** So many neighbours mostly hold enough stops. */
const BATCH = 16
const stops = new StaticArray<Activity>(BATCH)

/** The legs at which the pricer's order is to be priced. Trips with no room for its weight, or at the wrong time, are left out. */
export const shortlist = new List<Activity>(mostActivities + 1)

/** Whether `listNear` last passed over a trip for lack of room. */
export let metFullTrip = false

/** `listNear` takes the next stamp, and puts it on the legs and trips that it has met. */
let stamp: i64 = 0
/** Of the order: when its first window opens and its last closes, and what it adds to the load at the depot. */
let opens: f64 = 0
let closes: f64 = 0
let neededKg: f64 = 0

/** Lists the legs of all routes from this index on. */
export function listRoutesFrom(first: i32): void {
  readOrder()
  const legs = shortlist.items
  let count = 0
  for (let i = first; i < routeCount; i++) {
    const route = routes.at(i)
    for (let trip = route.start; route.length > 0 && trip !== route.end; trip = trip.tripEnd) {
      if (!hasRoom(trip)) continue
      for (let leg = trip, end = trip.tripEnd; leg !== end && (!hasWindows || leg.clock <= closes);) {
        legs[count] = leg
        leg = leg.next
        count += i32(!hasWindows || opens <= leg.latest)
      }
    }
  }
  shortlist.length = count
}

/**
 * Lists the legs to and from the order's nearest stops, and the depot legs of their trips, which are long and pass
 * much. A stop that is of no use counts half, so that the look neither ends too soon nor runs on.
 */
export function listNear(): void {
  readOrder()
  const neighbours = neighboursOf(order)
  const legs = shortlist.items
  let count = 0
  stamp++
  metFullTrip = false
  for (let from = 1, halves = 2 * NEAR_STOPS; from < neighbourCount && halves > 0; from += BATCH) {
    for (let i = 0, found = findStops(neighbours, from); i < found && halves > 0; i++) {
      const stop = stops[i]
      const trip = stop.trip
      halves--
      if (!hasRoom(trip)) {
        metFullTrip = true
        continue
      }
      const before = stop.previous
      const suitsBefore = isTimely(before, stop)
      const suitsAfter = isTimely(stop, stop.next)
      halves -= suitsBefore | suitsAfter
      count = add(legs, count, before, suitsBefore)
      count = add(legs, count, stop, suitsAfter)
      if (trip.tripStamp === stamp) continue
      trip.tripStamp = stamp
      const end = trip.tripEnd
      count = add(legs, count, trip, isTimely(trip, trip.next))
      count = add(legs, count, end.previous, isTimely(end.previous, end))
    }
  }
  shortlist.length = count
}

/** Fills `stops` with those of the next batch of neighbours that are stops, and returns how many they are. */
function findStops(neighbours: StaticArray<Activity>, from: i32): i32 {
  let count = 0
  for (let i = from, end = min(from + BATCH, neighbourCount); i < end; i++) {
    stops[count] = neighbours[i]
    count += i32(neighbours[i].position !== 0)
  }
  return count
}

/**
 * Lists the legs on which the drone is aboard, on the trips that stop at any of the order's neighbours. It must
 * follow `listNear`, whose legs it leaves out.
 */
export function listFreeLegs(): void {
  const neighbours = neighboursOf(order)
  const legs = shortlist.items
  let count = 0
  for (let i = 1; i < neighbourCount; i++) {
    const trip = neighbours[i].trip
    // The negative stamp tells the trips that are met here from those that `listNear` met.
    if (neighbours[i].position === 0 || trip.tripStamp === -stamp) continue
    trip.tripStamp = -stamp
    if (!hasRoom(trip)) continue
    for (
      let leg = trip, end = trip.tripEnd;
      leg !== end && (!hasWindows || leg.clock <= closes);
      leg = leg.next
    )
      count = add(legs, count, leg, isTimely(leg, leg.next) & i32(!leg.over))
  }
  shortlist.length = count
}

function readOrder(): void {
  opens = order.opens - SLACK
  closes = order.lastCloses + SLACK
  neededKg = order.isPickup ? -Infinity : order.kg - SLACK
}

/** 1 if the leg is driven at a time that may suit the order, and else 0. */
function isTimely(leg: Activity, following: Activity): i32 {
  return hasWindows ? i32(leg.clock <= closes) & i32(opens <= following.latest) : 1
}

/** Adds the leg if `isWanted` is 1 and it has not been met. Returns the new count. */
function add(legs: StaticArray<Activity>, count: i32, leg: Activity, isWanted: i32): i32 {
  legs[count] = leg
  count += isWanted & i32(leg.stamp !== stamp)
  leg.stamp = stamp
  return count
}

function hasRoom(trip: Activity): bool {
  return neededKg <= trip.tripRoomKg
}
