import { lesser } from '../common'
import { NOWHERE, hasWindows } from '../evaluation/nodes'
import { Activity, Route } from '../evaluation/route'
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
    if (stop.position === 0) continue
    const near = neighboursOf(stop)
    const reach = min(REACH, near.length) - 1
    const breaksAfter = below(2) === 0
    for (let i = 0, from = below(reach); i < reach; i++) {
      const partner = near[1 + (from + i < reach ? from + i : from + i - reach)]
      if (partner.position > 0 && tryJoining(stop, partner, breaksAfter)) return true
    }
  }
  return false
}

/** Puts a leg between the two stops, in place of the leg after `stop` or the one before it. */
function tryJoining(stop: Activity, partner: Activity, breaksAfter: bool): bool {
  const leg = breaksAfter ? stop : stop.previous
  const sameSide = breaksAfter ? partner : partner.previous
  if (stop.route === partner.route)
    return leg.position < sameSide.position ? tryReversing(leg, sameSide) : tryReversing(sameSide, leg)
  return trySwappingTails(leg, breaksAfter ? partner.previous : partner) || tryJoiningHeads(leg, sameSide)
}

/** Reverses what lies between the two legs. */
function tryReversing(early: Activity, late: Activity): bool {
  if (late.position - early.position < FEWEST_REVERSED) return false
  const route = early.route
  const km = kmBetween(early, late) + kmBetween(early.next, late.next) - legKm(early) - legKm(late)
  const price = km * pricePerKm(route) + priceOfTime(route, route.time + km * route.type.hoursPerKm)
  if (price > allowance || !isReversible(early.next, late)) return false
  reverse(route, early.next, late)
  return true
}

/** Each route keeps what comes before its leg, and takes what comes after the other's. */
function trySwappingTails(a: Activity, b: Activity): bool {
  const one = a.route
  const other = b.route
  const kmA = kmBetween(a, b.next)
  const kmB = kmBetween(b, a.next)
  const driving = (kmA + kmB - legKm(a) - legKm(b)) * pricePerKm(one)
  if (driving > allowance || !loadsFit(a, b, b.trip.tripKg - deliveredKg(b))) return false
  if (hasWindows && !(reachesInTime(a, b.next, kmA) && reachesInTime(b, a.next, kmB))) return false
  const hoursA = a.busy + kmA * one.type.hoursPerKm + hoursAfter(b)
  const hoursB = b.busy + kmB * other.type.hoursPerKm + hoursAfter(a)
  if (driving + priceOfTime(one, hoursA) + priceOfTime(other, hoursB) > allowance) return false
  swapTails(one, a, other, b)
  return true
}

/** One route takes what comes before both legs, and the other what comes after them. */
function tryJoiningHeads(a: Activity, b: Activity): bool {
  const one = a.route
  const other = b.route
  const headsKm = kmBetween(a, b)
  const tailsKm = kmBetween(b.next, a.next)
  const driving = (headsKm + tailsKm - legKm(a) - legKm(b)) * pricePerKm(one)
  if (driving > allowance || !loadsFit(a, b, deliveredKg(b))) return false
  const headsHours = a.busy + headsKm * one.type.hoursPerKm + b.busy
  const tailsHours = hoursAfter(b) + tailsKm * other.type.hoursPerKm + hoursAfter(a)
  if (driving + priceOfTime(one, headsHours) + priceOfTime(other, tailsHours) > allowance) return false
  if (!isReversible(other.start, b) || !isReversible(b.next, other.end)) return false
  const turnedLeg = b.next === other.end ? other.start : b.next
  turnRound(other)
  swapTails(one, a, other, turnedLeg)
  if (!hasWindows && below(2) === 0) turnRound(one)
  if (!hasWindows && below(2) === 0) turnRound(other)
  return true
}

/** Whether both trips may fit their trucks, if the first takes `takenKg` in place of what it delivers after its leg. */
function loadsFit(a: Activity, b: Activity, takenKg: f64): bool {
  const kgA = deliveredKg(a) + takenKg
  const kgB = a.trip.tripKg + b.trip.tripKg - kgA
  return kgA <= MOST_LOAD * a.route.type.capacityKg && kgB <= MOST_LOAD * b.route.type.capacityKg
}

/** False if some stop's window opens only after that of an earlier stop has closed. */
function isReversible(first: Activity, last: Activity): bool {
  let closes: f64 = Infinity
  for (let at = first; hasWindows && at !== last; at = at.next) {
    closes = lesser(closes, at.lastCloses)
    if (!at.next.isDepot && at.next.opens > closes) return false
  }
  return true
}

function reachesInTime(from: Activity, to: Activity, km: f64): bool {
  const type = from.route.type
  return from.clock + km * type.hoursPerKm + (to.isDepot ? 0 : type.serviceHours(to)) <= to.latest
}

/** By the leg's trip before it. Pickups count against it. */
function deliveredKg(leg: Activity): f64 {
  return (!leg.over ? leg.route.type.drone.emptyKg : 0) - leg.aboardKg
}

/** The route's work once the leg has been driven. */
function hoursAfter(leg: Activity): f64 {
  const route = leg.route
  return route.end.busy - leg.busy - legKm(leg) * route.type.hoursPerKm
}

/** An open route's end is no distance from anywhere. */
function kmBetween(from: Activity, to: Activity): f64 {
  return from.index === NOWHERE ? 0 : from.route.type.km(from, to)
}

function legKm(leg: Activity): f64 {
  return leg.next.kmTo - leg.kmTo
}

function pricePerKm(route: Route): f64 {
  const type = route.type
  return type.perKm + type.perKgKm * USUAL_LOAD * type.capacityKg + type.perHour * type.hoursPerKm
}

function priceOfTime(route: Route, hours: f64): f64 {
  return penalty(hours) - penalty(route.time)
}
