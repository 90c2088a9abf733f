import { DEPOT } from '../../model/problem'
import { FleetSplit, type Cuts } from './fleet-split'
import type { Tour } from './individual'
import { reverse } from './moves'
import { SLACK, type Tables } from './tables'

/**
 * Prins's split: cuts a tour into the cheapest truck routes within capacity, windows and fleet, in linear time
 * by Vidal's monotone queue. Cut `c` lies before `tour[c]`. A tour's own km are the same however it is cut, so
 * only the tolls of the cuts are summed.
 */
export class Split {
  /** The result: the cut at which each of `count` routes ends. */
  readonly ends: Uint16Array
  count = 0

  private readonly cuts: Cuts
  /** By cut: the least sum of tolls up to it, and the cut before it on that path. */
  private readonly price: Float64Array
  private readonly previous: Uint16Array
  /** The cuts from which the next route may start, cheapest first. */
  private readonly queue: Uint16Array
  private readonly fleet: FleetSplit

  constructor(private readonly tables: Tables) {
    const size = tables.nodes.length + 1
    this.ends = new Uint16Array(size)
    this.cuts = { load: new Float64Array(size), inTimeFrom: new Uint16Array(size) }
    this.price = new Float64Array(size)
    this.previous = new Uint16Array(size)
    this.queue = new Uint16Array(size)
    this.fleet = new FleetSplit(tables, this.cuts, this.ends)
  }

  /** The first `unchanged` orders must be those of the previous call, whose work on them is kept. */
  run(tour: Tour, unchanged: number): void {
    const from = Math.max(1, unchanged)
    if (this.tables.timed) this.findStartsInTime(tour, from)
    this.label(tour, from)
    this.trace(tour.length)
    if (this.count <= this.tables.pairs) return
    const routes = this.fleet.fit()
    this.trace(this.fleet.served)
    if (this.count > routes) this.count = this.fleet.run(tour, routes)
  }

  /** Labels the cuts from `from` on, as if the fleet had no limit. */
  private label(tour: Tour, from: number): void {
    const { price, previous, queue } = this
    const { load, inTimeFrom } = this.cuts
    const { size, toll, kg, timed, parameters } = this.tables
    const capacity = parameters.truck.capacityKg + SLACK
    let head = this.refillQueue(from)
    let tail = from
    let start = queue[head]
    let base = price[start]
    let full = load[start] + capacity
    let total = load[from - 1]
    let last = tour[from - 1]
    for (let cut = from; cut <= tour.length; cut++) {
      load[cut] = total += kg[last]
      while ((total > full || (timed && start < inTimeFrom[cut])) && start < cut - 1) {
        start = queue[++head]
        base = price[start]
        full = load[start] + capacity
      }
      const next = cut < tour.length ? tour[cut] : DEPOT
      const label = base + toll[last * size + next]
      price[cut] = label
      previous[cut] = start
      while (tail > head && price[queue[tail - 1]] > label) tail--
      if (tail === head) {
        start = cut
        base = label
        full = total + capacity
      }
      queue[tail++] = cut
      last = next
    }
  }

  /** Restores the queue as it was before the cut `from`, with its tail at that index. Returns its head. */
  private refillQueue(from: number): number {
    const { price, queue } = this
    let head = from
    let least = Infinity
    for (let cut = from - 1, oldest = this.previous[cut]; cut >= oldest; cut--) {
      if (price[cut] > least) continue
      least = price[cut]
      queue[--head] = cut
    }
    return head
  }

  private findStartsInTime(tour: Tour, from: number): void {
    const { inTimeFrom } = this.cuts
    const { size, hours, service, opens, closes } = this.tables
    for (let cut = from; cut <= tour.length; cut++) {
      let start = cut
      let latest = closes[DEPOT] + SLACK
      for (let next = DEPOT, bound = inTimeFrom[cut - 1]; start > bound; start--) {
        const node = tour[start - 1]
        latest -= hours[node * size + next] + service[node]
        if (closes[node] + SLACK < latest) latest = closes[node] + SLACK
        if (opens[node] > latest || hours[node] > latest) break
        next = node
      }
      inTimeFrom[cut] = Math.min(start, cut - 1)
    }
  }

  private trace(served: number): void {
    const { ends, previous } = this
    let count = 0
    for (let cut = served; cut > 0; cut = previous[cut]) ends[count++] = cut
    reverse(ends, 0, count - 1)
    this.count = count
  }
}
