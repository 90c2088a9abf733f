import type { Aim } from './aim'
import type { Draft } from './draft'

/** A job's length: a number of steps, which repeats exactly, or a time. */
export type Budget = { steps: number } | { ms: number }

interface CommonJob {
  start: Draft
  pairs: number
  aim: Aim
  budget: Budget
  seed: number
}

/** Improves a plan for an aim. */
export interface AnnealJob extends CommonJob {
  kind: 'anneal'
  /** Temperatures at the job's start and end, in `Stepper.unit`s. */
  heat: [from: number, to: number]
  /** A change to the number of routes, made first. */
  opening?: 'spread' | 'consolidate'
  /** Whether it keeps to one district of the day. */
  isLocal?: boolean
  /** The points of the front so far. Plans that it covers are not worth sending back. */
  front: Float64Array
}

/** Tries to serve more orders with the pairs given. */
export interface SqueezeJob extends CommonJob {
  kind: 'squeeze'
  /** By node: for how many steps the order has been left out so far. */
  absences: Int32Array
  /** The job ends when only this many orders are unserved. */
  goal: number
}

export type Job = AnnealJob | SqueezeJob

export interface Outcome {
  /** Where the job ended, for the next to carry on from. */
  last: Draft
  /** Plans that may belong on the front. */
  found: Draft[]
  steps: number
  absences?: Int32Array
}

/** Steps between looks at the clock, and between changes of temperature. */
export const BATCH = 32

/** Starts the clock. The function returned gives the share of the budget that is spent after so many steps. */
export function meter(budget: Budget): (steps: number) => number {
  const started = performance.now()
  return 'steps' in budget ? (steps) => steps / budget.steps : () => (performance.now() - started) / budget.ms
}
