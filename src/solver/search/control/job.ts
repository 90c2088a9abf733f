import type { Scalarisation } from '../bridge/scalarisation'
import type { PlanSnapshot } from '../bridge/snapshot'

/** A job's length: a number of steps, which repeats exactly, or a time. */
export type Budget = { steps: number } | { ms: number }

interface CommonJob {
  start: PlanSnapshot
  /** The most routes that its plans may have. */
  pairs: number
  scalarisation: Scalarisation
  budget: Budget
  seed: number
}

/** Improves a plan for one scalarisation. */
export interface AnnealJob extends CommonJob {
  kind: 'anneal'
  /** Temperatures at the job's start and end, in `Stepper.unit`s. */
  heat: [from: number, to: number]
  /** A change to the number of routes, made first. */
  routeCount?: 'more' | 'fewer'
  /** Whether it keeps to the orders around one seed. */
  isLocal?: boolean
  /** Whether the whole plan, of which `start` may be a district, has many trucks and they are full. */
  hasManyFullTrucks?: boolean
  /** The points of the front so far. Plans that it covers are not worth sending back. */
  front: Float64Array
}

/** Tries to serve more orders with the pairs given. */
export interface FleetJob extends CommonJob {
  kind: 'fleet'
  /** By node: for how many steps the order has been left out so far. */
  absences: Int32Array
  /** The job ends when the loss of the unserved orders is down to this. */
  goal: number
}

/** What one thread does at a time. */
export type SearchJob = AnnealJob | FleetJob

export interface JobResult {
  /** Where the job ended, for the next to carry on from. */
  last: PlanSnapshot
  /** Plans that may belong on the front. */
  found: PlanSnapshot[]
  steps: number
  absences?: Int32Array
}

/** Work that is done in turns, such as a chain. A turn is a job for each of the task's threads. */
export interface Task {
  /** The next turn's jobs. */
  jobs(budget: Budget): SearchJob[]
  /** Takes their results, and offers their finds to the front. */
  absorb(results: readonly JobResult[]): void
}

/** Steps between looks at the clock, and between changes of temperature. */
export const BATCH = 32

/** Starts the clock. The function returned gives the share of the budget that is spent after so many steps. */
export function meter(budget: Budget): (steps: number) => number {
  const started = performance.now()
  return 'steps' in budget ? (steps) => steps / budget.steps : () => (performance.now() - started) / budget.ms
}
