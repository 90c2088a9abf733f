import { Random } from '../../model/random'
import type { Aim } from './aim'
import type { Draft } from './draft'
import type { Instance } from './instance'
import { Neighbours } from './neighbours'
import { Pricer } from './pricer'
import { Priority, drawPriority } from './priority'
import { Recreator } from './recreate'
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

/** Builds plans and changes them a step at a time. Each thread has one. */
export class Stepper {
  readonly random = new Random(0)
  readonly solution: Solution
  readonly servable: Servable
  readonly seeds: Seeds
  readonly recreator: Recreator
  readonly reshaper: Reshaper
  /** What an order adds to the aim's value on average, leaving out the way to and from the depot. */
  unit = 0

  private readonly neighbours: Neighbours
  private readonly pricer: Pricer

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

    recreator.sort(
      isShort && random.next() < RESCUE_RATE ? Priority.Light : drawPriority(this.instance, random)
    )
    if (!recreator.recreate(mostUnserved, mostChange - solution.change(this.pricer.aim))) return false
    if (solution.unserved.length > 0) this.useIdlePairs()
    return solution.mendEdited()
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
