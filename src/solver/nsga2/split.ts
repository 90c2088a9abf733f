import { DEPOT } from '../../model/problem'
import type { Tour } from './individual'
import { reverse } from './moves'
import { SLACK, type Tables } from './tables'

/** For each cut, the least price of the cuts up to it, and the cut before it on that path. */
interface Labels {
  price: Float64Array
  previous: Uint16Array
}

/**
 * Prins's split: cuts a tour into the cheapest truck routes within capacity, windows and fleet, in linear time
 * by Vidal's monotone queue. Cut `c` lies before `tour[c]`. Where the fleet is too small, an automatic one
 * grows by as little as it can, and a fixed one serves as much of the tour's beginning as it can.
 */
export class Split {
  /** The result: the cut at which each of `count` routes ends. */
  readonly ends: Uint16Array
  count = 0

  private readonly length: number
  /** By cut: the kg before it, what cutting there adds to the cost, and the earliest start of a route to it. */
  private readonly load: Float64Array
  private readonly toll: Float64Array
  private readonly earliest: Uint16Array
  private readonly queue: Uint16Array
  private readonly unlimited: Labels
  /** `layers[k]` allows `k` routes. Most days never need them, so they are made on first use. */
  private readonly layers: Labels[] = []

  constructor(private readonly tables: Tables) {
    this.length = tables.nodes.length
    this.ends = new Uint16Array(this.length + 1)
    this.load = new Float64Array(this.length + 1)
    this.toll = new Float64Array(this.length + 1)
    this.earliest = new Uint16Array(this.length + 1)
    this.queue = new Uint16Array(this.length + 1)
    this.unlimited = this.createLabels()
  }

  /** The first `unchanged` orders must be those of the previous call, whose work on them is kept. */
  run(tour: Tour, unchanged: number): void {
    const from = Math.max(1, unchanged)
    this.measure(tour, from)
    this.relax(this.unlimited, this.unlimited, from, this.length)
    this.trace(this.length, 0)
    if (this.count > this.tables.pairs) this.fitFleet()
  }

  private measure(tour: Tour, from: number): void {
    const { length, load, toll, earliest } = this
    const { size, km, kg, timed, parameters } = this.tables
    const { costPerKm, capacityKg } = parameters.truck
    const { baseCost } = parameters.fleet
    let start = earliest[from - 1]
    let total = load[from - 1]
    for (let cut = from; cut <= length; cut++) {
      const last = tour[cut - 1]
      const next = cut < length ? tour[cut] : DEPOT
      toll[cut] = baseCost + costPerKm * (km[last * size] + km[next] - km[last * size + next])
      load[cut] = total += kg[last]
      while (total - load[start] > capacityKg + SLACK && start < cut - 1) start++
      if (timed) start = this.earliestInTime(tour, start, cut)
      earliest[cut] = start
    }
  }

  /** The earliest cut, not before `bound`, from which on every route to `cut` is in time by truck alone. */
  private earliestInTime(tour: Tour, bound: number, cut: number): number {
    const { size, hours, service, opens, closes } = this.tables
    let next = DEPOT
    let latest = closes[DEPOT] + SLACK
    for (let start = cut - 1; start >= bound; start--) {
      const node = tour[start]
      latest -= hours[node * size + next] + service[node]
      if (closes[node] + SLACK < latest) latest = closes[node] + SLACK
      if (opens[node] > latest || hours[node] > latest) return Math.min(start + 1, cut - 1)
      next = node
    }
    return bound
  }

  /** Labels the cuts from `from` on by one route that starts at `lastStart` or before. Returns the last. */
  private relax(source: Labels, target: Labels, from: number, lastStart: number): number {
    const { length, toll, earliest, queue } = this
    const before = source.price
    const { price, previous } = target
    let head = 0
    let tail = 0
    let cut = from > length ? from : earliest[from] + 1
    for (; cut <= length && earliest[cut] <= lastStart; cut++) {
      if (cut - 1 <= lastStart) {
        const offer = before[cut - 1]
        while (tail > head && before[queue[tail - 1]] > offer) tail--
        queue[tail++] = cut - 1
      }
      if (cut < from) continue
      while (queue[head] < earliest[cut]) head++
      price[cut] = before[queue[head]] + toll[cut]
      previous[cut] = queue[head]
    }
    return cut - 1
  }

  private fitFleet(): void {
    const { length, earliest } = this
    const { pairs, parameters } = this.tables
    const most = parameters.fleet.pairs === null ? length : pairs
    let fewest = 0
    let served = 0
    for (; served < length && fewest < most; fewest++) {
      const start = served
      while (served < length && earliest[served + 1] <= start) served++
    }
    const routes = Math.max(pairs, fewest)
    this.trace(served, 0)
    if (this.count > routes) this.splitInto(routes, served)
  }

  /** Each layer skips the cuts from which the routes that remain could not reach `served`. */
  private splitInto(routes: number, served: number): void {
    const { layers, earliest, ends } = this
    while (layers.length <= routes) layers.push(this.createLabels())
    ends[routes] = served
    for (let k = routes; k > 1; k--) ends[k - 1] = earliest[ends[k]]
    for (let k = 1, reached = 0; k <= routes; k++)
      reached = this.relax(layers[k - 1], layers[k], Math.max(1, ends[k]), reached)
    this.trace(served, routes)
  }

  /** Follows the labels back from `served`: those of `layer` downwards, or the unlimited ones for 0. */
  private trace(served: number, layer: number): void {
    const { ends } = this
    let count = 0
    for (let cut = served; cut > 0; count++) {
      ends[count] = cut
      cut = (layer > 0 ? this.layers[layer - count] : this.unlimited).previous[cut]
    }
    reverse(ends, 0, count - 1)
    this.count = count
  }

  private createLabels(): Labels {
    return { price: new Float64Array(this.length + 1), previous: new Uint16Array(this.length + 1) }
  }
}
