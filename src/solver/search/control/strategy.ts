import type { Weights } from '../../../model/plan/pick'
import type { Instance } from '../bridge/instance'
import { MANY_PAIRS } from './bounds'
import type { ChainSettings } from './chain'
import { coarseningOf } from './coarsening'

/** How a search spends its time. Heats are in `Stepper.unit`s. */
export interface Strategy {
  /** The share of the search that explores. The rest polishes. */
  exploringShare: number
  /** The heats at which the first exploring chain starts, and the last. */
  heat: [first: number, last: number]
  /** The length of an exploring chain, on a day of up to 200 orders and in a short search. */
  stepsPerOrder: number
  /**
   * A chain that groups the routes. With a share of the exploring, it comes once before the others. Without one, all
   * the exploring chains are like it.
   */
  longChain?: { pace: number; hot: number; share?: number }
  /** What the other exploring chains have in common. */
  chains?: Pick<ChainSettings, 'cold' | 'followUpRates'>
  /** Whether those chains are too brief to find the fastest plan as they are. */
  adaptsToFastest?: boolean
  /** The share of polishing jobs that go to the time minimiser while the fleet is limited, if not the usual. */
  timeMinimiserRate?: number
}

/**
 * A front has many plans, and each needs its own grouping of routes. So hundreds of chains each shake a plan hard but
 * briefly. They end warm, and only the most promising are followed up.
 */
const FOR_A_FRONT: Strategy = {
  exploringShare: 0.75,
  heat: [10, 2.5],
  stepsPerOrder: 3,
  chains: { cold: 0.15, followUpRates: [0.2, 0.5] },
  adaptsToFastest: true,
  timeMinimiserRate: 0.3
}

const LONG_CHAIN = { pace: 0.02, hot: 2.5 }

/**
 * A large day has no time to group its routes afresh for each target. So one long chain near the fast end does that,
 * and the others start cool enough to keep most of its grouping.
 */
const FOR_A_LARGE_FRONT: Strategy = {
  exploringShare: 0.65,
  heat: [1.2, 0.6],
  stepsPerOrder: 28,
  longChain: { ...LONG_CHAIN, share: 0.7 }
}
const LARGE_ORDERS = 400

/**
 * When many trucks are all full, one more or fewer changes little, and one grouping serves the whole front. So long
 * chains, which then begin with a coarse plan, do all the exploring. Past a few hundred steps for each order, luck
 * counts for more than length, so the best of several beats a single longer one.
 */
const FOR_FULL_TRUCKS: Strategy = {
  ...FOR_A_LARGE_FRONT,
  exploringShare: 0.85,
  stepsPerOrder: 45,
  longChain: LONG_CHAIN
}

/** A focus has only one place on the front to reach, so its chains are long, and there is little to polish. */
const FOR_A_FOCUS: Strategy = { exploringShare: 0.92, heat: [3.5, 1.75], stepsPerOrder: 1500 }

export function strategyFor(
  instance: Instance,
  orders: readonly number[],
  pairs: number,
  focus?: Weights
): Strategy {
  if (focus) return FOR_A_FOCUS
  if (orders.length < LARGE_ORDERS) return FOR_A_FRONT
  return pairs >= MANY_PAIRS && coarseningOf(instance, orders, pairs) ? FOR_FULL_TRUCKS : FOR_A_LARGE_FRONT
}
