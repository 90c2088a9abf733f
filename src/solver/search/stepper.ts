import { Random } from '../../model/random'
import type { Aim } from './aim'
import type { Draft } from './draft'
import type { Instance } from './instance'
import { Neighbours } from './neighbours'
import { Pricer } from './pricer'
import { Priority, Recreator } from './recreate'
import { Reshaper } from './reshape'
import { ruin } from './ruin'
import { Seeds } from './seeds'
import { findServable, type Servable } from './servable'
import { NO_PAIR, Solution } from './solution'

const RESHAPE_RATE = 0.2
const BLINK_RATE = 0.01
/** How many unserved orders a step tries again. */
const RETRIED = 4
/** While orders are unserved, the share of steps that ruin around one, and that let light orders choose first. */
const RESCUE_RATE = 0.3

const { Random: Any, Heavy, Light, Far, Near, Urgent } = Priority
const PRIORITIES = [Any, Any, Any, Any, Heavy, Heavy, Heavy, Far, Far, Near]
const PRIORITIES_WITH_WINDOWS = [...PRIORITIES, Urgent, Urgent]

/** Builds plans and changes them a step at a time. Each thread has one. */
export class Stepper {
  readonly random = new Random(0)
  readonly solution: Solution
  readonly servable: Servable
  readonly seeds: Seeds
  /** What an order adds to the aim's value on average, leaving out the way to and from the depot. */
  unit = 0

  private readonly neighbours: Neighbours
  private readonly pricer: Pricer
  private readonly recreator: Recreator
  private readonly reshaper: Reshaper

  constructor(readonly instance: Instance) {
    this.solution = new Solution(instance)
    this.servable = findServable(instance)
    this.neighbours = new Neighbours(instance, this.servable.orders)
    this.seeds = new Seeds(this.solution, this.servable.orders, this.neighbours, this.random)
    this.pricer = new Pricer(instance, this.solution.routes, this.random)
    this.recreator = new Recreator(this.solution, this.pricer, this.neighbours, this.random)
    this.reshaper = new Reshaper(this.solution, this.neighbours, this.random)
  }

  /** Inserts the loose orders greedily. A fleet that `mayGrow` gains a pair when an order fits nowhere else. */
  construct(aim: Aim, priority: Priority, mayGrow: boolean): Draft {
    const { solution, pricer, recreator } = this
    Object.assign(pricer, { aim, blinkRate: 0 })
    recreator.sort(priority)
    const unserved = [...solution.unserved]
    for (let order = solution.loose.pop(); order !== undefined; order = solution.loose.pop()) {
      if (recreator.insert(order, true)) continue
      if (mayGrow && this.servable.byTruck.has(order)) solution.addPair()
      if (!recreator.insert(order, true)) unserved.push(order)
    }
    solution.unserved = unserved
    this.useIdlePairs()
    // Only rounding can make an order loose here, by putting it just beyond a limit.
    if (!solution.mendEdited()) solution.unserved = [...solution.unserved, ...solution.loose.splice(0)]
    solution.commit()
    return solution.toDraft()
  }

  /** Readies a job. What follows depends on the arguments alone, not on earlier jobs. */
  begin(start: Pick<Draft, 'routes' | 'unserved'>, pairs: number, aim: Aim, seed: number): void {
    const { solution } = this
    this.random.reseed(seed)
    this.seeds.begin(aim.capHours)
    solution.load(start.routes, start.unserved, pairs)
    Object.assign(this.pricer, { aim, blinkRate: BLINK_RATE })

    let [km, innerKm] = [0, 0]
    for (const { kmTo, length } of solution.routes) {
      km += kmTo[length + 1]
      if (length > 0) innerKm += kmTo[length] - kmTo[1]
    }
    solution.total()
    const value = aim.perCost * solution.cost + aim.perEnergy * solution.energy
    this.unit =
      ((value || 1) * Math.max(0.1, innerKm / (km || 1))) /
      (this.servable.orders.length - start.unserved.length || 1)
  }

  /**
   * Ruins part of the plan and recreates it; the caller commits or rolls back. Returns false, and must be
   * rolled back, if more than `mostUnserved` orders would be unserved or the aim's value would rise by more
   * than `mostChange`.
   */
  step(mostUnserved: number, mostChange: number): boolean {
    const { solution, random, recreator } = this
    const isShort = solution.unserved.length > 0
    let seed = this.seeds.draw()
    if (isShort) {
      const retried = this.retryUnserved()
      if (random.next() < RESCUE_RATE) seed = retried
    }
    if (random.next() < RESHAPE_RATE) this.reshaper.reshape(seed)
    else ruin(solution, seed, this.neighbours, random)
    solution.mendEdited()

    const priorities = this.instance.hasWindows ? PRIORITIES_WITH_WINDOWS : PRIORITIES
    const priority =
      isShort && random.next() < RESCUE_RATE ? Light : priorities[random.below(priorities.length)]
    recreator.sort(priority)
    if (!recreator.recreate(mostUnserved, mostChange - solution.change(this.pricer.aim))) return false
    if (solution.unserved.length > 0) this.useIdlePairs()
    return solution.mendEdited()
  }

  /**
   * Halves the longest route while it is over the cap and a pair is idle. A new route pays only once the
   * others have adapted to it, so single steps would seldom open one.
   */
  spread(): void {
    const { solution } = this
    for (let tries = solution.routes.length; tries > 0 && solution.idlePair() !== NO_PAIR; tries--) {
      const pair = solution.latePair(this.pricer.aim.capHours)
      if (pair === NO_PAIR || solution.routes[pair].length < 2) return
      this.reshaper.swapTails(pair, solution.routes[pair].length >> 1, solution.idlePair(), 0)
      solution.mendEdited()
      if (!this.keepIfAllFit()) return
    }
  }

  /** Shares out the lightest route's orders among the others, if they fit. Single steps seldom empty a route. */
  consolidate(): void {
    const { solution, recreator } = this
    const before = solution.routes.filter(({ length }) => length > 0)
    if (before.length < 2 || solution.unserved.length > 0) return
    const lightest = before.reduce((a, b) => (b.loadKg < a.loadKg ? b : a))
    solution.cut(solution.routes.indexOf(lightest), 1, lightest.length)
    solution.mendEdited()
    recreator.sort(Priority.Heavy)
    recreator.opensRoutes = false
    this.keepIfAllFit()
    recreator.opensRoutes = true
  }

  private keepIfAllFit(): boolean {
    const { solution } = this
    const allFit = this.recreator.recreate(solution.unserved.length, Infinity) && solution.mendEdited()
    if (allFit) solution.commit()
    else solution.rollBack()
    return allFit
  }

  /** Makes a few unserved orders loose, and returns one of them. */
  private retryUnserved(): number {
    const { solution, random } = this
    const unserved = [...solution.unserved]
    for (let i = 0; i < RETRIED && unserved.length > 0; i++)
      solution.loose.push(...unserved.splice(random.below(unserved.length), 1))
    solution.unserved = unserved
    return solution.loose[0]
  }

  /** No order that a truck can serve is left out while a pair stands idle. */
  private useIdlePairs(): void {
    const { solution, recreator, servable } = this
    if (solution.idlePair() === NO_PAIR) return
    solution.unserved = solution.unserved.filter(
      (order) => !(servable.byTruck.has(order) && solution.idlePair() !== NO_PAIR && recreator.insert(order))
    )
  }
}
