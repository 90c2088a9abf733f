import type { Order } from '../day/order'
import { nodeOfOrder, orderAt, type Problem } from '../day/problem'
import { LIMITS } from '../limits'
import { type Objectives, type Plan } from './plan'

/** Objectives this close, as a share, differ only by the order in which they were summed. */
export const SAME = 1 + 1e-10

/** Whether `a` is no worse than `b` on every objective. */
export function covers(a: Objectives, b: Objectives): boolean {
  return a.energy <= b.energy * SAME && a.cost <= b.cost * SAME && a.time <= b.time * SAME
}

/** Those that no other beats, cheapest first. Of equals, the earliest stays. */
export function nonDominated<T extends Objectives>(items: readonly T[]): T[] {
  let kept: T[] = []
  for (const item of items)
    if (!kept.some((other) => covers(other, item)))
      kept = [...kept.filter((other) => !covers(item, other)), item]
  return kept.sort((a, b) => a.cost - b.cost || a.time - b.time)
}

/**
 * What it counts against a plan to leave the order unserved. Sums of these put the sum of priorities first, to
 * three decimals, and then the number of orders. They are whole numbers, so equal sums are exactly equal.
 */
export function lossOf({ priority = 0 }: Order): number {
  return 1 + Math.round(1000 * priority) * (LIMITS.orders + 1)
}

/** The non-dominated plans among those that serve the greatest sum of priorities, and then the most orders. */
export function frontOf(problem: Problem, plans: readonly Plan[]): Plan[] {
  const losses = plans.map(({ unserved }) =>
    unserved.reduce((sum, { order }) => sum + lossOf(orderAt(problem, nodeOfOrder(problem, order))), 0)
  )
  const least = Math.min(...losses)
  return nonDominated(plans.filter((_, index) => losses[index] === least))
}

/** The least and the greatest value of each objective. */
export function boundsOf(items: readonly Objectives[]): { ideal: Objectives; nadir: Objectives } {
  const ideal = { energy: Infinity, cost: Infinity, time: Infinity }
  const nadir = { energy: -Infinity, cost: -Infinity, time: -Infinity }
  // The search calls this for every job, and a loop over the objectives' names takes many times as long.
  for (const { energy, cost, time } of items) {
    ideal.energy = Math.min(ideal.energy, energy)
    ideal.cost = Math.min(ideal.cost, cost)
    ideal.time = Math.min(ideal.time, time)
    nadir.energy = Math.max(nadir.energy, energy)
    nadir.cost = Math.max(nadir.cost, cost)
    nadir.time = Math.max(nadir.time, time)
  }
  return { ideal, nadir }
}
