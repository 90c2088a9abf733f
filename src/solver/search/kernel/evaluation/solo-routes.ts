import { SLACK, filled } from '../common'
import { forget, link, orders, routes, unlink } from './activities'
import { evaluate } from './evaluator'
import { nodeCount } from './nodes'
import { Activity } from './route'
import { valueOf } from './scalarisation'
import { VehicleType, types } from './vehicle-type'

// What it takes each type of vehicle to serve each order alone, worked out before there is any plan.

/** By order and then by type: energy, cost and time in turn. They are infinite if the route is illegal. */
const figures = filled<f64>(3 * nodeCount * types.length, Infinity)

function cellOf(order: Activity, type: VehicleType): i32 {
  return 3 * (order.index * types.length + type.index)
}

function measure(order: Activity, type: VehicleType): void {
  const route = routes.at(0)
  route.type = type
  link(order, route.start)
  evaluate(route)
  if (!route.fault) {
    figures[cellOf(order, type)] = route.energy
    figures[cellOf(order, type) + 1] = route.cost
    figures[cellOf(order, type) + 2] = route.time
  }
  unlink(order)
  forget(order)
}

for (let i = 0; i < orders.length; i++)
  for (let type = 0; type < types.length; type++) measure(orders.at(i), types[type])
evaluate(routes.at(0))

export function mayServeAlone(order: Activity, type: VehicleType): bool {
  const hours = figures[cellOf(order, type) + 2]
  return hours < Infinity && hours <= type.maxHours + SLACK && order.kg <= type.capacityKg + SLACK
}

/** Infinite if the route is illegal. */
export function priceAlone(order: Activity, type: VehicleType): f64 {
  const cell = cellOf(order, type)
  return mayServeAlone(order, type)
    ? valueOf(figures[cell], figures[cell + 1], figures[cell + 2]) +
        type.tieBreakPerKm * (type.km(type.depot, order) + type.km(order, type.finish))
    : Infinity
}
