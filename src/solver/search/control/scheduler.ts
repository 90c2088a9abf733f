import type { Weights } from '../../../model/plan/pick'
import type { Random } from '../../../model/random'
import type { Instance } from '../bridge/instance'
import { Chain, type ChainSettings } from './chain'
import { mostDistricts } from './districts'
import type { Front } from './front'
import { FrontRegions } from './front-regions'
import type { AnnealJob, JobResult } from './job'
import type { Rounds } from './rounds'
import { FASTEST, UNHURRIED, drawNear, drawTarget, targetAt, type Pace, type Target } from './targets'

/** Heats, in `Stepper.unit`s. A hot start melts a plan's grouping of routes; a warm one keeps most of it. */
const [HOT, WARM] = [3, 1.5]
const SKETCHES: [Pace, energyShare: number][] = [
  [FASTEST, 0.5],
  [UNHURRIED, 0],
  [FASTEST, 0.5],
  [UNHURRIED, 1]
]
const EXPLORED_PACES = [
  FASTEST,
  UNHURRIED,
  0.15,
  FASTEST,
  0.55,
  0.33,
  FASTEST,
  UNHURRIED,
  0.75,
  FASTEST,
  0.44,
  0.24
]
/** The share of the search that explores. A focus has only one place on the front to polish. */
const [EXPLORING, EXPLORING_A_FOCUS] = [0.72, 0.92]
/** The share of polishing chains that keep to the orders around one seed. */
const LOCAL_RATE = 0.7

/** A chain under way. `region` is the region of the front that it polishes. */
interface Running {
  chain: Chain
  region?: number
  jobCount?: number
}

/**
 * Decides what the threads anneal next. A search sketches the front's ends, so that there is soon something
 * to show; then explores, in long hot chains that each find a grouping of routes afresh; and then polishes,
 * in short chains from the best plan for each of many targets.
 */
export class Scheduler {
  private running: Running[] = []
  private readonly regions: FrontRegions
  private readonly sketches: Target[]
  private explored = 0

  constructor(
    private readonly front: Front,
    private readonly rounds: Rounds,
    private readonly instance: Instance,
    private readonly random: Random,
    private readonly focus?: Weights
  ) {
    this.regions = new FrontRegions(random)
    // A focus on several objectives is a position between the front's ends, so it needs them too.
    const hasOneAim = focus && Object.values(focus).filter(Boolean).length === 1
    this.sketches = hasOneAim
      ? []
      : SKETCHES.map(([pace, energyShare]) => targetAt(pace, energyShare, random))
  }

  /** One round's jobs. */
  jobs(threads: number): AnnealJob[] {
    const running = (this.running = this.running.filter(({ chain }) => !chain.isOver))
    const idle = (): number => running.reduce((left, { chain }) => left - chain.settings.threads, threads)
    while (idle() > 0) running.push(this.nextChain(idle()))
    return running.flatMap((one) => {
      const jobs = one.chain.jobs(this.rounds.budget)
      one.jobCount = jobs.length
      return jobs
    })
  }

  absorb(results: readonly JobResult[]): void {
    const left = [...results]
    for (const { chain, region, jobCount } of this.running) {
      const gain = chain.absorb(left.splice(0, jobCount))
      if (region !== undefined) this.regions.credit(region, gain)
    }
  }

  private nextChain(idleThreads: number): Running {
    const target = this.sketches.shift()
    if (target) return { chain: this.begin({ target, hot: 0.33, rounds: 1, threads: 1 }) }
    return this.exploration(idleThreads) ?? this.polish()
  }

  /** None once the time for exploring is nearly over. */
  private exploration(idleThreads: number): Running | undefined {
    const { done, left, stepsPerRound } = this.rounds
    const threads = Math.min(idleThreads, mostDistricts(this.instance, this.front.plans[0]))
    const allRounds = (this.focus ? EXPLORING_A_FOCUS : EXPLORING) * (done + left)
    const wanted = this.stepsToExplore(allRounds * stepsPerRound) / stepsPerRound / threads
    const roundsLeft = allRounds - done
    if (roundsLeft < Math.max(1, Math.min(wanted, allRounds) / 3)) return undefined

    const rounds = Math.ceil(roundsLeft / Math.max(1, Math.round(roundsLeft / wanted)))
    // Later chains start cooler, to keep more of what was found; so does one too short to settle.
    const hot = HOT * (WARM / HOT) ** (done / allRounds) * Math.min(1, 0.1 + (3 * rounds) / wanted)
    const target = this.target(EXPLORED_PACES[this.explored++ % EXPLORED_PACES.length])
    return { chain: this.begin({ target, hot, rounds, threads }) }
  }

  /**
   * The length of one exploration, of `allSteps` for each thread. With a handful of routes, the luck of their
   * grouping decides, so many short chains beat a few long ones. On larger days the luck evens out.
   */
  private stepsToExplore(allSteps: number): number {
    const nodes = this.instance.orders.length + 1
    const perOrder = (this.focus ? 1500 : 45) * Math.max(1, nodes / 200) ** 1.6
    return nodes * perOrder * Math.sqrt(Math.max(1, allSteps / nodes / 2000))
  }

  private polish(): Running {
    const { random } = this
    const { region, pace } = this.regions.draw()
    const isLocal = random.next() < LOCAL_RATE
    const hot = (isLocal ? 1 : 1 / 3) / 3 ** random.next()
    const keepsRouteCount = random.next() >= 0.1
    return {
      chain: this.begin({ target: this.target(pace), hot, rounds: 1, threads: 1, isLocal, keepsRouteCount }),
      region
    }
  }

  /** A focus overrules the pace. */
  private target(pace: Pace): Target {
    return this.focus
      ? drawNear(this.front, this.focus, this.random)
      : drawTarget(this.front, pace, this.random)
  }

  private begin(settings: ChainSettings): Chain {
    return new Chain(settings, this.front, this.instance, this.random)
  }
}
