import type { Random } from '../../../model/random'
import type { Stepper } from '../bridge/stepper'
import { Chain, type ChainSettings, type Outcome } from './chain'
import { coarsen, coarseningOf, refine, type Coarsening } from './coarsening'
import { Front } from './front'
import type { AnnealJob, Budget, JobResult, Task } from './job'
import { scalarisationAt } from './targets'

/** The coarse level has a share of the rounds. Its routes' times are not yet the true ones, so it is lenient on them. */
const COARSE = { hot: 2.3, cold: 0.12, strictness: 0.8, share: 0.6 }
/** The fine level is hot enough to fit the light orders in, and too cool to regroup the routes. */
const FINE = { hot: 0.45, strictness: 3 }
/** The coarse plan is refined so many times on the way, so that the planner has a good plan to watch or to stop at. */
const REFINEMENTS = 6

/**
 * A long chain that anneals a coarse plan first, and then that plan with all its orders (after Walshaw, Annals of
 * Operations Research 131, 2004). A coarse plan has fewer orders and few flights, so its routes settle far sooner.
 */
export class TwoLevelChain implements Task {
  private chain: Chain
  private isCoarse = true
  private done = 0

  /** None if the day does not suit it, or if the coarse plan's orders do not fit the room that is left for them. */
  static create(
    settings: ChainSettings,
    front: Front,
    stepper: Stepper,
    random: Random
  ): TwoLevelChain | undefined {
    const coarsening = settings.rounds > 1 && coarseningOf(stepper.instance, stepper.servable, front.pairs)
    if (!coarsening) return undefined
    const scalarisation = scalarisationAt(front, settings.target)
    const start = front.bestFor(scalarisation, front.pairs)
    const coarseFront = new Front(stepper.instance, front.pairs, front.floorHours)
    coarseFront.offer(coarsen(stepper, coarsening, start, front.pairs, scalarisation))
    if (coarseFront.loss > front.loss) return undefined
    return new TwoLevelChain(settings, front, coarseFront, coarsening, stepper, random)
  }

  private constructor(
    readonly settings: ChainSettings,
    private readonly front: Front,
    private readonly coarseFront: Front,
    private readonly coarsening: Coarsening,
    private readonly stepper: Stepper,
    private readonly random: Random
  ) {
    const { hot, cold, strictness, share } = COARSE
    const target = { ...settings.target, strictness }
    const rounds = Math.floor(share * settings.rounds)
    this.chain = new Chain({ ...settings, target, hot, cold, rounds }, coarseFront, stepper.instance, random)
  }

  get isOver(): boolean {
    return !this.isCoarse && this.chain.isOver
  }

  get outcome(): Outcome | undefined {
    return this.chain.outcome
  }

  jobs(budget: Budget): AnnealJob[] {
    const loadShare = this.isCoarse ? this.coarsening.loadShare : 1
    return this.chain
      .jobs(budget)
      .map((job) => ({ ...job, scalarisation: { ...job.scalarisation, loadShare } }))
  }

  absorb(results: readonly JobResult[]): void {
    const { chain, front, settings, stepper } = this
    chain.absorb(results)
    if (!this.isCoarse) return
    this.coarseFront.prune()
    if (++this.done % Math.ceil(chain.settings.rounds / REFINEMENTS) > 0 && !chain.isOver) return

    const scalarisation = scalarisationAt(front, settings.target)
    const start = refine(stepper, this.coarsening, chain.plan, front.pairs, scalarisation)
    front.offer(start)
    // If windows or shifts leave no time for the light orders, the coarse level is of no use.
    if (!front.admits(start)) return this.beginFineLevel({})
    if (!chain.isOver) return
    const { hot, strictness } = FINE
    const target = { ...settings.target, strictness, start }
    this.beginFineLevel({ target, hot, keepsRouteCount: true, takesNoRoutes: true })
  }

  private beginFineLevel(changes: Partial<ChainSettings>): void {
    const { settings, front, stepper, random } = this
    const rounds = settings.rounds - this.done
    this.chain = new Chain({ ...settings, ...changes, rounds }, front, stepper.instance, random)
    this.isCoarse = false
  }
}
