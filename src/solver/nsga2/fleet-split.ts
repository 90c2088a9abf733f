import { DEPOT } from '../../model/problem'
import type { Tour } from './individual'
import { reverse } from './moves'
import { SLACK, type Tables } from './tables'

/** What `Split` has measured of a tour, by cut. */
export interface Cuts {
  /** The kg before the cut. */
  load: Float64Array
  /** The earliest cut from which on every route to this one is in time by truck alone. */
  inTimeFrom: Uint16Array
}

/** For each cut, the least sum of tolls up to it within so many routes, and the cut before it on that path. */
interface Layer {
  price: Float64Array
  previous: Uint16Array
}

/** The split for a tour whose cheapest routes outnumber the pairs. */
export class FleetSplit {
  /** How many orders from the tour's beginning the fleet can serve. */
  served = 0
  /** By cut: the earliest start of a route to it. */
  private readonly earliest: Uint16Array
  private readonly queue: Uint16Array
  /** `layers[k]` allows `k` routes. Most days never need them, so they are made on first use. */
  private readonly layers: Layer[] = []

  constructor(
    private readonly tables: Tables,
    private readonly cuts: Cuts,
    private readonly ends: Uint16Array
  ) {
    this.earliest = new Uint16Array(ends.length)
    this.queue = new Uint16Array(ends.length)
  }

  /**
   * Sets `served` and returns the routes allowed. An automatic fleet grows by as little as it can, and a fixed
   * one serves as much as it can.
   */
  fit(): number {
    const { earliest } = this
    const { load, inTimeFrom } = this.cuts
    const { pairs, parameters } = this.tables
    const capacity = parameters.truck.capacityKg + SLACK
    let routes = 1
    for (let cut = 1, start = 0, opened = 0; cut < earliest.length; cut++) {
      while ((load[cut] > load[start] + capacity || start < inTimeFrom[cut]) && start < cut - 1) start++
      earliest[cut] = start
      if (start > opened) {
        if (routes === pairs && parameters.fleet.pairs !== null) break
        routes++
        opened = cut - 1
      }
      this.served = cut
    }
    return Math.max(pairs, routes)
  }

  /** After `fit`, writes the ends of the cheapest routes, at most `routes` of them, and returns their count. */
  run(tour: Tour, routes: number): number {
    const { layers, earliest, ends, served } = this
    while (layers.length <= routes)
      layers.push({ price: new Float64Array(ends.length), previous: new Uint16Array(ends.length) })
    // Each layer skips the cuts from which the routes that remain could not finish.
    ends[routes] = served
    for (let k = routes; k > 1; k--) ends[k - 1] = earliest[ends[k]]
    for (let k = 1, reached = 0; k <= routes; k++)
      reached = this.label(tour, k, Math.max(1, ends[k]), reached)

    let count = 0
    for (let cut = served; cut > 0; cut = layers[routes - count++].previous[cut]) ends[count] = cut
    reverse(ends, 0, count - 1)
    return count
  }

  /** Labels layer `k` from the cut `from` on, by routes that start at `lastStart` or before. Returns its last. */
  private label(tour: Tour, k: number, from: number, lastStart: number): number {
    const { earliest, queue, served } = this
    const { size, toll } = this.tables
    const before = this.layers[k - 1].price
    const { price, previous } = this.layers[k]
    let head = 0
    let tail = 0
    let cut = from
    for (let start = earliest[from]; cut <= served && earliest[cut] <= lastStart; cut++) {
      for (; start < cut && start <= lastStart; start++) {
        while (tail > head && before[queue[tail - 1]] > before[start]) tail--
        queue[tail++] = start
      }
      while (queue[head] < earliest[cut]) head++
      price[cut] = before[queue[head]] + toll[tour[cut - 1] * size + (cut < tour.length ? tour[cut] : DEPOT)]
      previous[cut] = queue[head]
    }
    return cut - 1
  }
}
