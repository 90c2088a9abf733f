import type { Random } from '../../model/random'
import type { Neighbours } from './neighbours'
import { NO_PAIR, type Solution } from './solution'

/** The share of seeds taken from the route that is furthest over the cap. */
const LATE_RATE = 0.2
const DISTRICT_ORDERS = 40

/** Draws the order around which a step ruins. */
export class Seeds {
  private capHours = Infinity
  private district?: Int32Array

  constructor(
    private readonly solution: Solution,
    private readonly orders: readonly number[],
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {}

  begin(capHours: number): void {
    this.capHours = capHours
    this.district = undefined
  }

  /** Keeps the job to one district, where it can afford a heat that the whole day would not recover from. */
  keepToDistrict(): void {
    this.district = this.neighbours.of(this.fromWholeDay(0.5)).subarray(0, DISTRICT_ORDERS)
  }

  draw(): number {
    const { district } = this
    return district ? district[this.random.below(district.length)] : this.fromWholeDay(LATE_RATE)
  }

  private fromWholeDay(lateRate: number): number {
    const { solution, orders, random } = this
    const pair = random.next() < lateRate ? solution.latePair(this.capHours) : NO_PAIR
    if (pair === NO_PAIR) return orders[random.below(orders.length)]
    const { stops, length } = solution.routes[pair]
    return stops[1 + random.below(length)]
  }
}
