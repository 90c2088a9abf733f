import { DEPOT } from '../../model/problem'
import type { WorkingRoute } from './route'

/** The legs at which an order is to be priced, each with its pair. */
export class Shortlist {
  count = 0
  readonly pairs: Int32Array
  readonly legs: Int32Array

  /** By the stop that a leg leaves from: the `stamp` of the last list that had it. */
  private readonly listed: Float64Array
  private stamp = 0

  constructor(nodes: number) {
    // There is a leg after each stop and one before each route.
    this.pairs = new Int32Array(2 * nodes)
    this.legs = new Int32Array(2 * nodes)
    this.listed = new Float64Array(nodes)
  }

  clear(): void {
    this.count = 0
    this.stamp++
  }

  add(pair: number, route: WorkingRoute, leg: number): void {
    const from = route.stops[leg]
    if (from !== DEPOT && this.listed[from] === this.stamp) return
    this.listed[from] = this.stamp
    this.pairs[this.count] = pair
    this.legs[this.count++] = leg
  }

  addRoute(pair: number, route: WorkingRoute): void {
    for (let leg = 0; leg <= route.length; leg++) this.add(pair, route, leg)
  }
}
