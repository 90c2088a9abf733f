import { boundsOf } from '../../../model/plan/front'
import type { Random } from '../../../model/random'
import type { Instance } from '../bridge/instance'
import { createScalarisation } from '../bridge/scalarisation'
import type { PlanSnapshot } from '../bridge/snapshot'
import { COLD } from './chain'
import type { Front } from './front'
import type { Budget, JobResult, SearchJob, Task } from './job'

/** The share of the fastest plan's time to which an attempt limits every route. */
const LIMIT = 0.995
/** The heat at which a plan that it has found is annealed. */
const WARM = 0.4

/** A try at keeping to a limit, carried on from turn to turn. */
interface Attempt {
  limitHours: number
  start: PlanSnapshot
  absences: Int32Array
}

/**
 * Seeks a plan faster than the front's fastest. Where several routes must all get longer before the longest can get
 * shorter, no price on time leads there. So it limits every route's time, and has the fleet minimisation find places
 * for the orders that this leaves out. That heeds no cost, so a plan that it finds is next annealed within its time.
 */
export class TimeMinimiser implements Task {
  private attempt?: Attempt
  private found?: PlanSnapshot

  constructor(
    private readonly front: Front,
    private readonly instance: Instance,
    private readonly random: Random
  ) {}

  /** Whether it has a plan that waits to be annealed. */
  get hasFound(): boolean {
    return this.found !== undefined
  }

  jobs(budget: Budget): [SearchJob] {
    const { front, found } = this
    const blend = createScalarisation(boundsOf(front.plans).ideal, 0.5, Infinity, 0)
    const common = { pairs: front.pairsAtFastEnd, budget, seed: this.random.seed() }
    if (found) {
      const scalarisation = { ...blend, limitHours: found.time }
      return [
        {
          ...common,
          kind: 'anneal',
          start: found,
          scalarisation,
          heat: [WARM, COLD],
          front: front.points
        }
      ]
    }
    const { limitHours, start, absences } = this.currentAttempt()
    return [
      {
        ...common,
        kind: 'fleet',
        start,
        scalarisation: { ...blend, limitHours },
        absences,
        goal: front.loss
      }
    ]
  }

  absorb([{ last, found, absences }]: readonly JobResult[]): void {
    const isAdded = found.map((plan) => this.front.offer(plan)).includes(true)
    this.found = absences && isAdded ? found[0] : undefined
    if (this.attempt && absences)
      this.attempt = isAdded ? undefined : { ...this.attempt, start: last, absences }
  }

  /** An attempt lasts until the front has a plan that keeps to its limit, or loses the one that set it. */
  private currentAttempt(): Attempt {
    const { fastest } = this.front
    const limitHours = LIMIT * fastest.time
    if (!this.attempt || fastest.time <= this.attempt.limitHours || limitHours > this.attempt.limitHours)
      this.attempt = { limitHours, start: fastest, absences: new Int32Array(this.instance.loss.length) }
    return this.attempt
  }
}
