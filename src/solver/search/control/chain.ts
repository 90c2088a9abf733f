import type { Random } from '../../../model/random'
import type { Instance } from '../bridge/instance'
import { valueOf, type Scalarisation } from '../bridge/scalarisation'
import type { PlanSnapshot } from '../bridge/snapshot'
import { MANY_PAIRS, wouldBeFull } from './bounds'
import { joinDistricts, splitIntoDistricts } from './districts'
import type { Front } from './front'
import type { AnnealJob, Budget, JobResult, Task } from './job'
import { exchangeRoutes } from './route-exchange'
import { FASTEST, scalarisationAt, type Target } from './targets'

/** The heat at which a chain ends unless it says otherwise, in `Stepper.unit`s. */
export const COLD = 0.04
/** How much slower than its average a chain cools halfway, where the grouping of its routes settles. */
const SLOWER_HALFWAY = 0.4
/** How many plans of the front a chain's first plan may take routes from. */
const DONORS = 20
/** A front that covers every plan. A district alone is no plan, so its job is to send none back. */
const COVERS_ALL = new Float64Array(3)

export interface ChainSettings {
  target: Target
  /** The heats at which it starts and ends. */
  hot: number
  cold?: number
  rounds: number
  /** How many threads it has. With more than one, each takes a district. */
  threads: number
  isLocal?: boolean
  /** Whether it groups a large day's routes afresh. */
  isLong?: boolean
  /** Whether it must leave the number of routes to its steps. */
  keepsRouteCount?: boolean
  /** Whether it takes no routes from the front, where a better plan would replace a fresh grouping whole. */
  takesNoRoutes?: boolean
  /** The share of chains like it that get a follow-up, then the share of those that get another, and so on. */
  followUpRates?: readonly number[]
}

/** How a chain ended. */
export interface Outcome {
  settings: ChainSettings
  plan: PlanSnapshot
  /** How much worse the plan is, for the chain's target, than the front's best with no more routes. */
  shortfall: number
}

/** One annealing, from its target's own plan or else the front's best for it. It takes one turn in each of its rounds. */
export class Chain implements Task {
  /** Where its last turn ended. */
  plan: PlanSnapshot
  private done = 0
  private scalarisation: Scalarisation
  private readonly hasManyFullTrucks: boolean

  constructor(
    readonly settings: ChainSettings,
    private readonly front: Front,
    private readonly instance: Instance,
    private readonly random: Random
  ) {
    this.scalarisation = scalarisationAt(front, settings.target)
    const limits = {
      pairs: settings.target.pairs ?? front.pairs,
      byType: instance.types.map(({ count }) => count)
    }
    const routeOf = new Int32Array(instance.loss.length)
    this.plan = settings.target.start ?? front.bestFor(this.scalarisation, limits.pairs)
    for (let i = 0; i < (settings.takesNoRoutes ? 0 : DONORS); i++) {
      const donor = random.oneOf(front.plans)
      this.plan = exchangeRoutes(this.plan, donor, this.scalarisation, limits, routeOf)
    }
    front.offer(this.plan)
    const pairs = this.plan.routes.length
    this.hasManyFullTrucks = pairs >= MANY_PAIRS && wouldBeFull(instance, instance.orders, pairs)
  }

  /** It also ends once the front serves more orders than its plan, or needs fewer pairs. */
  get isOver(): boolean {
    return this.done === this.settings.rounds || !this.front.admits(this.plan)
  }

  /** None if the front has since come to serve more orders, or to need fewer pairs. */
  get outcome(): Outcome | undefined {
    const { settings, plan, front, scalarisation } = this
    if (!front.admits(plan)) return undefined
    const best = front.bestFor(scalarisation, Math.max(plan.routes.length, front.fewestPairs))
    return { settings, plan, shortfall: valueOf(scalarisation, plan) - valueOf(scalarisation, best) }
  }

  jobs(budget: Budget): AnnealJob[] {
    const { front, plan, done, random } = this
    const { target, hot, cold = COLD, rounds, threads, isLocal, keepsRouteCount } = this.settings
    const scalarisation = (this.scalarisation = scalarisationAt(front, target))
    const heatAt = (round: number): number => hot * (cold / hot) ** cooledAfter(round / rounds)
    const pairs = target.pairs ?? (target.pace <= FASTEST ? front.pairsAtFastEnd : front.pairs)
    const idlePairs = Math.max(0, pairs - plan.routes.length)
    const districts = splitIntoDistricts(this.instance, plan, threads, random)
    return districts.map((start, i) => ({
      kind: 'anneal',
      start,
      pairs: start.routes.length + (i === 0 ? idlePairs : 0),
      scalarisation: { ...scalarisation, perHourOver: scalarisation.perHourOver / districts.length },
      heat: [heatAt(done), heatAt(done + 1)],
      routeCount: done === 0 && i === 0 && !keepsRouteCount ? this.routeCount() : undefined,
      isLocal,
      hasManyFullTrucks: this.hasManyFullTrucks,
      front: districts.length === 1 ? front.points : COVERS_ALL,
      budget,
      seed: random.seed()
    }))
  }

  absorb(results: readonly JobResult[]): void {
    this.plan = joinDistricts(results.map(({ last }) => last))
    this.done++
    const found = results.length === 1 ? results[0].found : [this.plan]
    for (const plan of found) this.front.offer(plan)
  }

  /** More routes if the work cannot fit under the cap; else, more often than not, fewer if it might. */
  private routeCount(): AnnealJob['routeCount'] {
    const { routes } = this.plan
    const { capHours } = this.scalarisation
    const hours = routes.reduce((sum, { time }) => sum + time, 0)
    const luck = this.random.next()
    if (this.settings.target.pace <= FASTEST || hours > routes.length * capHours * (0.9 + 0.15 * luck))
      return 'more'
    return luck < 0.7 && hours < (routes.length - 1) * capHours * 1.15 ? 'fewer' : undefined
  }
}

/** How far a chain has cooled after a share of its rounds, from 0 to 1 on a logarithmic scale. */
function cooledAfter(share: number): number {
  return share + (SLOWER_HALFWAY * Math.sin(2 * Math.PI * share)) / (2 * Math.PI)
}
