import { LIMITS } from '../../model/limits'
import { thin } from '../thin'
import { valueOfPlan, type Aim } from './aim'
import { Archive } from './archive'
import type { Draft } from './draft'

/**
 * The best plans found. Serving more orders comes first, and then keeping an automatic fleet as small as
 * will do; only plans that are level on both compete on the objectives.
 */
export class Front {
  unserved = Infinity
  /** The pairs that a plan may use: the fleet's, or more if an automatic fleet had to be raised. */
  pairs = Infinity
  private readonly archive = new Archive<Draft>()

  /** No plan counts as faster than `floorHours`, when locked routes keep the day from ending sooner. */
  constructor(
    readonly fleet: number,
    readonly floorHours = 0
  ) {}

  get plans(): readonly Draft[] {
    return this.archive.items
  }

  get points(): Float64Array {
    return this.archive.toPoints()
  }

  /** Returns whether the plan was added. */
  offer(plan: Draft): boolean {
    const pairs = Math.max(this.fleet, plan.routes.length)
    const rank = plan.unserved.length - this.unserved || pairs - this.pairs
    if (rank > 0) return false
    if (rank < 0) {
      this.archive.reset([])
      this.unserved = plan.unserved.length
      this.pairs = pairs
    }
    return this.archive.offer(plan.time < this.floorHours ? { ...plan, time: this.floorHours } : plan)
  }

  /** Whether the plan is level with the front's on orders served and pairs used. */
  admits(plan: Draft): boolean {
    return plan.unserved.length === this.unserved && plan.routes.length <= this.pairs
  }

  bestFor(aim: Aim): Draft {
    const values = this.plans.map((plan) => valueOfPlan(aim, plan))
    return this.plans[values.indexOf(Math.min(...values))]
  }

  /** Keeps the work of a round bounded. */
  prune(): void {
    if (this.plans.length > 2 * LIMITS.frontPlans)
      this.archive.reset(thin(this.plans, 1.5 * LIMITS.frontPlans))
  }
}
