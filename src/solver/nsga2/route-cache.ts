import type { FlightExtraction } from './flights'
import type { Tour } from './individual'

const SLOT_BITS = 9
const SLOTS = 2 ** SLOT_BITS

/**
 * The objectives of routes decoded lately. A move leaves most of a tour's routes as they were, and comparing a
 * route order by order costs far less than decoding it.
 */
export class RouteCache {
  /** Energy, cost and time, from the index that `find` returns. */
  readonly scores = new Float64Array(3 * SLOTS)
  private readonly lengths = new Uint16Array(SLOTS)
  private readonly routes: Uint16Array

  constructor(
    private readonly extraction: FlightExtraction,
    private readonly longest: number
  ) {
    this.routes = new Uint16Array(SLOTS * longest)
  }

  find(tour: Tour, start: number, end: number): number {
    const { routes, lengths, scores, extraction } = this
    const key = (tour[start] << 20) | (tour[end - 1] << 10) | (end - start)
    const slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS)
    const offset = slot * this.longest - start
    let at = start
    if (lengths[slot] === end - start) while (at < end && routes[offset + at] === tour[at]) at++
    if (at < end) {
      for (; at < end; at++) routes[offset + at] = tour[at]
      lengths[slot] = end - start
      extraction.run(tour, start, end)
      scores[3 * slot] = extraction.energy
      scores[3 * slot + 1] = extraction.cost
      scores[3 * slot + 2] = extraction.time
    }
    return 3 * slot
  }
}
