import type { Budget } from './job'

/**
 * A timed job is short, so that many targets get a turn and districts soon get new borders. One scheduler hands out
 * the jobs of all threads, and takes longer over a larger plan, so a job lasts this long for each thread.
 */
const JOB_MS = { perOrder: 0.018, least: 8 }
/** The front that the planner watches is renewed only as jobs end. */
const MOST_JOB_MS = 250
/** A guess at a thread's speed, for the chains that must be laid out before it has been measured. */
const STEPS_PER_MS = 100

/** A job that is counted in steps reworks every order several times. */
const STEPS_PER_ORDER = 8
/**
 * The orders that such a job allows for. It stops growing at `usual`, so that more plans get a turn, until the day
 * is so large that loading a plan would take much of the job.
 */
const JOB_SIZE = { least: 60, usual: 300, leastShare: 0.25, most: 700 }

/**
 * Paces a search, which it measures in rounds: as many jobs as there are threads. Bounded by a number of rounds,
 * nothing that it says depends on the clock.
 */
export class Rounds {
  /** Of one thread. */
  stepsPerRound: number

  private readonly jobMs: number
  private msPerRound: number
  private jobsBegun = 0
  private jobsEnded = 0
  private lastEnded = 0
  private stepsSince = 0
  /** How many rounds the estimates rest on. The first guess counts as one. */
  private measured = 1

  constructor(
    orders: number,
    readonly threads: number,
    private readonly count: number | undefined,
    private readonly deadline: number
  ) {
    const { least, usual, leastShare, most } = JOB_SIZE
    const size = Math.min(most, Math.max(least, Math.min(orders, usual), Math.round(leastShare * orders)))
    this.jobMs = Math.min(MOST_JOB_MS, threads * Math.max(JOB_MS.least, JOB_MS.perOrder * orders))
    this.msPerRound = this.jobMs
    this.stepsPerRound = count === undefined ? STEPS_PER_MS * this.jobMs : STEPS_PER_ORDER * size
  }

  /** The round to which the next job belongs, from 0. */
  get current(): number {
    return Math.floor(this.jobsBegun / this.threads)
  }

  /** How many rounds' jobs have ended. */
  get done(): number {
    return Math.floor(this.jobsEnded / this.threads)
  }

  /** The current round included. An estimate, in a search bounded by time. */
  get left(): number {
    return this.count === undefined ? this.msLeft / this.msPerRound : this.count - this.current
  }

  /** How much of the search is over, from 0 to 1. */
  get share(): number {
    return this.current / (this.current + this.left)
  }

  /** Whether it is too late to begin a job. */
  get isOver(): boolean {
    return this.left <= 0 || this.msLeft <= 0
  }

  /** Of a job that begins now. The deadline may have passed since `isOver` was asked. */
  get budget(): Budget {
    return this.count === undefined
      ? { ms: Math.max(0, Math.min(this.jobMs, this.msLeft)) }
      : { steps: this.stepsPerRound }
  }

  beginJobs(count: number): void {
    this.jobsBegun += count
  }

  endJob(steps: number): void {
    this.stepsSince += steps
    if (++this.jobsEnded % this.threads > 0) return
    const now = performance.now()
    const ms = now - this.lastEnded
    // The first round also waits for the threads to start. One that is shorter than a job had a fleet job which met
    // its goal early, and a long chain that was laid out by such rounds would outlast the search.
    if (this.count === undefined && this.done > 1 && ms >= this.jobMs) {
      const weight = Math.max(0.03, 1 / ++this.measured)
      this.msPerRound += weight * (ms - this.msPerRound)
      this.stepsPerRound += weight * (this.stepsSince / this.threads - this.stepsPerRound)
    }
    this.lastEnded = now
    this.stepsSince = 0
  }

  private get msLeft(): number {
    return this.deadline - performance.now()
  }
}
