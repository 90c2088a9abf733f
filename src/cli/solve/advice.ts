import { formatDuration } from '../../display/format'
import { longestWithoutBreak } from '../../display/no-break'
import { pairsLimitOf } from '../../editing/remedies/pairs-limit'
import { vehicleOf, type Problem } from '../../model/day/problem'
import { lacksReloadTime } from '../../model/plan/locked'
import type { Plan, Route } from '../../model/plan/plan'
import { schedule } from '../../model/plan/schedule'

// Where the app offers a button, the command line names the parameter.

export function adviceOnBreak(problem: Problem, plan: Plan | undefined): string | undefined {
  const hours = longestWithoutBreak(schedule(problem, plan?.routes ?? []).routes)
  if (!hours) return undefined
  return `A pair of the chosen plan is out for ${formatDuration(hours)} with no break. To plan one, set day.break in --params.`
}

export function adviceOnPairs(
  problem: Problem,
  front: readonly Plan[],
  locked: readonly Route[]
): string | undefined {
  const limit = pairsLimitOf(problem, front, locked)
  if (!limit) return undefined
  const isListed = problem.parameters.vehicles.length > 0
  return `${limit.reason} To allow more, ${isListed ? 'raise its count' : 'set fleet.pairs to "any" in --params'}.`
}

export function adviceOnReloads(
  problem: Problem,
  plan: Plan | undefined,
  locked: readonly Route[]
): string | undefined {
  const isFull = plan?.unserved.some(({ code }) => code === 'fleet-full')
  if (!isFull || locked.length === 0) return undefined
  const needs = [
    problem.day.now === undefined && 'give --now',
    locked.some((route) => lacksReloadTime(vehicleOf(problem, route))) && 'set truck.reloadMin in --params'
  ].filter(Boolean)
  if (needs.length === 0) return undefined
  return `For a locked pair to take a further trip once it is back, ${needs.join(' and ')}.`
}
