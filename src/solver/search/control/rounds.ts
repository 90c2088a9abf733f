import type { Budget } from './job'

// A round's job is long enough to rework every order several times, and short enough to stop promptly.
const STEPS_PER_ORDER = 8
const MS_PER_ORDER = 0.35
/** A guess at a thread's speed, for the chains that must be laid out before it has been measured. */
const STEPS_PER_MS = 100
const [FEWEST_ORDERS, MOST_ORDERS] = [60, 700]

/** Paces a search. Bounded by a number of rounds, nothing that it says depends on the clock. */
export class Rounds {
  done = 0
  /** This round included. An estimate, in a search bounded by time. */
  left = 0
  budget: Budget
  /** Of one thread. */
  stepsPerRound: number

  private readonly jobMs: number
  private msPerRound: number
  private begun = 0

  constructor(
    orders: number,
    private readonly count: number | undefined,
    private readonly deadline: number
  ) {
    const size = Math.min(MOST_ORDERS, Math.max(FEWEST_ORDERS, orders))
    this.msPerRound = this.jobMs = MS_PER_ORDER * size
    this.stepsPerRound = count === undefined ? STEPS_PER_MS * this.jobMs : STEPS_PER_ORDER * size
    this.budget = { steps: this.stepsPerRound }
  }

  /** How much of the search is over, from 0 to 1. */
  get share(): number {
    return this.done / (this.done + this.left)
  }

  /** Returns false when the search is over. */
  begin(): boolean {
    this.begun = performance.now()
    const msLeft = this.deadline - this.begun
    if (this.count === undefined) this.budget = { ms: Math.min(this.jobMs, msLeft) }
    this.left = this.count === undefined ? msLeft / this.msPerRound : this.count - this.done
    return this.left > 0 && msLeft > 0
  }

  end(steps: number): void {
    this.done++
    // The first round also waits for the threads to start.
    if (this.count !== undefined || this.done === 1) return
    const weight = Math.max(0.1, 1 / this.done)
    this.msPerRound += weight * (performance.now() - this.begun - this.msPerRound)
    this.stepsPerRound += weight * (steps - this.stepsPerRound)
  }
}
