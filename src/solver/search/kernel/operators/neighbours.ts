import { List, greater, lesser } from '../common'
import { sortByKey } from '../evaluation/activities'
import { airKm, isOnRoads } from '../evaluation/distances'
import { hasWindows, nodeCount } from '../evaluation/nodes'
import { Activity } from '../evaluation/route'
import { servable } from '../evaluation/servable'
import { types } from '../evaluation/vehicle-type'
import { nodes } from '../host'

/** What an hour of waiting and an hour of lateness between two orders count, in hours of driving (Vidal et al. 2013). */
const PER_HOUR_WAITING: f64 = 0.2
const PER_HOUR_LATE: f64 = 1

const neighbourCount = min(64, servable.length)
const lists = new StaticArray<StaticArray<Activity> | null>(nodeCount)
const distances = new StaticArray<f64>(neighbourCount)
/** How far the furthest neighbour was, in the list that was made last. */
let lastReach: f64 = Infinity
/** No two orders are nearer than this many times their distance east or north. */
const leastPerKm = isOnRoads ? 0 : types[0].detour
const isOffRoad = new StaticArray<bool>(nodeCount)

/** From west to east, so that a search can end where the distance east or west alone is too great. */
const sorted = new List<Activity>()
const indexOf = new StaticArray<i32>(nodeCount)
sorted.copy(servable)
for (let index = 0; index < sorted.length; index++) sorted.at(index).key = sorted.at(index).x
sortByKey(sorted)
for (let index = 0; index < sorted.length; index++) {
  indexOf[sorted.at(index).index] = index
  isOffRoad[sorted.at(index).index] = nodes.isOffRoad(sorted.at(index).index)
}

/** The order itself, and then the orders nearest to it in space and time. Worked out on first use. */
export function neighboursOf(order: Activity): StaticArray<Activity> {
  let list = lists[order.index]
  if (!list) lists[order.index] = list = nearest(order)
  return list
}

function nearest(order: Activity): StaticArray<Activity> {
  const list = new StaticArray<Activity>(neighbourCount)
  // Orders mostly have their neighbours within like distances, and a bound spares most of the sorting.
  fillWithin(list, order, 1.25 * lastReach)
  if (list[neighbourCount - 1] === order) fillWithin(list, order, 2.5 * lastReach)
  if (list[neighbourCount - 1] === order) fillWithin(list, order, Infinity)
  lastReach = distances[neighbourCount - 1]
  return list
}

/** Places for which no other order is within `reach` are left with the order itself. */
function fillWithin(list: StaticArray<Activity>, order: Activity, reach: f64): void {
  list.fill(order)
  distances.fill(reach)
  distances[0] = -1
  scan(list, 1)
  scan(list, -1)
}

/** Goes east or west from the list's order, until no order further on can be near enough. */
function scan(list: StaticArray<Activity>, direction: i32): void {
  const east = list[0].x
  const north = list[0].y
  const others = sorted.items
  let reach = distances[neighbourCount - 1] / leastPerKm
  for (let at = indexOf[list[0].index] + direction; at >= 0 && at < sorted.length; at += direction) {
    if (abs(others[at].x - east) > reach) return
    if (abs(others[at].y - north) > reach) continue
    consider(list, others[at])
    reach = distances[neighbourCount - 1] / leastPerKm
  }
}

/** Puts the other order in the list if it is near enough. */
function consider(list: StaticArray<Activity>, other: Activity): void {
  const order = list[0]
  const furthest = distances[neighbourCount - 1]
  const distance = between(order, other, furthest)
  if (distance >= furthest) return
  let at = neighbourCount - 1
  for (; distances[at - 1] > distance; at--) {
    distances[at] = distances[at - 1]
    list[at] = list[at - 1]
  }
  distances[at] = distance
  list[at] = other
}

/** Anything from `furthest` up will do for an order that is at least that far. */
function between(a: Activity, b: Activity, furthest: f64): f64 {
  const type = types[0]
  if (isOffRoad[a.index] || isOffRoad[b.index]) return airKm(a, b)
  const km = isOnRoads ? (type.km(a, b) + type.km(b, a)) / 2 : type.km(a, b)
  return hasWindows && km < furthest ? km + lesser(mismatch(a, b), mismatch(b, a)) / type.hoursPerKm : km
}

/** The waiting and lateness that cannot be avoided when one order follows the other. */
function mismatch(from: Activity, to: Activity): f64 {
  const type = types[0]
  const hours = type.serviceHours(from) + type.hours(from, to, type.km(from, to))
  const waiting = greater(0, to.opens - hours - from.lastCloses)
  const late = greater(0, from.opens + hours - to.lastCloses)
  return PER_HOUR_WAITING * waiting + PER_HOUR_LATE * late
}
