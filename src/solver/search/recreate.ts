import { DEPOT } from '../../model/problem'
import type { Random } from '../../model/random'
import type { Neighbours } from './neighbours'
import type { Pricer } from './pricer'
import { NO_PAIR, type Solution } from './solution'

/** An order is offered to the routes of this many neighbours, and to the rest only if none of those takes it. */
const NEIGHBOURS_ASKED = 14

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
  private readonly keys: Float64Array
  private readonly scannedAt: number[] = []
  private scan = 0

  constructor(
    private readonly solution: Solution,
    private readonly pricer: Pricer,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.keys = new Float64Array(solution.instance.size)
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

  /** Orders that fit nowhere become unserved. Gives up, returning false, once over `mostUnserved` are. */
  recreate(mostUnserved: number): boolean {
    const { solution } = this
    for (let order = solution.loose.pop(); order !== undefined; order = solution.loose.pop()) {
      if (this.insert(order)) continue
      solution.unserved = [...solution.unserved, order]
      if (solution.unserved.length <= mostUnserved) continue
      solution.loose.length = 0
      return false
    }
    return true
  }

  /** Returns false if the order fits nowhere. */
  insert(order: number): boolean {
    const { solution, pricer } = this
    const { routes } = solution
    const { best } = pricer
    pricer.begin(order)
    this.scanNearRoutes(order)
    if (best.price === Infinity)
      for (let pair = 0; pair < routes.length; pair++)
        if (routes[pair].length > 0) pricer.scan(pair, routes[pair])
    const idle = solution.idlePair()
    if (idle !== NO_PAIR) pricer.scan(idle, routes[idle])
    if (best.price === Infinity) return false
    best.applyTo(solution.edit(best.pair), order)
    solution.pairOf[order] = best.pair
    return true
  }

  private scanNearRoutes(order: number): void {
    const { solution, scannedAt } = this
    const near = this.neighbours.of(order)
    const scan = ++this.scan
    while (scannedAt.length < solution.routes.length) scannedAt.push(0)
    for (let i = 1; i < NEIGHBOURS_ASKED && i < near.length; i++) {
      const pair = solution.pairOf[near[i]]
      if (pair === NO_PAIR || scannedAt[pair] === scan) continue
      scannedAt[pair] = scan
      this.pricer.scan(pair, solution.routes[pair])
    }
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
