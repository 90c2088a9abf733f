import { day, nodes } from '../host'
import { nodeCount } from './orders'

/** Where an open route ends. It is no distance from anywhere. */
export const NOWHERE = -1

export const isOnRoads = day.isOnRoads()
export const x = new StaticArray<f64>(nodeCount)
export const y = new StaticArray<f64>(nodeCount)
for (let node = 0; node < nodeCount; node++) {
  x[node] = nodes.x(node)
  y[node] = nodes.y(node)
}

const roadKm = day.roadKm()
const roadHours = day.roadHours()

// An estimate is worked out as quickly as it would be looked up, and a table would outgrow the processor's cache.

export function airKm(from: i32, to: i32): f64 {
  const east = x[from] - x[to]
  const north = y[from] - y[to]
  return sqrt(east * east + north * north)
}

export function manhattanKm(from: i32, to: i32): f64 {
  return abs(x[from] - x[to]) + abs(y[from] - y[to])
}

export function kmOnRoads(from: i32, to: i32): f64 {
  return f64(load<f32>(roadKm + 4 * (from * nodeCount + to)))
}

export function hoursOnRoads(from: i32, to: i32): f64 {
  return f64(load<f32>(roadHours + 4 * (from * nodeCount + to)))
}
