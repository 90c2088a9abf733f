import { List, SLACK, greater, lesser } from '../common'
import { nodes } from '../host'
import { activityAt, orders } from './activities'
import { airKm } from './distances'
import { nodeCount } from './nodes'
import { Activity } from './route'
import { mayServeAlone } from './solo-routes'
import { VehicleType, types } from './vehicle-type'

/** On roads the way by another stop may be the quicker, and on so small a day the search can afford to find out. */
const MOST_ORDERS_ALL_TRIED = 8

/** The orders that are worth searching a place for. */
export const servable = new List<Activity>()

/** Whether some truck with nothing else to do can serve the order. */
export function isServableByTruck(order: Activity): bool {
  for (let type = 0; type < types.length; type++) if (mayServeAlone(order, types[type])) return true
  return false
}

for (let i = 0; i < orders.length; i++) {
  const order = orders.at(i)
  let isServable = orders.length <= MOST_ORDERS_ALL_TRIED || isServableByTruck(order)
  for (let type = 0; type < types.length && !isServable; type++) isServable = mightFly(order, types[type])
  // A truck that has nowhere to rest when it serves an order alone may rest at another stop on the way.
  if (isServable || nodes.lacksOnlyBreak(order.index)) servable.push(order)
}

/** Such a day has time to group its routes only once or twice. */
export const isLargeDay = servable.length >= 400

/** A drone may reach an order, or be in time, where a truck cannot. False only if this type's drone cannot. */
function mightFly(order: Activity, type: VehicleType): bool {
  const drone = type.drone
  const leaves = greater(type.start, order.ready)
  if (!drone.mayCarry(order) || order.kg > type.capacityKg) return false
  if (leaves > order.lastCloses || order.opens > type.end) return false
  let there: f64 = Infinity
  let home: f64 = Infinity
  for (let index = 0; index < nodeCount; index++) {
    const node = activityAt[index]
    if (!isServableByTruck(node) && !(index === type.depot.index && drone.usesDepot)) continue
    const km = airKm(node, order)
    const out = drone.hours(node, order, km)
    const back = drone.hours(order, node, km)
    if (lesser(out, back) > drone.enduranceHours || !drone.mayFlyLeg(order, node, km)) continue
    there = lesser(there, type.hours(type.depot, node, type.km(type.depot, node)) + out)
    home = lesser(home, back + type.hours(node, type.finish, type.km(node, type.finish)))
  }
  const back = greater(leaves + there, order.opens) + home
  const shortest = type.leavesLater || type.mayReload ? there + home : back - leaves
  const isInTime = leaves + there <= order.lastCloses + SLACK && back <= type.end + SLACK
  return isInTime && shortest <= type.maxHours + SLACK && back < Infinity
}
