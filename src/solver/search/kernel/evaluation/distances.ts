import { day } from '../host'
import { Node, nodeCount } from './nodes'

const roadKm = day.roadKm()
const roadHours = day.roadHours()

// An estimate is worked out as quickly as it would be looked up, and a table would outgrow the processor's cache.

export function airKm(from: Node, to: Node): f64 {
  const east = from.x - to.x
  const north = from.y - to.y
  return sqrt(east * east + north * north)
}

export function manhattanKm(from: Node, to: Node): f64 {
  return abs(from.x - to.x) + abs(from.y - to.y)
}

export function kmOnRoads(from: Node, to: Node): f64 {
  return f64(load<f32>(roadKm + 4 * (from.index * nodeCount + to.index)))
}

export function hoursOnRoads(from: Node, to: Node): f64 {
  return f64(load<f32>(roadHours + 4 * (from.index * nodeCount + to.index)))
}
