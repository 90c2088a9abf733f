import { NONE, lesser } from '../common'
import {
  aboardKg,
  busyAt,
  clockAt,
  isDepot,
  kmTo,
  latestAt,
  next,
  nodeOf,
  over,
  position
} from '../evaluation/activities'
import { previous, routeOf, tripKg, tripOf } from '../evaluation/activities'
import { NOWHERE } from '../evaluation/distances'
import { hasWindows, lastCloses, opens } from '../evaluation/orders'
import { Route, routeWith } from '../evaluation/route'
import { penalty } from '../evaluation/scalarisation'
import { below } from '../random'
import { neighboursOf } from './neighbours'
import { reverse, swapTails, turnRound } from './relinking'
import { drawSeed } from './seeds'

// 2-opt within a route and 2-opt* between two: the moves that regroup routes, which cutting short strings cannot do.
// Few of them are any good, so many are screened by an estimate in constant time for each one that is made.

const SEEDS = 6
/** A seed is joined to one of this many nearest orders. */
const REACH = 16
/** The ruin sees to shorter stretches. */
const FEWEST_REVERSED = 4
/** The repair takes the last stops off a trip that is overloaded, and they may fit elsewhere. */
const MOST_LOAD: f64 = 1.05
/** The share of its capacity that a truck is taken to carry, in pricing a km. */
const USUAL_LOAD: f64 = 0.3

let allowance: f64 = 0

/** Makes the first move found whose estimate is within `mostChange`, if there is one. The caller repairs the routes. */
export function tryTwoOpt(mostChange: f64): bool {
  allowance = mostChange
  for (let seeds = 0; seeds < SEEDS; seeds++) {
    const stop = drawSeed()
    if (position[stop] === 0) continue
    const near = neighboursOf(stop)
    const reach = min(REACH, near.length) - 1
    const breaksAfter = below(2) === 0
    for (let i = 0, from = below(reach); i < reach; i++) {
      const partner = near[1 + (from + i < reach ? from + i : from + i - reach)]
      if (position[partner] > 0 && tryJoining(stop, partner, breaksAfter)) return true
    }
  }
  return false
}

/** Puts a leg between the two stops, in place of the leg after `stop` or the one before it. */
function tryJoining(stop: i32, partner: i32, breaksAfter: bool): bool {
  const leg = breaksAfter ? stop : previous[stop]
  const sameSide = breaksAfter ? partner : previous[partner]
  if (routeOf[stop] === routeOf[partner])
    return position[leg] < position[sameSide] ? tryReversing(leg, sameSide) : tryReversing(sameSide, leg)
  return trySwappingTails(leg, breaksAfter ? previous[partner] : partner) || tryJoiningHeads(leg, sameSide)
}

/** Reverses what lies between the two legs. */
function tryReversing(early: i32, late: i32): bool {
  if (position[late] - position[early] < FEWEST_REVERSED) return false
  const route = routeWith(early)
  const km = kmBetween(early, late) + kmBetween(next[early], next[late]) - legKm(early) - legKm(late)
  const price = km * pricePerKm(route) + priceOfTime(route, route.time + km * route.type.hoursPerKm)
  if (price > allowance || !isReversible(next[early], late)) return false
  reverse(route, next[early], late)
  return true
}

/** Each route keeps what comes before its leg, and takes what comes after the other's. */
function trySwappingTails(a: i32, b: i32): bool {
  const one = routeWith(a)
  const other = routeWith(b)
  const kmA = kmBetween(a, next[b])
  const kmB = kmBetween(b, next[a])
  const driving = (kmA + kmB - legKm(a) - legKm(b)) * pricePerKm(one)
  if (driving > allowance || !loadsFit(a, b, tripKg[tripOf[b]] - deliveredKg(b))) return false
  if (hasWindows && !(reachesInTime(a, next[b], kmA) && reachesInTime(b, next[a], kmB))) return false
  const hoursA = busyAt[a] + kmA * one.type.hoursPerKm + hoursAfter(b)
  const hoursB = busyAt[b] + kmB * other.type.hoursPerKm + hoursAfter(a)
  if (driving + priceOfTime(one, hoursA) + priceOfTime(other, hoursB) > allowance) return false
  swapTails(one, a, other, b)
  return true
}

/** One route takes what comes before both legs, and the other what comes after them. */
function tryJoiningHeads(a: i32, b: i32): bool {
  const one = routeWith(a)
  const other = routeWith(b)
  const headsKm = kmBetween(a, b)
  const tailsKm = kmBetween(next[b], next[a])
  const driving = (headsKm + tailsKm - legKm(a) - legKm(b)) * pricePerKm(one)
  if (driving > allowance || !loadsFit(a, b, deliveredKg(b))) return false
  const headsHours = busyAt[a] + headsKm * one.type.hoursPerKm + busyAt[b]
  const tailsHours = hoursAfter(b) + tailsKm * other.type.hoursPerKm + hoursAfter(a)
  if (driving + priceOfTime(one, headsHours) + priceOfTime(other, tailsHours) > allowance) return false
  if (!isReversible(other.start, b) || !isReversible(next[b], other.end)) return false
  const turnedLeg = next[b] === other.end ? other.start : next[b]
  turnRound(other)
  swapTails(one, a, other, turnedLeg)
  if (!hasWindows && below(2) === 0) turnRound(one)
  if (!hasWindows && below(2) === 0) turnRound(other)
  return true
}

/** Whether both trips may fit their trucks, if the first takes `takenKg` in place of what it delivers after its leg. */
function loadsFit(a: i32, b: i32, takenKg: f64): bool {
  const kgA = deliveredKg(a) + takenKg
  const kgB = tripKg[tripOf[a]] + tripKg[tripOf[b]] - kgA
  return kgA <= MOST_LOAD * routeWith(a).type.capacityKg && kgB <= MOST_LOAD * routeWith(b).type.capacityKg
}

/** False if some stop's window opens only after that of an earlier stop has closed. */
function isReversible(first: i32, last: i32): bool {
  let closes: f64 = Infinity
  for (let at = first; hasWindows && at !== last; at = next[at]) {
    closes = lesser(closes, lastCloses[nodeOf[at]])
    if (!isDepot(next[at]) && opens[next[at]] > closes) return false
  }
  return true
}

function reachesInTime(from: i32, to: i32, km: f64): bool {
  const type = routeWith(from).type
  return clockAt[from] + km * type.hoursPerKm + (isDepot(to) ? 0 : type.service[to]) <= latestAt[to]
}

/** By the leg's trip before it. Pickups count against it. */
function deliveredKg(leg: i32): f64 {
  return (over[leg] === NONE ? routeWith(leg).type.drone.emptyKg : 0) - aboardKg[leg]
}

/** The route's work once the leg has been driven. */
function hoursAfter(leg: i32): f64 {
  const route = routeWith(leg)
  return busyAt[route.end] - busyAt[leg] - legKm(leg) * route.type.hoursPerKm
}

/** An open route's end is no distance from anywhere. */
function kmBetween(from: i32, to: i32): f64 {
  return nodeOf[from] === NOWHERE ? 0 : routeWith(from).type.km(nodeOf[from], nodeOf[to])
}

function legKm(leg: i32): f64 {
  return kmTo[next[leg]] - kmTo[leg]
}

function pricePerKm(route: Route): f64 {
  const type = route.type
  return type.perKm + type.perKgKm * USUAL_LOAD * type.capacityKg + type.perHour * type.hoursPerKm
}

function priceOfTime(route: Route, hours: f64): f64 {
  return penalty(hours) - penalty(route.time)
}
