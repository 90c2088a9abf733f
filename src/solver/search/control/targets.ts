import { boundsOf } from '../../../model/plan/front'
import { pick, type Weights } from '../../../model/plan/pick'
import type { Random } from '../../../model/random'
import { createScalarisation, valueOf, type Scalarisation } from '../bridge/scalarisation'
import type { PlanSnapshot } from '../bridge/snapshot'
import { thin } from '../../thin'
import type { Front } from './front'

/**
 * Where along the front a job aims: from `FASTEST`, through caps on time between the front's least and
 * greatest, to `UNHURRIED`, which has no cap.
 */
export type Pace = number

export interface Target {
  pace: Pace
  energyShare: number
  /** How many percent of the blend one percent of time above the cap is worth. */
  strictness: number
  /** The most routes that its plans may have, if that is fewer than the front's may. */
  pairs?: number
  /** The plan to start from, if not the front's best for the target. */
  start?: PlanSnapshot
}

/** The shares of targets that are at the front's fast end and at its slow end. The rest are at its plans. */
export interface EndRates {
  fast: number
  slow: number
}

export const FASTEST: Pace = 0
/** Beyond the fastest: cost and energy do not count at all. */
export const TIME_ALONE: Pace = -1
export const UNHURRIED: Pace = 1

const STRICTNESS = 2
/**
 * A target at a plan is to find that plan's neighbours, so it matters less on which side of its cap it ends. Its
 * strictness is drawn between these.
 */
const [LEAST_AT_PLAN, MOST_AT_PLAN] = [0.5, 2]
/** With no cap, the strictness alone decides how fast a plan gets, so it is drawn from these and up to `SPREAD` times more. */
const [LEAST_AT_FAST_END, LEAST_WITH_FEWER_PAIRS] = [2, 0.5]
const SPREAD = 8
const FEWER_PAIRS_RATE = 0.5

/** Plans crowd where the search has worked, so targets are drawn from this many that are well spread. */
const PLANS_AIMED_AT = 100
/** A target at a plan has a cap between these shares of its time, and the best of so many blends. */
const [LEAST_CAP, MOST_CAP] = [0.85, 1.03]
const BLENDS_TRIED = 3
/** Much of the cost is the same in any plan, so there is more to gain on energy, and their blends lean towards it. */
const LEAN_TO_ENERGY = 0.6
/** The share of those targets that leave the number of pairs open, and the share that start from the plan itself. */
const [ANY_PAIRS_RATE, OWN_START_RATE] = [0.25, 0.5]
/** The least pace that has a cap. */
const LEAST_CAPPED: Pace = 1e-3

/** With so few pairs, a focus on time gains by leaving cost and energy out of most chains. */
const FEW_PAIRS = 3
const TIME_ALONE_RATE = 0.8

export function scalarisationAt(
  front: Front,
  { pace, energyShare, strictness, pairs }: Target
): Scalarisation {
  const { ideal, nadir } = boundsOf(front.plans)
  if (pace === UNHURRIED) return createScalarisation(ideal, energyShare, Infinity, 0)
  if (pace === TIME_ALONE)
    return { perCost: 0, perEnergy: 0, capHours: front.floorHours, perHourOver: 1 / (ideal.time || 1) }
  const capHours = pace === FASTEST ? front.floorHours : ideal.time * (nadir.time / ideal.time || 1) ** pace
  // A percent of time is one of the time at which the target aims, which may be several times the front's least.
  const time = Math.max(capHours, front.fastestWith(pace === FASTEST ? pairs : undefined).time)
  return createScalarisation({ ...ideal, time }, energyShare, capHours, strictness)
}

export function targetAt(pace: Pace, energyShare: number, random: Random): Target {
  return {
    pace,
    energyShare,
    strictness: pace > FASTEST ? STRICTNESS : LEAST_AT_FAST_END * SPREAD ** random.next()
  }
}

/**
 * A target at the pace, with any blend. Each number of pairs has a front of its own, whose fast end no cap would
 * find, so some of the targets at the fastest pace are for fewer pairs than the fleet has.
 */
export function drawTarget(front: Front, pace: Pace, random: Random): Target {
  const energyShare = energyShareAt(random.next())
  const choices = pace === FASTEST ? front.pairsAtFastEnd - front.fewestPairs : 0
  if (choices <= 0 || random.next() >= FEWER_PAIRS_RATE) return targetAt(pace, energyShare, random)
  const strictness = LEAST_WITH_FEWER_PAIRS * SPREAD ** random.next()
  return { pace, energyShare, strictness, pairs: front.fewestPairs + random.below(choices) }
}

export function drawAnywhere(front: Front, { fast, slow }: EndRates, random: Random): Target {
  const draw = random.next()
  if (draw >= fast + slow) return drawAtPlan(front, random)
  return drawTarget(front, draw < fast ? FASTEST : UNHURRIED, random)
}

/**
 * A target at some plan of the front: with its pairs, a blend that favours it, and mostly a cap a little
 * under its time. So work reaches the plans that no blend alone would pick, and a good but slow plan is made faster.
 */
function drawAtPlan(front: Front, random: Random): Target {
  const spread = thin(front.plans, PLANS_AIMED_AT)
  const plan = random.oneOf(spread)
  const { ideal } = boundsOf(front.plans)
  const pairs = plan.routes.length
  const rivals = front.plans.filter(({ routes, time }) => routes.length <= pairs && time <= plan.time)
  const shortfallAt = (energyShare: number): number => {
    const blend = createScalarisation(ideal, energyShare, Infinity, 0)
    return valueOf(blend, plan) - Math.min(...rivals.map((rival) => valueOf(blend, rival)))
  }
  const shares = Array.from({ length: BLENDS_TRIED }, () => energyShareAt(random.next() ** LEAN_TO_ENERGY))
  const shortfalls = shares.map(shortfallAt)
  const capHours = plan.time * (LEAST_CAP + (MOST_CAP - LEAST_CAP) * random.next())
  const pace = Math.min(UNHURRIED, Math.max(LEAST_CAPPED, paceOf(front, capHours)))
  return {
    pace,
    energyShare: shares[shortfalls.indexOf(Math.min(...shortfalls))],
    strictness: LEAST_AT_PLAN * (MOST_AT_PLAN / LEAST_AT_PLAN) ** random.next(),
    pairs: random.next() < ANY_PAIRS_RATE ? undefined : pairs,
    start: random.next() < OWN_START_RATE ? plan : undefined
  }
}

function paceOf(front: Front, hours: number): Pace {
  const { ideal, nadir } = boundsOf(front.plans)
  return Math.log(hours / ideal.time) / Math.log(nadir.time / ideal.time) || 0
}

/** For a draw from 0 to 1. Its outer twelfths are for cost or energy alone, so that both extremes get their turns. */
function energyShareAt(draw: number): number {
  return Math.min(1, Math.max(0, 1.2 * draw - 0.1))
}

/** A target close to the plan that the weights pick. An objective with no weight is ignored. */
export function drawNear(front: Front, weights: Weights, random: Random): Target {
  const { cost, energy, time } = weights
  const jitter = (): number => 0.2 * (random.next() - 0.5)
  const blend = cost + energy > 0 ? energy / (cost + energy) : 0.5
  const energyShare = cost > 0 && energy > 0 ? Math.min(1, Math.max(0, blend + jitter())) : blend
  if (cost + energy === 0 && time > 0) {
    const isAlone = front.pairsAtFastEnd <= FEW_PAIRS && random.next() < TIME_ALONE_RATE
    return targetAt(isAlone ? TIME_ALONE : FASTEST, energyShare, random)
  }
  if (cost + energy > 0 && time === 0) return targetAt(UNHURRIED, energyShare, random)
  const pace = paceOf(front, front.plans[pick(front.plans, weights)].time)
  return targetAt(Math.min(UNHURRIED, Math.max(FASTEST, pace + jitter())), energyShare, random)
}
