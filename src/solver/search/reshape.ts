import type { Random } from '../../model/random'
import { ABOARD } from './draft'
import type { Neighbours } from './neighbours'
import { WorkingRoute } from './route'
import { NO_PAIR, type Solution } from './solution'

/** The partner of a reshape is among this many nearest orders. */
const REACH = 12

/**
 * Moves that change long stretches of routes at once, which cutting short strings cannot do. Flights over a
 * broken leg are grounded, and the caller mends the routes.
 */
export class Reshaper {
  private readonly spare: WorkingRoute

  constructor(
    private readonly solution: Solution,
    private readonly neighbours: Neighbours,
    private readonly random: Random
  ) {
    this.spare = new WorkingRoute(solution.instance)
  }

  /** Turns the seed's route round, hands its tail to an idle pair, or joins the seed to a neighbour. */
  reshape(seed: number): void {
    const { solution, random } = this
    const pair = solution.pairOf[seed]
    if (pair === NO_PAIR) return
    const route = solution.routes[pair]
    const position = route.positionOf(seed)
    const draw = random.next()
    if (draw < 0.1) return this.reverse(pair, 1, route.length)
    if (draw < 0.15) return this.reverse(pair, 1, position)
    if (draw < 0.2) return this.reverse(pair, position, route.length)
    if (draw < 0.25 && solution.idlePair() !== NO_PAIR)
      return this.swapTails(pair, position, solution.idlePair(), 0)

    const near = this.neighbours.of(seed)
    const partner = near[random.below(Math.min(REACH, near.length))]
    const other = solution.pairOf[partner]
    if (other === NO_PAIR) return
    const at = solution.routes[other].positionOf(partner)
    if (other === pair) {
      const shift = random.below(2)
      return this.reverse(pair, Math.min(position, at) + shift, Math.max(position, at) + shift - 1)
    }
    if (random.below(2) === 0) return this.swapTails(pair, position, other, at - 1)
    const { length } = solution.routes[other]
    this.reverse(other, 1, length)
    this.swapTails(pair, position, other, length - at)
    if (random.below(2) === 0) this.reverse(other, 1, solution.routes[other].length)
  }

  /** Direction matters: parcels dropped early ride fewer km. */
  private reverse(pair: number, first: number, last: number): void {
    if (first >= last) return
    this.solution.ground(pair, first - 1)
    this.solution.ground(pair, last)
    const { stops, over } = this.solution.edit(pair)
    stops.subarray(first, last + 1).reverse()
    over.subarray(first, last).reverse()
  }

  /** Exchanges what follows `legA` on one route with what follows `legB` on the other. */
  swapTails(a: number, legA: number, b: number, legB: number): void {
    const { solution, spare } = this
    solution.ground(a, legA)
    solution.ground(b, legB)
    spare.copy(solution.routes[a])
    replaceTail(solution.edit(a), legA, solution.routes[b], legB)
    replaceTail(solution.edit(b), legB, spare, legA)
  }
}

function replaceTail(route: WorkingRoute, leg: number, source: WorkingRoute, sourceLeg: number): void {
  const count = source.length - sourceLeg
  route.resize(leg + count)
  route.over[leg] = ABOARD
  for (let i = 1; i <= count; i++) {
    route.stops[leg + i] = source.stops[sourceLeg + i]
    route.over[leg + i] = source.over[sourceLeg + i]
  }
}
