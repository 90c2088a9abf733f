import { List, NONE, SLACK } from '../common'
import {
  activityCount,
  clockAt,
  latestAt,
  next,
  over,
  position,
  previous,
  tripEnd,
  tripRoomKg,
  tripOf
} from '../evaluation/activities'
import { hasWindows, isPickup, kg, lastCloses, opens } from '../evaluation/orders'
import { order } from '../evaluation/pricer'
import { Route } from '../evaluation/route'
import { neighboursOf } from './neighbours'

const NEAR_STOPS = 7

/** The legs at which the pricer's order is to be priced. Trips with no room for its weight, or at the wrong time, are left out. */
export const shortlist = new List(activityCount + 1)

/** By leg: the `stamp` of the last list that had it. */
const listedIn = new StaticArray<i64>(activityCount)
/** By trip: the `stamp` of the last list for which `listNear` found it. */
const foundIn = new StaticArray<i64>(activityCount)
let stamp: i64 = 0
/** The trips that `listNear` last found. */
const nearTrips = new List()
/** Of the order: when its last window closes, and what it adds to the load at the depot. */
let closes: f64 = 0
let neededKg: f64 = 0

export function clearShortlist(): void {
  shortlist.length = 0
  closes = lastCloses[order] + SLACK
  neededKg = isPickup[order] ? -Infinity : kg[order] - SLACK
  stamp++
}

export function listRoute(route: Route): void {
  for (let trip = route.start; trip !== route.end; trip = tripEnd[trip])
    if (hasRoom(trip)) for (let leg = trip; leg !== tripEnd[trip]; leg = next[leg]) add(leg)
}

/**
 * Lists the legs to and from the order's nearest stops, and the depot legs of their trips, which are long and pass
 * much. A stop that is of no use counts half, so that the look neither ends too soon nor runs on.
 */
export function listNear(): void {
  const neighbours = neighboursOf(order)
  nearTrips.length = 0
  for (let i = 1, halves = 2 * NEAR_STOPS; i < neighbours.length && halves > 0; i++) {
    const stop = neighbours[i]
    if (position[stop] === 0) continue
    const trip = tripOf[stop]
    halves--
    if (!hasRoom(trip)) continue
    halves -= i32(add(previous[stop])) | i32(add(stop))
    if (foundIn[trip] === stamp) continue
    foundIn[trip] = stamp
    nearTrips.push(trip)
    add(trip)
    add(previous[tripEnd[trip]])
  }
}

/** Lists the legs on which the drone is aboard, on the trips that `listNear` last found. */
export function listFreeLegs(): void {
  for (let i = 0; i < nearTrips.length; i++) {
    const trip = nearTrips.items[i]
    for (let leg = trip; leg !== tripEnd[trip]; leg = next[leg]) if (over[leg] === NONE) add(leg)
  }
}

/** Returns whether the leg is driven at a time that may suit the order. */
function add(leg: i32): bool {
  // This is the search's hottest code, so it does sums on its conditions where a branch would often be guessed wrong.
  const isTimely =
    !hasWindows || (i32(clockAt[leg] <= closes) & i32(opens[order] <= latestAt[next[leg]] + SLACK)) === 1
  shortlist.items[shortlist.length] = leg
  shortlist.length += i32(isTimely) & i32(listedIn[leg] !== stamp)
  listedIn[leg] = stamp
  return isTimely
}

function hasRoom(trip: i32): bool {
  return neededKg <= tripRoomKg[trip]
}
