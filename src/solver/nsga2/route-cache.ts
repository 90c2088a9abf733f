import type { FlightExtraction } from './flights'
import type { Tour } from './individual'

const SLOT_BITS = 9

interface RouteCache {
  /** Returns the index in `scores` of the route's energy, which its cost and time follow. */
  find(tour: Tour, start: number, end: number): number
  scores: Float64Array
}

/**
 * The objectives of routes decoded lately. A move leaves most of a tour's routes as they were, and comparing a
 * route order by order costs far less than decoding it.
 */
export function createRouteCache({ extract, score }: FlightExtraction, longest: number): RouteCache {
  const lengths = new Uint16Array(2 ** SLOT_BITS)
  const routes = new Uint16Array(lengths.length * longest)
  const scores = new Float64Array(lengths.length * 3)

  function find(tour: Tour, start: number, end: number): number {
    const key = (tour[start] << 20) | (tour[end - 1] << 10) | (end - start)
    const slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS)
    const offset = slot * longest - start
    let at = start
    if (lengths[slot] === end - start) while (at < end && routes[offset + at] === tour[at]) at++
    if (at < end) {
      for (; at < end; at++) routes[offset + at] = tour[at]
      lengths[slot] = end - start
      extract(tour, start, end)
      scores[3 * slot] = score.energy
      scores[3 * slot + 1] = score.cost
      scores[3 * slot + 2] = score.time
    }
    return 3 * slot
  }

  return { find, scores }
}
