import { availableParallelism } from 'node:os'
import { placesOf } from '../model/day/day'
import { numberPairs } from '../model/plan/pairs'
import { frontOf, nonDominated } from '../model/plan/front'
import { LIMITS } from '../model/limits'
import { ordersOf, type Plan, type Route } from '../model/plan/plan'
import { offTheRoadsIn } from '../model/day/off-the-roads'
import { createProblem } from '../model/day/problem'
import { Refusal, parseOrRefuse } from '../model/refusal'
import { schedule } from '../model/plan/schedule'
import { THESIS_GENERATIONS, effortSeconds, searchOptionsSchema } from '../contract/search'
import type { Progress, SomeSearchOptions, Task } from '../contract/search'
import type { Engine, Run } from './engine'
import { remainderOf, withLocked } from './locks'
import { runNsga2 } from './nsga2/run'
import { createScorer } from './scorer'
import { runSearch } from './search/run'
import { thin } from './thin'

export interface Hooks {
  /** Aborting ends the search early; `solve` still returns what was found. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
  /** Called after every generation. The default engine's population is its front. */
  onGeneration?: (generation: number, population: () => Route[][]) => void
}

/** Each plan gives every unserved order its reason, so a day with thousands of them gets fewer plans. */
const MOST_UNSERVED_LISTED = 100_000
const LEAST_MS_BETWEEN_REPORTS = 250
/** Reports are spaced so that making them takes at most this share of the time. */
const REPORTING_SHARE = 0.04

/** Plans the day. The front is cheapest first, and every figure in it comes from the reference evaluator. */
export async function solve(task: Task, some: SomeSearchOptions = {}, hooks: Hooks = {}): Promise<Plan[]> {
  const started = performance.now()
  const { day, matrices, start = [] } = task
  const options = withBounds(some, day.orders.length)
  if (day.roads && matrices?.size !== placesOf(day).length)
    throw new Refusal('The day is on roads, and its road distances have not been worked out.')
  const problem = createProblem(day, task)
  const offTheRoads = offTheRoadsIn(problem)
  if (offTheRoads) throw new Refusal(offTheRoads)
  const previous = task.previous ?? start[0]?.routes
  const locked = numberPairs(task.locked ?? [], previous)
  const remainder = remainderOf(problem, locked)

  const score = createScorer(problem)
  const toFront = (found: Route[][]): Plan[] => {
    const front = frontOf(
      problem,
      found.map((routes) => score(withLocked(locked, routes), previous))
    )
    const most = Math.max(10, Math.floor(MOST_UNSERVED_LISTED / (front[0]?.unserved.length ?? 0)))
    return nonDominated(thin(front, Math.min(most, LIMITS.frontPlans)))
  }
  if (remainder.pairs === 0 || remainder.orders.length === 0) return toFront([[]])

  const engine = options.algorithm === 'tandem' || options.insertOnly ? runSearch : keepingStart(runNsga2)
  const toPlan = new Set(remainder.orders)
  const found = await engine({
    problem,
    matrices,
    remainder,
    lockedHours: schedule(problem, locked).time,
    start: start.map(({ routes }) =>
      routes.filter((route) => ordersOf(route).some((id) => toPlan.has(problem.nodeOf.get(id) ?? -1)))
    ),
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

/** The thesis's algorithms decode every tour anew, so the plans that they start from are kept beside theirs. */
function keepingStart(engine: Engine): Engine {
  return async (run) => {
    const { problem, remainder } = run
    const toPlan = new Set(remainder.orders)
    const kept = run.start
      .map((routes) => routes.map(({ stops, flights }) => ({ stops, flights })))
      .filter(
        (routes) =>
          routes.length <= remainder.pairs &&
          routes.flatMap(ordersOf).every((id) => toPlan.has(problem.nodeOf.get(id) ?? -1)) &&
          schedule(problem, routes).violations.length === 0
      )
    const report: Run['report'] = (generation, front, population = front) =>
      run.report(generation, () => [...kept, ...front()], population)
    return [...kept, ...(await engine({ ...run, report }))]
  }
}

function createReporter(
  { seconds: bound = Infinity, generations = Infinity }: Run['options'],
  started: number,
  toFront: (found: Route[][]) => Plan[],
  { onProgress, onGeneration }: Hooks
): Run['report'] {
  let due = 0
  let lastMs = 0
  return (generation, found, population = found) => {
    onGeneration?.(generation, population)
    const now = performance.now()
    if (!onProgress || now < due) return
    const seconds = (now - started) / 1000
    const share = Math.min(1, Math.max(seconds / bound, generation / (generations || 1)))
    onProgress({ share, seconds, generation, front: toFront(found()) })
    // One slow report, such as the first while its code is still being compiled, does not hold the next back.
    const ms = performance.now() - now
    due = now + Math.max(LEAST_MS_BETWEEN_REPORTS, Math.min(ms, lastMs) / REPORTING_SHARE)
    lastMs = ms
  }
}
