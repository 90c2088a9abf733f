import { formatCount } from '../../display/format'
import { createProblem, fleetSize, vehicleOf, type Problem } from '../../model/day/problem'
import { withBestTiming } from '../../model/plan/best-timing'
import { isLocked } from '../../model/plan/locked'
import { ordersOf, type Plan, type Route } from '../../model/plan/plan'
import { scheduleRoute } from '../../model/plan/schedule'
import { idleCount } from '../move-order'
import { toRemedy, type Remedy } from './remedies'
import { morePairs, withPairs } from './settings'

/** Below this share of the time, what more pairs could save is not worth a word. */
const NOTABLE_SHARE = 0.2

export interface PairsLimit {
  reason: string
  remedy: Remedy
}

/**
 * Says so when the number of pairs holds the front back: its fastest plan has no pair to spare, and its longest
 * route is far longer than any of that route's stops would take alone.
 */
export function pairsLimitOf(
  problem: Problem,
  front: readonly Plan[],
  locked: readonly Route[]
): PairsLimit | undefined {
  const { day, parameters } = problem
  const isListed = parameters.vehicles.length > 0
  if (front.length === 0 || (!isListed && parameters.fleet.pairs === 'any')) return undefined
  const fastest = front.reduce((a, b) => (b.time < a.time ? b : a))
  const cheapest = front.reduce((a, b) => (b.cost < a.cost ? b : a))
  const times = fastest.routes.map((route) => scheduleRoute(problem, route).time)
  const longest: Route | undefined = fastest.routes[times.indexOf(Math.max(...times))]
  if (!longest || isLocked(longest, locked) || ordersOf(longest).length < 2) return undefined

  const vehicle = vehicleOf(problem, longest)
  const isFull = ({ routes }: Plan): boolean =>
    isListed ? idleCount(problem, routes, vehicle) <= 0 : routes.length >= fleetSize(day)
  if (!isFull(fastest) || longestAlone(problem, longest) > (1 - NOTABLE_SHARE) * fastest.time)
    return undefined

  const limit = isListed
    ? `uses every “${vehicle.name}”`
    : `is at the limit of ${formatCount(fastest.routes.length, 'pair')}`
  const reason = `${isFull(cheapest) ? 'Even the cheapest' : 'The fastest'} plan ${limit}.`
  const lift = isListed
    ? morePairs(vehicle, 1)
    : { label: 'use any number of pairs', apply: () => withPairs(day, 'any') }
  return { reason, remedy: toRemedy(day, [lift]) }
}

/** The most hours that one of the route's stops would take with a pair to itself. */
function longestAlone(problem: Problem, { vehicle, stops }: Route): number {
  // A saved project knows only the roads that its plans drive. For the others, the estimate will do.
  const estimated = problem.day.roads ? createProblem({ ...problem.day, roads: undefined }) : problem
  const hours = (on: Problem, id: string): number =>
    withBestTiming(on, { vehicle, stops: [id], flights: [] }).scheduled.time
  return stops.reduce((most, id) => {
    const known = hours(problem, id)
    return Math.max(most, Number.isFinite(known) ? known : hours(estimated, id))
  }, 0)
}
