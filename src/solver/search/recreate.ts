import type { Random } from '../../model/random'
import type { Neighbours } from './neighbours'
import type { Pricer } from './pricer'
import { keyOf, type Priority } from './priority'
import { Shortlist } from './shortlist'
import { NO_PAIR, type Solution } from './solution'

/** Puts loose orders back, each in turn at its cheapest place. */
export class Recreator {
  opensRoutes = true

  private readonly keys: Float64Array
  private readonly shortlist: Shortlist

  constructor(
    private readonly solution: Solution,
    private readonly pricer: Pricer,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.keys = new Float64Array(solution.instance.size)
    this.shortlist = new Shortlist(solution)
  }

  /** Sorts the loose orders so that the first to choose is last. An insertion sort, as a step has few. */
  sort(priority: Priority): void {
    const { keys } = this
    const { loose, instance } = this.solution
    for (let i = 0; i < loose.length; i++) {
      const order = loose[i]
      keys[order] = keyOf(instance, order, priority, this.random)
      let at = i
      for (; at > 0 && keys[loose[at - 1]] > keys[order]; at--) loose[at] = loose[at - 1]
      loose[at] = order
    }
  }

  /**
   * Orders that fit nowhere become unserved. Gives up, returning false, once over `mostUnserved` are, or once
   * the insertions have cost more than `allowance`. The caller mends the routes, which renews their scores.
   */
  recreate(mostUnserved: number, allowance: number): boolean {
    const { solution } = this
    for (let order = solution.loose.pop(); order !== undefined; order = solution.loose.pop()) {
      if (this.insert(order)) allowance -= this.pricer.best.price
      else solution.unserved = [...solution.unserved, order]
      if (allowance < 0 || solution.unserved.length > mostUnserved) return false
    }
    return true
  }

  /** Looks near the order, and everywhere only if no place near it will do. Returns false if none does. */
  insert(order: number, looksEverywhere = false): boolean {
    const { solution, pricer, shortlist } = this
    const { routes, instance } = solution
    pricer.begin(order)
    if (!looksEverywhere) this.priceNear(order)
    shortlist.clear()
    if (pricer.best.price === Infinity)
      for (let pair = 0; pair < routes.length; pair++)
        if (routes[pair].length > 0) shortlist.addRoute(order, pair)
    const idle = this.opensRoutes ? solution.idlePair() : NO_PAIR
    if (idle !== NO_PAIR) shortlist.addRoute(order, idle)
    if (instance.mayFly[order]) pricer.priceFlights(shortlist)
    pricer.priceStops(shortlist)
    if (pricer.best.price === Infinity) return false
    solution.insert(order, pricer.best)
    return true
  }

  private priceNear(order: number): void {
    const { pricer, shortlist } = this
    const mayFly = this.solution.instance.mayFly[order] === 1
    shortlist.clear()
    shortlist.addNear(order, this.neighbours.of(order))
    if (mayFly) pricer.priceFlights(shortlist)
    const lacksFlight = mayFly && pricer.best.price === Infinity
    pricer.priceStops(shortlist)
    if (!lacksFlight) return
    // A drone's km are cheap, so a free leg anywhere on those routes may beat a stop nearby.
    shortlist.clear()
    shortlist.addFreeLegs()
    pricer.priceFlights(shortlist)
  }
}
