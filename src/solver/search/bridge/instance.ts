import { orderAt, type Problem, type Vehicle } from '../../../model/day/problem'
import { lossOf } from '../../../model/plan/front'
import type { FreePairs, Remainder } from '../../engine'
import { createSharedMemory, type SharedMemory } from './memory'

/** A kind of pair that the search may send out. Snapshots and the kernel name it by its `index`. */
export interface VehicleType extends Omit<FreePairs, 'vehicle'> {
  index: number
  vehicle: Vehicle
  /** No trip leaves earlier. */
  start: number
}

/** What the search is to plan. */
export class Instance {
  readonly orders: readonly number[]
  readonly types: VehicleType[]
  /** By node: what it counts against a plan to leave the order unserved. */
  readonly loss: Float64Array

  constructor(
    readonly problem: Problem,
    { orders, fleet }: Remainder,
    readonly memory: SharedMemory = createSharedMemory()
  ) {
    this.orders = orders
    this.types = fleet.map((pairs, index) => {
      const vehicle = problem.vehicles[pairs.vehicle]
      return { ...pairs, index, vehicle, start: Math.max(vehicle.start, problem.now) }
    })
    this.loss = new Float64Array(problem.points.length)
    for (const order of orders) this.loss[order] = lossOf(orderAt(problem, order))
  }

  lossOf(unserved: readonly number[]): number {
    return unserved.reduce((sum, order) => sum + this.loss[order], 0)
  }
}
