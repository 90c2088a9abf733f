import { boundsOf } from '../../../model/plan/front'
import type { Random } from '../../../model/random'
import { createScalarisation } from '../bridge/scalarisation'
import { fewestUnserved } from './bounds'
import { createSnapshot, forEachOrder, type PlanSnapshot } from '../bridge/snapshot'
import type { Stepper } from '../bridge/stepper'
import type { Front } from './front'
import type { Budget, FleetJob, JobResult, Task } from './job'

/** What one job of an attempt hands on to the next. */
type Progress = Pick<FleetJob, 'start' | 'pairs' | 'goal' | 'absences'>

/** A try at beating the front as it stood, carried on from turn to turn. */
class Attempt implements Task {
  constructor(
    readonly against: string,
    private job: Progress,
    private readonly front: Front,
    private readonly random: Random
  ) {}

  jobs(budget: Budget): FleetJob[] {
    const scalarisation = createScalarisation(boundsOf(this.front.plans).ideal, 0, Infinity, 0)
    return [{ ...this.job, kind: 'fleet', scalarisation, budget, seed: this.random.seed() }]
  }

  absorb([{ last, found, absences = this.job.absences }]: readonly JobResult[]): void {
    for (const plan of found) this.front.offer(plan)
    this.job = { ...this.job, start: last, absences }
  }
}

/** Tries to serve more orders, or to do with fewer pairs an automatic fleet that was raised. */
export class FleetMinimiser {
  private attempts: Attempt[] = []

  constructor(
    private readonly front: Front,
    private readonly stepper: Stepper,
    private readonly random: Random
  ) {}

  /** None if the orders' weights show that nothing is to be gained. */
  nextTask(underWay: readonly Task[]): Task | undefined {
    const standing = this.standing()
    this.attempts = this.attempts.filter(({ against }) => against === standing)
    const resting = this.attempts.find((attempt) => !underWay.includes(attempt))
    if (resting) return resting
    const job = this.firstJob()
    const attempt = job && new Attempt(standing, job, this.front, this.random)
    if (attempt) this.attempts.push(attempt)
    return attempt
  }

  private standing(): string {
    return `a loss of ${this.front.loss} with ${this.front.pairs} pairs`
  }

  private firstJob(): Progress | undefined {
    const { instance, servable } = this.stepper
    const { plans, pairs, fleet, loss } = this.front
    if (loss === 0 && pairs === fleet) return undefined
    const plan = this.random.oneOf(plans)
    const absences = new Int32Array(instance.loss.length)
    // Every unserved order is a loss of at least 1, so their fewest is a bound on the loss too.
    if (pairs > fleet && fewestUnserved(instance, servable, pairs - 1) <= plan.unserved.length)
      return { absences, start: withoutShortestRoute(plan), pairs: pairs - 1, goal: loss }
    const goal = fewestUnserved(instance, servable, pairs)
    return goal < loss ? { absences, start: plan, pairs, goal } : undefined
  }
}

function withoutShortestRoute(plan: PlanSnapshot): PlanSnapshot {
  const [shortest, ...others] = [...plan.routes].sort((a, b) => a.stops.length - b.stops.length)
  const unserved = [...plan.unserved]
  forEachOrder(shortest, (order) => unserved.push(order))
  return createSnapshot(others, unserved)
}
