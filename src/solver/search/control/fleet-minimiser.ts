import { boundsOf } from '../../../model/plan/front'
import type { Random } from '../../../model/random'
import { createScalarisation } from '../bridge/scalarisation'
import { fewestUnserved } from './bounds'
import { createSnapshot, forEachOrder, type PlanSnapshot } from '../bridge/snapshot'
import type { Stepper } from '../bridge/stepper'
import type { Front } from './front'
import type { Budget, FleetJob, JobResult } from './job'

/** A try at beating the front as it stood, carried on from round to round. */
interface Attempt extends Pick<FleetJob, 'start' | 'pairs' | 'goal' | 'absences'> {
  against: string
}

/** Plans the jobs that try to serve more orders, or to do with fewer pairs an automatic fleet that was raised. */
export class FleetMinimiser {
  private attempts: Attempt[] = []

  constructor(
    private readonly front: Front,
    private readonly stepper: Stepper,
    private readonly random: Random
  ) {}

  /** None if the orders' weights show that nothing is to be gained. */
  jobs(threads: number, budget: Budget): FleetJob[] {
    const { front } = this
    if (this.attempts[0]?.against !== this.standing())
      this.attempts = Array.from({ length: threads }, () => this.newAttempt() ?? []).flat()
    const scalarisation = createScalarisation(boundsOf(front.plans).ideal, 0, Infinity, 0)
    return this.attempts.map((attempt) => ({
      ...attempt,
      kind: 'fleet',
      scalarisation,
      budget,
      seed: this.random.seed()
    }))
  }

  absorb(results: readonly JobResult[]): void {
    for (const [i, { last, found, absences }] of results.entries()) {
      for (const plan of found) this.front.offer(plan)
      if (absences) this.attempts[i] = { ...this.attempts[i], start: last, absences }
    }
  }

  private standing(): string {
    return `a loss of ${this.front.loss} with ${this.front.pairs} pairs`
  }

  private newAttempt(): Attempt | undefined {
    const { instance, servable } = this.stepper
    const { plans, pairs, fleet, loss } = this.front
    if (loss === 0 && pairs === fleet) return undefined
    const plan = plans[this.random.below(plans.length)]
    const common = { against: this.standing(), absences: new Int32Array(instance.loss.length) }
    // Every unserved order is a loss of at least 1, so their fewest is a bound on the loss too.
    if (pairs > fleet && fewestUnserved(instance, servable, pairs - 1) <= plan.unserved.length)
      return { ...common, start: withoutShortestRoute(plan), pairs: pairs - 1, goal: loss }
    const goal = fewestUnserved(instance, servable, pairs)
    return goal < loss ? { ...common, start: plan, pairs, goal } : undefined
  }
}

function withoutShortestRoute(plan: PlanSnapshot): PlanSnapshot {
  const [shortest, ...others] = [...plan.routes].sort((a, b) => a.stops.length - b.stops.length)
  const unserved = [...plan.unserved]
  forEachOrder(shortest, (order) => unserved.push(order))
  return createSnapshot(others, unserved)
}
