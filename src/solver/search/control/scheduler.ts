import type { Weights } from '../../../model/plan/pick'
import type { Random } from '../../../model/random'
import type { Instance } from '../bridge/instance'
import { Chain, type ChainSettings } from './chain'
import { mostDistricts } from './districts'
import type { Front } from './front'
import type { JobResult, SearchJob } from './job'
import { drawPolishing } from './polishing'
import type { Rounds } from './rounds'
import { FASTEST, UNHURRIED, drawNear, drawTarget, targetAt, type Pace, type Target } from './targets'
import { TimeMinimiser } from './time-minimiser'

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
const [EXPLORING, EXPLORING_A_FOCUS] = [0.5, 0.92]
/**
 * A large day has no time to group its routes afresh for each target. So one chain near the fast end takes a share
 * of the exploring, and the others keep most of its grouping by starting with only `heatLeft` of their heat.
 */
const LONG_CHAIN = { fewestOrders: 400, pace: 0.1, hot: 2, share: 0.6, heatLeft: 0.3 }
/** The share of polishing jobs that go to the time minimiser. */
const TIME_MINIMISER_RATE = 0.06

/** A chain under way, with the number of jobs that it has in this round. */
interface Running {
  chain: Chain
  jobCount: number
}

/**
 * Decides what the threads anneal next. A search sketches the front's ends, so that there is soon something
 * to show; then explores, in long hot chains that each find a grouping of routes afresh; and then polishes,
 * in short chains from the best plan for each of many targets, while the time minimiser has a few of the jobs.
 */
export class Scheduler {
  private running: Running[] = []
  private readonly sketches: Target[]
  private readonly timeMinimiser: TimeMinimiser
  /** Whether the time minimiser has this round's last job. */
  private minimisesTime = false
  private readonly isLarge: boolean
  private needsLongChain: boolean
  private explored = 0

  constructor(
    private readonly front: Front,
    private readonly rounds: Rounds,
    private readonly instance: Instance,
    private readonly random: Random,
    private readonly focus?: Weights
  ) {
    this.timeMinimiser = new TimeMinimiser(front, instance, random)
    this.isLarge = this.needsLongChain = !focus && instance.orders.length >= LONG_CHAIN.fewestOrders
    // A focus on several objectives is a position between the front's ends, so it needs them too.
    const hasOneAim = focus && Object.values(focus).filter(Boolean).length === 1
    this.sketches = hasOneAim
      ? []
      : SKETCHES.map(([pace, energyShare]) => targetAt(pace, energyShare, random))
  }

  /** One round's jobs. */
  jobs(threads: number): SearchJob[] {
    const { front, instance, random, focus } = this
    const { budget } = this.rounds
    const chains = this.running.map(({ chain }) => chain).filter((chain) => !chain.isOver)
    const busy = (): number =>
      chains.reduce((sum, { settings }) => sum + settings.threads, Number(this.minimisesTime))
    this.minimisesTime = false
    while (busy() < threads) {
      const early = this.sketch() ?? this.exploration(threads - busy())
      if (!early && this.isTimeMinimisersTurn()) this.minimisesTime = true
      else
        chains.push(
          new Chain(
            early ?? drawPolishing(front, instance.orders.length, random, focus),
            front,
            instance,
            random
          )
        )
    }
    const jobs = chains.map((chain) => chain.jobs(budget))
    this.running = chains.map((chain, i) => ({ chain, jobCount: jobs[i].length }))
    return [...jobs.flat(), ...(this.minimisesTime ? [this.timeMinimiser.job(budget)] : [])]
  }

  absorb(results: readonly JobResult[]): void {
    const left = [...results]
    for (const { chain, jobCount } of this.running) chain.absorb(left.splice(0, jobCount))
    if (this.minimisesTime) this.timeMinimiser.absorb(left[0])
  }

  private sketch(): ChainSettings | undefined {
    const target = this.sketches.shift()
    return target && { target, hot: 0.33, rounds: 1, threads: 1 }
  }

  /** None once the time for exploring is nearly over. */
  private exploration(idleThreads: number): ChainSettings | undefined {
    const { done, left, stepsPerRound } = this.rounds
    const threads = Math.min(idleThreads, mostDistricts(this.instance, this.front.plans[0]))
    const allRounds = (this.focus ? EXPLORING_A_FOCUS : EXPLORING) * (done + left)
    const wanted = this.stepsToExplore(allRounds * stepsPerRound) / stepsPerRound / threads
    const roundsLeft = allRounds - done
    if (roundsLeft < Math.max(1, Math.min(wanted, allRounds) / 3)) return undefined

    if (this.needsLongChain) {
      this.needsLongChain = false
      const { pace, hot, share } = LONG_CHAIN
      return { target: targetAt(pace, 0.5, this.random), hot, rounds: Math.ceil(share * roundsLeft), threads }
    }
    const rounds = Math.ceil(roundsLeft / Math.max(1, Math.round(roundsLeft / wanted)))
    // Later chains start cooler, to keep more of what was found; so does one too short to settle.
    const cooling = (WARM / HOT) ** (done / allRounds) * Math.min(1, 0.1 + (3 * rounds) / wanted)
    const hot = HOT * cooling * (this.isLarge ? LONG_CHAIN.heatLeft : 1)
    const target = this.target(EXPLORED_PACES[this.explored++ % EXPLORED_PACES.length])
    return { target, hot, rounds, threads }
  }

  /**
   * The length of one exploration, of `allSteps` for each thread. With a handful of routes, the luck of their
   * grouping decides, so many short chains beat a few long ones. On larger days the luck evens out.
   */
  private stepsToExplore(allSteps: number): number {
    const nodes = this.instance.orders.length + 1
    const perOrder = (this.focus ? 1500 : 28) * Math.max(1, nodes / 200) ** 1.6
    return nodes * perOrder * Math.sqrt(Math.max(1, allSteps / nodes / 2000))
  }

  private isTimeMinimisersTurn(): boolean {
    const { front, focus } = this
    const { time, routes } = front.fastest
    if (this.minimisesTime || time <= front.floorHours || routes.length < 2) return false
    if (focus) return focus.cost + focus.energy === 0
    return this.timeMinimiser.hasFound || this.random.next() < TIME_MINIMISER_RATE
  }

  /** A focus overrules the pace. */
  private target(pace: Pace): Target {
    return this.focus
      ? drawNear(this.front, this.focus, this.random)
      : drawTarget(this.front, pace, this.random)
  }
}
