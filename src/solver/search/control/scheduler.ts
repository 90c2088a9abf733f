import type { Weights } from '../../../model/plan/pick'
import type { Random } from '../../../model/random'
import type { Stepper } from '../bridge/stepper'
import { Chain, type ChainSettings } from './chain'
import { mostDistricts } from './districts'
import { adaptedToFastest } from './fastest-chain'
import { FollowUps } from './follow-ups'
import type { Front } from './front'
import type { Task } from './job'
import { drawPolishing } from './polishing'
import type { Rounds } from './rounds'
import type { Strategy } from './strategy'
import {
  FASTEST,
  UNHURRIED,
  drawAnywhere,
  drawNear,
  drawTarget,
  targetAt,
  type EndRates,
  type Pace,
  type Target
} from './targets'
import { TimeMinimiser } from './time-minimiser'
import { TwoLevelChain } from './two-level-chain'

const SKETCHES: [Pace, energyShare: number][] = [
  [FASTEST, 0.5],
  [UNHURRIED, 0],
  [FASTEST, 0.5],
  [UNHURRIED, 1]
]
/** Of the first exploring chains. */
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
/** Of the later ones. */
const EXPLORED_ENDS: EndRates = { fast: 0.12, slow: 0.08 }
/** The usual share of polishing jobs that go to the time minimiser. */
const TIME_MINIMISER_RATE = 0.06

/**
 * Decides what the threads anneal next. A search sketches the front's ends, so that there is soon something
 * to show; then explores, in hot chains that regroup the routes; and then polishes, in cool chains
 * from the best plan for each of many targets, while the time minimiser has a few of the jobs.
 */
export class Scheduler {
  private chains: (Chain | TwoLevelChain)[] = []
  private readonly sketches: Target[]
  private readonly timeMinimiser: TimeMinimiser
  private readonly followUps = new FollowUps()
  private explored = 0

  constructor(
    private readonly front: Front,
    private readonly rounds: Rounds,
    private readonly strategy: Strategy,
    private readonly stepper: Stepper,
    private readonly random: Random,
    private readonly focus?: Weights
  ) {
    this.timeMinimiser = new TimeMinimiser(front, stepper.instance, random)
    // A focus on several objectives is a position between the front's ends, so it needs them too.
    const hasOneAim = focus && Object.values(focus).filter(Boolean).length === 1
    this.sketches = hasOneAim
      ? []
      : SKETCHES.map(([pace, energyShare]) => targetAt(pace, energyShare, random))
  }

  /** What a thread that has come free is to work on. */
  nextTask(underWay: readonly Task[]): Task {
    const { front, stepper, random, focus, timeMinimiser } = this
    const { instance } = stepper
    this.chains = this.chains.flatMap((chain) => (chain.isOver ? this.followUp(chain) : chain))
    const resting = this.chains.find((chain) => !underWay.includes(chain))
    if (resting) return resting

    const early = this.sketch() ?? this.exploration()
    if (!early && !underWay.includes(timeMinimiser) && this.isTimeMinimisersTurn()) return timeMinimiser
    const settings = early ?? drawPolishing(front, instance.orders.length, random, focus)
    const chain =
      (settings.isLong && TwoLevelChain.create(settings, front, stepper, random)) ||
      new Chain(settings, front, instance, random)
    this.chains.push(chain)
    return chain
  }

  private followUp({ outcome }: Chain | TwoLevelChain): Chain[] {
    const settings = outcome && this.followUps.after(outcome)
    return settings ? [new Chain(settings, this.front, this.stepper.instance, this.random)] : []
  }

  private sketch(): ChainSettings | undefined {
    const target = this.sketches.shift()
    return target && { target, hot: 0.33, rounds: 1, threads: 1 }
  }

  /** None once the time for exploring is nearly over. */
  private exploration(): ChainSettings | undefined {
    const { current, left, stepsPerRound } = this.rounds
    const { exploringShare, heat, longChain, chains, adaptsToFastest } = this.strategy
    const threads = Math.min(
      this.threadsForNewChain(),
      mostDistricts(this.stepper.instance, this.front.plans[0])
    )
    const allRounds = exploringShare * (current + left)
    const wanted = this.stepsToExplore(allRounds * stepsPerRound) / stepsPerRound / threads
    const roundsLeft = allRounds - current
    if (roundsLeft < Math.max(1, Math.min(wanted, allRounds) / 3)) return undefined

    const rounds = Math.ceil(roundsLeft / Math.max(1, Math.round(roundsLeft / wanted)))
    if (longChain && (this.explored === 0 || !longChain.share)) {
      // It takes the place of the first of the explored paces.
      this.explored++
      const { pace, hot, share } = longChain
      const target = targetAt(pace, 0.5, this.random)
      return { target, hot, rounds: share ? Math.ceil(share * roundsLeft) : rounds, threads, isLong: true }
    }
    // Later chains start cooler, to keep more of what was found; so does one too short to settle.
    const cooling = (heat[1] / heat[0]) ** (current / allRounds) * Math.min(1, 0.1 + (3 * rounds) / wanted)
    const settings = { ...chains, target: this.nextExplored(), hot: heat[0] * cooling, rounds, threads }
    return adaptsToFastest ? adaptedToFastest(settings, this.front, roundsLeft, this.random) : settings
  }

  /** A chain of one round will soon give its thread up, so only longer ones count. */
  private threadsForNewChain(): number {
    const held = this.chains.reduce(
      (sum, { settings }) => sum + (settings.rounds > 1 ? settings.threads : 0),
      0
    )
    return Math.max(1, this.rounds.threads - held)
  }

  /**
   * The length of one exploration, of `allSteps` for each thread. A larger day needs longer chains to settle, and a
   * longer search has both more chains and longer ones.
   */
  private stepsToExplore(allSteps: number): number {
    const nodes = this.stepper.instance.orders.length + 1
    const perOrder = this.strategy.stepsPerOrder * Math.max(1, nodes / 200) ** 1.6
    return nodes * perOrder * Math.sqrt(Math.max(1, allSteps / nodes / 2000))
  }

  private isTimeMinimisersTurn(): boolean {
    const { front, focus } = this
    const { time, routes } = front.fastest
    if (time <= front.floorHours || routes.length < 2) return false
    if (focus) return focus.cost + focus.energy === 0
    const rate = (front.hasLimitedFleet && this.strategy.timeMinimiserRate) || TIME_MINIMISER_RATE
    return this.timeMinimiser.hasFound || this.random.next() < rate
  }

  private nextExplored(): Target {
    const { front, focus, random } = this
    if (focus) return drawNear(front, focus, random)
    return this.explored < EXPLORED_PACES.length
      ? drawTarget(front, EXPLORED_PACES[this.explored++], random)
      : drawAnywhere(front, EXPLORED_ENDS, random)
  }
}
