import { availableParallelism } from 'node:os'
import { frontOf } from '../model/front'
import { LIMITS } from '../model/limits'
import { ordersOf, type Objectives, type Plan, type Route } from '../model/plan'
import { createProblem, type Problem } from '../model/problem'
import { Refusal, parseOrRefuse } from '../model/refusal'
import { scheduleRoute, totalOf } from '../model/schedule'
import { THESIS_GENERATIONS, effortSeconds, searchOptionsSchema } from '../model/search'
import type { Progress, SomeSearchOptions, Task } from '../model/search'
import { unservedBy } from '../model/unserved'
import { gatherDoors, sharedDoors } from './doors'
import type { Run } from './engine'
import { remainderOf } from './locks'
import { runNsga2 } from './nsga2/run'
import { runSearch } from './search/run'
import { thin } from './thin'

export interface Hooks {
  /** Aborting ends the search early; `solve` still returns what was found. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
  /** Called after every generation. The default engine's population is its front. */
  onGeneration?: (generation: number, population: () => Route[][]) => void
}

const LEAST_MS_BETWEEN_REPORTS = 250
/** Reports are spaced so that making them takes at most this share of the time. */
const REPORTING_SHARE = 0.04

/** Plans the day. The front is cheapest first, and every figure in it comes from the model's scorer. */
export async function solve(task: Task, some: SomeSearchOptions = {}, hooks: Hooks = {}): Promise<Plan[]> {
  const started = performance.now()
  const { day, locked = [], start = [] } = task
  const options = withBounds(some, day.orders.length)
  if (day.roads && task.matrices?.size !== day.orders.length + 1)
    throw new Refusal('The day is on roads, and its road distances have not been worked out.')
  const whole = createProblem(day, task)
  const { matrices, pairs, ...rest } = remainderOf(whole, task.matrices, locked)
  const problem = createProblem(rest.day, { matrices })

  const doors = options.algorithm === 'tandem' ? sharedDoors(problem) : []
  const score = createScorer(whole)
  const toFront = (found: Route[][]): Plan[] => {
    const plans = found.map((routes) => score([...locked, ...gatherDoors(problem, doors, routes)]))
    return frontOf(thin(frontOf(plans), LIMITS.frontPlans))
  }
  if (pairs === 0 || rest.day.orders.length === 0) return toFront([[]])

  const engine = options.algorithm === 'tandem' ? runSearch : runNsga2
  const found = await engine({
    problem,
    matrices,
    pairs,
    start: start.map(({ routes }) => routes.filter((route) => ordersOf(route).some((id) => problem.nodeOf.has(id)))),
    options,
    deadline: started + 1000 * (options.seconds ?? Infinity),
    signal: hooks.signal,
    report: createReporter(options, started, toFront, hooks)
  })
  return toFront(found)
}

function withBounds(some: SomeSearchOptions, orders: number): Run['options'] {
  const options = parseOrRefuse(searchOptionsSchema, some, 'Search options')
  const threads = options.threads ?? Math.min(availableParallelism(), LIMITS.threads)
  if (options.seconds !== undefined || options.generations !== undefined) return { ...options, threads }
  return options.algorithm === 'tandem'
    ? { ...options, threads, seconds: effortSeconds('normal', orders) }
    : { ...options, threads, generations: THESIS_GENERATIONS }
}

/** Schedules each route once, however many plans and reports it is in. */
function createScorer(problem: Problem): (routes: Route[]) => Plan {
  const scores = new WeakMap<Route, Objectives>()
  const scoreRoute = (route: Route): Objectives => {
    const known = scores.get(route)
    if (known) return known
    const { energy, cost, time, violations } = scheduleRoute(problem, route)
    if (violations.length > 0) throw new Error(`The solver made a route that breaks a rule: ${violations[0].rule}`)
    scores.set(route, { energy, cost, time })
    return { energy, cost, time }
  }
  return (routes) => ({ ...totalOf(routes.map(scoreRoute)), routes, unserved: unservedBy(problem, routes) })
}

function createReporter(
  { seconds: bound = Infinity, generations = Infinity }: Run['options'],
  started: number,
  toFront: (found: Route[][]) => Plan[],
  { onProgress, onGeneration }: Hooks
): Run['report'] {
  let due = 0
  return (generation, found, population = found) => {
    onGeneration?.(generation, population)
    const now = performance.now()
    if (!onProgress || now < due) return
    const seconds = (now - started) / 1000
    const share = Math.min(1, Math.max(seconds / bound, generation / (generations || 1)))
    onProgress({ share, seconds, generation, front: toFront(found()) })
    due = now + Math.max(LEAST_MS_BETWEEN_REPORTS, (performance.now() - now) / REPORTING_SHARE)
  }
}
