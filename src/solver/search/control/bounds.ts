import { TOLERANCE, orderAt } from '../../../model/day/problem'
import type { Instance } from '../bridge/instance'

const FULL_LOAD_FACTOR = 0.8
/** From so many full trucks on, packing them is most of a search's work. */
export const MANY_PAIRS = 20

/** What is loaded at the depot for each of the orders that are delivered. */
export function deliveredWeights({ problem }: Instance, orders: readonly number[]): number[] {
  return orders.map((node) => orderAt(problem, node)).flatMap(({ kg, pickup }) => (pickup ? [] : kg))
}

export function deliveredKg(instance: Instance, orders: readonly number[]): number {
  return deliveredWeights(instance, orders).reduce((sum, kg) => sum + kg, 0)
}

/** No more than this can be delivered by so many pairs. It is infinite if some truck may reload. */
export function roomKg(instance: Instance, pairs: number): number {
  const { types } = instance
  if (types.some(({ vehicle }) => vehicle.truck.reloadMin !== null)) return Infinity
  const capacities = capacitiesOf(instance)
  const fleetKg = types.reduce((sum, { count }, index) => sum + count * capacities[index], 0)
  return Math.min(pairs * Math.max(...capacities), fleetKg)
}

/** Whether so many pairs would be full enough that weight, rather than time, decides how the orders are grouped. */
export function wouldBeFull(instance: Instance, orders: readonly number[], pairs: number): boolean {
  return deliveredKg(instance, orders) >= FULL_LOAD_FACTOR * roomKg(instance, pairs)
}

/** No plan with this many pairs leaves fewer of the orders unserved, by their weights alone. */
export function fewestUnserved(instance: Instance, orders: readonly number[], pairs: number): number {
  let room = roomKg(instance, pairs)
  if (room === Infinity) return 0
  const largest = Math.max(...capacitiesOf(instance))
  const weights = deliveredWeights(instance, orders)
  let large = 0
  for (const [served, weight] of weights.sort((a, b) => a - b).entries()) {
    // No two orders of over half a truck can share one.
    if (weight > largest / 2) large++
    room -= weight
    if (room < 0 || large > pairs) return weights.length - served
  }
  return 0
}

function capacitiesOf({ types }: Instance): number[] {
  return types.map(({ vehicle }) => vehicle.truck.capacityKg + TOLERANCE)
}
