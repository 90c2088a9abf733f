import { LIMITS } from '../../../model/limits'
import { thin } from '../../thin'
import type { Instance } from '../bridge/instance'
import { valueOf, type Scalarisation } from '../bridge/scalarisation'
import type { PlanSnapshot } from '../bridge/snapshot'
import { Archive } from './archive'

/** With any number of pairs, plans that cost more than this many times the cheapest are left out. */
const MOST_COST_RATIO = 2

/**
 * The best plans found. The least loss of unserved orders comes first, and then keeping an automatic fleet as small
 * as will do; only plans that are level on both compete on the objectives.
 */
export class Front {
  loss = Infinity
  /** The pairs that a plan may use: the fleet's, or more if an automatic fleet had to be raised. */
  pairs = Infinity
  private readonly archive = new Archive<PlanSnapshot>()

  /** `fleet` is infinite for any number of pairs. No plan counts as faster than `floorHours`, a locked route's time. */
  constructor(
    private readonly instance: Instance,
    readonly fleet: number,
    readonly floorHours = 0
  ) {}

  get plans(): readonly PlanSnapshot[] {
    return this.archive.items
  }

  get points(): Float64Array {
    return this.archive.toPoints()
  }

  /** Only then is a faster plan hard to find. With any number of pairs, another pair is mostly the easier way to one. */
  get hasLimitedFleet(): boolean {
    return this.fleet < Infinity
  }

  get fastest(): PlanSnapshot {
    return this.fastestWith()
  }

  /** Of the plans with no more than `pairs` routes, or if there are none, of those with the fewest. */
  fastestWith(pairs = Infinity): PlanSnapshot {
    const most = Math.max(pairs, this.fewestPairs)
    return this.plans
      .filter(({ routes }) => routes.length <= most)
      .reduce((a, b) => (b.time < a.time ? b : a))
  }

  /** The pairs that a search for the fastest plan may use. With any number, that is as many as its cost allows. */
  get pairsAtFastEnd(): number {
    if (this.hasLimitedFleet) return this.pairs
    const { fastest, cheapest } = this
    const added = fastest.routes.length - cheapest.routes.length
    const perPair =
      added > 0 ? (fastest.cost - cheapest.cost) / added : cheapest.cost / (2 * cheapest.routes.length)
    const affordable = Math.floor((MOST_COST_RATIO * cheapest.cost - fastest.cost) / perPair) || 0
    // The estimate is rough, so the fleet grows by half at most at a time.
    return fastest.routes.length + Math.max(0, Math.min(affordable, Math.ceil(fastest.routes.length / 2)))
  }

  get fewestPairs(): number {
    return Math.min(...this.plans.map(({ routes }) => routes.length))
  }

  private get cheapest(): PlanSnapshot {
    return this.plans.reduce((a, b) => (b.cost < a.cost ? b : a))
  }

  /** Returns whether the plan was added. */
  offer(plan: PlanSnapshot): boolean {
    const [loss, pairs] = [this.instance.lossOf(plan.unserved), Math.max(this.fleet, plan.routes.length)]
    const rank = loss - this.loss || (pairs === this.pairs ? 0 : pairs - this.pairs)
    if (rank > 0) return false
    if (rank < 0) {
      this.archive.reset([])
      this.loss = loss
      this.pairs = pairs
    }
    return this.archive.offer(plan.time < this.floorHours ? { ...plan, time: this.floorHours } : plan)
  }

  /** Whether the plan is level with the front's on orders served and pairs used. */
  admits(plan: PlanSnapshot): boolean {
    return this.instance.lossOf(plan.unserved) === this.loss && plan.routes.length <= this.pairs
  }

  /** Among the plans with no more than `pairs` routes, of which there must be one. */
  bestFor(scalarisation: Scalarisation, pairs: number): PlanSnapshot {
    const values = this.plans.map((plan) =>
      plan.routes.length > pairs ? Infinity : valueOf(scalarisation, plan)
    )
    return this.plans[values.indexOf(Math.min(...values))]
  }

  /** Drops the plans that are too dear, and keeps the work of a round bounded. */
  prune(): void {
    const mostCost = this.hasLimitedFleet ? Infinity : MOST_COST_RATIO * this.cheapest.cost
    const kept = this.plans.filter(({ cost }) => cost <= mostCost)
    if (kept.length > 2 * LIMITS.frontPlans) this.archive.reset(thin(kept, 1.5 * LIMITS.frontPlans))
    else if (kept.length < this.plans.length) this.archive.reset(kept)
  }
}
