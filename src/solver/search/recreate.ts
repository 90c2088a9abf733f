import { DEPOT } from '../../model/problem'
import type { Random } from '../../model/random'
import { ABOARD } from './draft'
import { SLACK } from './instance'
import type { Neighbours } from './neighbours'
import type { Pricer } from './pricer'
import { Shortlist } from './shortlist'
import { NO_PAIR, type Solution } from './solution'

/** An order is priced beside this many of its nearest stops, and elsewhere only if none of them will do. */
const NEAR_STOPS = 9

/** Which loose orders choose first. */
export enum Priority {
  Random,
  Heavy,
  Light,
  Far,
  Near,
  Urgent
}

/** Puts loose orders back, each in turn at its cheapest place. */
export class Recreator {
  opensRoutes = true

  private readonly keys: Float64Array
  private readonly shortlist: Shortlist
  /** The pairs on the shortlist. */
  private readonly nearPairs = new Int32Array(NEAR_STOPS)
  private nearPairCount = 0

  constructor(
    private readonly solution: Solution,
    private readonly pricer: Pricer,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.keys = new Float64Array(solution.instance.size)
    this.shortlist = new Shortlist(solution.instance.size)
  }

  /**
   * Sorts the loose orders so that the first to choose is last. Orders that cannot fly go first, as they make
   * the stops that flights need, unless the point is to fit in as many light orders as possible.
   */
  sort(priority: Priority): void {
    const { keys } = this
    const { loose, instance } = this.solution
    for (let i = 0; i < loose.length; i++) {
      const order = loose[i]
      const key = (keys[order] =
        this.key(order, priority) - (priority === Priority.Light ? 0 : 1e9 * instance.mayFly[order]))
      // An insertion sort, as a step has about ten loose orders.
      let at = i
      for (; at > 0 && keys[loose[at - 1]] > key; at--) loose[at] = loose[at - 1]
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

  /** Returns false if the order fits nowhere. */
  insert(order: number, looksEverywhere = false): boolean {
    const { solution, pricer, shortlist } = this
    const { routes, instance } = solution
    pricer.begin(order)
    if (!looksEverywhere) this.priceNear(order)
    shortlist.clear()
    if (pricer.best.price === Infinity)
      for (let pair = 0; pair < routes.length; pair++)
        if (routes[pair].length > 0 && this.hasRoom(pair, order)) shortlist.addRoute(pair, routes[pair])
    const idle = this.opensRoutes ? solution.idlePair() : NO_PAIR
    if (idle !== NO_PAIR && this.hasRoom(idle, order)) shortlist.add(idle, routes[idle], 0)
    if (instance.mayFly[order]) pricer.priceFlights(shortlist)
    pricer.priceStops(shortlist)
    if (pricer.best.price === Infinity) return false
    solution.insert(order, pricer.best)
    return true
  }

  private priceNear(order: number): void {
    const { pricer, shortlist, nearPairs } = this
    const { routes, instance } = this.solution
    this.listNearLegs(order)
    if (instance.mayFly[order]) pricer.priceFlights(shortlist)
    const mayFlyFurther = instance.mayFly[order] && pricer.best.price === Infinity
    pricer.priceStops(shortlist)
    if (!mayFlyFurther) return
    // A drone's km are cheap, so a free leg anywhere on those routes may beat a stop nearby.
    shortlist.clear()
    for (let i = 0; i < this.nearPairCount; i++) {
      const route = routes[nearPairs[i]]
      const { over, length } = route
      for (let leg = 1; leg < length; leg++) if (over[leg] === ABOARD) shortlist.add(nearPairs[i], route, leg)
    }
    pricer.priceFlights(shortlist)
  }

  /** The legs to and from the nearest stops, and the depot legs of their routes, which are long and pass much. */
  private listNearLegs(order: number): void {
    const { shortlist, nearPairs } = this
    const { routes, pairOf, stopPosition, instance } = this.solution
    const near = this.neighbours.of(order)
    // A stop of a full truck counts half, so that the list neither ends too soon nor runs on.
    shortlist.clear()
    const room = instance.truck.capacityKg + SLACK - instance.kg[order]
    let pairCount = 0
    for (let i = 1, wanted = 2 * NEAR_STOPS; i < near.length && wanted > 0; i++) {
      const position = stopPosition[near[i]]
      if (position === 0) continue
      const pair = pairOf[near[i]]
      const route = routes[pair]
      if (route.loadKg > room) {
        wanted--
        continue
      }
      if (position > 1) shortlist.add(pair, route, position - 1)
      shortlist.add(pair, route, position)
      wanted -= 2
      let known = 0
      while (known < pairCount && nearPairs[known] !== pair) known++
      if (known < pairCount) continue
      nearPairs[pairCount++] = pair
      shortlist.add(pair, route, 0)
      shortlist.add(pair, route, route.length)
    }
    this.nearPairCount = pairCount
  }

  private hasRoom(pair: number, order: number): boolean {
    const { routes, instance } = this.solution
    return routes[pair].loadKg + instance.kg[order] <= instance.truck.capacityKg + SLACK
  }

  /** The order with the greatest key chooses first. */
  private key(order: number, priority: Priority): number {
    const { instance } = this.solution
    switch (priority) {
      case Priority.Random:
        return this.random.next()
      case Priority.Heavy:
        return instance.kg[order]
      case Priority.Light:
        return -instance.kg[order]
      case Priority.Far:
        return instance.km(DEPOT, order)
      case Priority.Near:
        return -instance.km(DEPOT, order)
      case Priority.Urgent:
        return -Math.min(instance.closes[order], 1e6) - this.random.next() / 60
    }
  }
}
