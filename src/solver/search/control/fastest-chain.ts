import type { Random } from '../../../model/random'
import type { ChainSettings } from './chain'
import type { Front } from './front'
import { FASTEST } from './targets'

/** How many times longer such a chain is than the others, and how many times stricter about time. */
const [LONGER, STRICTER] = [5, 3]
/** The share of them that start from any plan of the front, since the fastest plan's grouping may be what slows it. */
const ANY_START_RATE = 0.7

/**
 * Adapts a brief exploring chain, if it seeks the fastest plan of a whole, limited fleet. That plan needs routes that
 * are all equally long, which few groupings allow, and a brief chain ends before it has evened them out.
 */
export function adaptedToFastest(
  settings: ChainSettings,
  front: Front,
  roundsLeft: number,
  random: Random
): ChainSettings {
  const { target, rounds } = settings
  if (target.pace !== FASTEST || target.pairs !== undefined || !front.hasLimitedFleet) return settings
  const start = random.next() < ANY_START_RATE ? random.oneOf(front.plans) : undefined
  return {
    ...settings,
    target: { ...target, strictness: STRICTER * target.strictness, start },
    rounds: Math.min(Math.ceil(roundsLeft), LONGER * rounds),
    takesNoRoutes: start !== undefined
  }
}
