import { Activity } from '../evaluation/route'
import { below } from '../random'
import { tryCrossExchange } from './cross-exchange'
import { kmBetween, legKm, pricePerKm } from './estimates'
import { neighboursOf } from './neighbours'
import { drawSeed } from './seeds'
import { tryJoiningHeads, tryReversing, trySwappingTails } from './two-opt'

// The moves that regroup routes while they keep long stretches whole, which a ruin cannot do. Few of them are any
// good, so many are screened by an estimate for each one that is made.

const SEEDS = 4
/** A seed is joined to one of this many nearest orders. */
const REACH = 32

/** Makes the first move found whose estimate is within `allowance`, if there is one. The caller repairs the routes. */
export function tryScreenedMove(allowance: f64): bool {
  for (let seeds = 0; seeds < SEEDS; seeds++) {
    const stop = drawSeed()
    if (stop.position === 0) continue
    const near = neighboursOf(stop)
    const reach = min(REACH, near.length) - 1
    const breaksAfter = below(2) === 0
    // A move that saves km has some new leg that is shorter than the one it replaces, so others need no look.
    const furthestKm = legKm(breaksAfter ? stop : stop.previous) + allowance / pricePerKm(stop.route)
    for (let i = 0, from = below(reach); i < reach; i++) {
      const partner = near[1 + (from + i < reach ? from + i : from + i - reach)]
      if (partner.position === 0 || kmBetween(stop, partner) > furthestKm) continue
      if (tryJoining(stop, partner, breaksAfter, allowance)) return true
    }
  }
  return false
}

/** Puts a leg between the two stops, in place of the leg after `stop` or the one before it. */
function tryJoining(stop: Activity, partner: Activity, breaksAfter: bool, allowance: f64): bool {
  const leg = breaksAfter ? stop : stop.previous
  const sameSide = breaksAfter ? partner : partner.previous
  const otherSide = breaksAfter ? partner.previous : partner
  if (stop.route === partner.route)
    return leg.position < sameSide.position
      ? tryReversing(leg, sameSide, allowance)
      : tryReversing(sameSide, leg, allowance)
  if (trySwappingTails(leg, otherSide, allowance) || tryJoiningHeads(leg, sameSide, allowance)) return true
  return breaksAfter
    ? tryCrossExchange(leg, otherSide, allowance)
    : tryCrossExchange(otherSide, leg, allowance)
}
