import { placesOf, type Day } from '../../src/model/day/day'
import { createProblem } from '../../src/model/day/problem'
import type { RoadMatrices } from '../../src/model/day/roads'

/** Matrices hold 32-bit numbers, whose rounding must not make late a route that arrives just as a window closes. */
const JUST_UNDER = 1 - 2e-7

/** Straight distances cut to one decimal, as the DIMACS challenge has them, in the form of road matrices. */
export function truncatedMatrices(day: Day): RoadMatrices {
  const { points } = createProblem(day)
  const size = placesOf(day).length
  const km = Float64Array.from({ length: size * size }, (_, cell) => {
    const [from, to] = [points[Math.floor(cell / size)], points[cell % size]]
    return Math.floor(10 * Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2)) / 10
  })
  const hours = Float32Array.from(km, (one) => (JUST_UNDER * one) / day.parameters.truck.speedKmh)
  return { size, km: Float32Array.from(km), hours, offRoad: [] }
}
