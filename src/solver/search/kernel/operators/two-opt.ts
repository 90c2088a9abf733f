import { lesser } from '../common'
import { Activity } from '../evaluation/route'
import { addedPenalty } from '../evaluation/scalarisation'
import { hasWindows } from '../features'
import { below } from '../random'
import { deliveredKg, kmBetween, legKm, penaltyOnKm, pricePerKm, reachesInTime } from './estimates'
import { reverse, swapTails, turnRound } from './relinking'

// 2-opt within a route and 2-opt* between two. Each move is made only if its estimate is within `allowance`.

/** The ruin sees to shorter stretches. */
const FEWEST_REVERSED = 4
/** The repair takes the last stops off a trip that is overloaded, and they may fit elsewhere. */
const MOST_LOAD: f64 = 1.05

/** Reverses what lies between the two legs. */
export function tryReversing(early: Activity, late: Activity, allowance: f64): bool {
  if (late.position - early.position < FEWEST_REVERSED) return false
  const route = early.route
  const km = kmBetween(early, late) + kmBetween(early.next, late.next) - legKm(early) - legKm(late)
  const price = km * pricePerKm(route) + penaltyOnKm(route, km)
  if (price > allowance || !isReversible(early.next, late)) return false
  reverse(route, early.next, late)
  return true
}

/** Each route keeps what comes before its leg, and takes what comes after the other's. */
export function trySwappingTails(a: Activity, b: Activity, allowance: f64): bool {
  const one = a.route
  const other = b.route
  const kmA = kmBetween(a, b.next)
  const kmB = kmBetween(b, a.next)
  const driving = (kmA + kmB - legKm(a) - legKm(b)) * pricePerKm(one)
  if (driving > allowance || !loadsFit(a, b, b.trip.tripKg - deliveredKg(b))) return false
  if (hasWindows && !(reachesInTime(a.clock, kmA, b.next) && reachesInTime(b.clock, kmB, a.next)))
    return false
  const hoursA = a.busy + kmA * one.type.hoursPerKm + hoursAfter(b)
  const hoursB = b.busy + kmB * other.type.hoursPerKm + hoursAfter(a)
  if (driving + addedPenalty(one, hoursA) + addedPenalty(other, hoursB) > allowance) return false
  swapTails(one, a, other, b)
  return true
}

/** One route takes what comes before both legs, and the other what comes after them. */
export function tryJoiningHeads(a: Activity, b: Activity, allowance: f64): bool {
  const one = a.route
  const other = b.route
  const headsKm = kmBetween(a, b)
  const tailsKm = kmBetween(b.next, a.next)
  const driving = (headsKm + tailsKm - legKm(a) - legKm(b)) * pricePerKm(one)
  if (driving > allowance || !loadsFit(a, b, deliveredKg(b))) return false
  const headsHours = a.busy + headsKm * one.type.hoursPerKm + b.busy
  const tailsHours = hoursAfter(b) + tailsKm * other.type.hoursPerKm + hoursAfter(a)
  if (driving + addedPenalty(one, headsHours) + addedPenalty(other, tailsHours) > allowance) return false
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

/** The route's work once the leg has been driven. */
function hoursAfter(leg: Activity): f64 {
  const route = leg.route
  return route.end.busy - leg.busy - legKm(leg) * route.type.hoursPerKm
}
