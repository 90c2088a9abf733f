import { List, greater, lesser } from '../common'
import { airKm, isOnRoads, x, y } from '../evaluation/distances'
import { hasWindows, lastCloses, nodeCount, opens } from '../evaluation/orders'
import { servable } from '../evaluation/servable'
import { types } from '../evaluation/vehicle-type'
import { nodes } from '../host'

/** What an hour of waiting and an hour of lateness between two orders count, in hours of driving (Vidal et al. 2013). */
const PER_HOUR_WAITING: f64 = 0.2
const PER_HOUR_LATE: f64 = 1

const neighbourCount = min(64, servable.length)
const lists = new StaticArray<StaticArray<i32> | null>(nodeCount)
const distances = new StaticArray<f64>(neighbourCount)
/** How far the furthest neighbour was, in the list that was made last. */
let lastReach: f64 = Infinity
/** No two orders are nearer than this many times their distance east or north. */
const leastPerKm = isOnRoads ? 0 : types[0].detour
const isOffRoad = new StaticArray<bool>(nodeCount)

/** From west to east, so that a search can end where the distance east or west alone is too great. */
const sorted = new List()
const indexOf = new StaticArray<i32>(nodeCount)
sorted.copy(servable)
sorted.sortBy(x)
for (let index = 0; index < sorted.length; index++) {
  indexOf[sorted.items[index]] = index
  isOffRoad[sorted.items[index]] = nodes.isOffRoad(sorted.items[index])
}

/** The order itself, and then the orders nearest to it in space and time. Worked out on first use. */
export function neighboursOf(order: i32): StaticArray<i32> {
  let list = lists[order]
  if (!list) lists[order] = list = nearest(order)
  return list
}

function nearest(order: i32): StaticArray<i32> {
  const list = new StaticArray<i32>(neighbourCount)
  // Orders mostly have their neighbours within like distances, and a bound spares most of the sorting.
  fillWithin(list, order, 1.25 * lastReach)
  if (list[neighbourCount - 1] === order) fillWithin(list, order, 2.5 * lastReach)
  if (list[neighbourCount - 1] === order) fillWithin(list, order, Infinity)
  lastReach = distances[neighbourCount - 1]
  return list
}

/** Places for which no other order is within `reach` are left with the order itself. */
function fillWithin(list: StaticArray<i32>, order: i32, reach: f64): void {
  list.fill(order)
  distances.fill(reach)
  distances[0] = -1
  scan(list, 1)
  scan(list, -1)
}

/** Goes east or west from the list's order, until no order further on can be near enough. */
function scan(list: StaticArray<i32>, direction: i32): void {
  const east = x[list[0]]
  const north = y[list[0]]
  const others = sorted.items
  let reach = distances[neighbourCount - 1] / leastPerKm
  for (let at = indexOf[list[0]] + direction; at >= 0 && at < sorted.length; at += direction) {
    if (abs(x[others[at]] - east) > reach) return
    if (abs(y[others[at]] - north) > reach) continue
    consider(list, others[at])
    reach = distances[neighbourCount - 1] / leastPerKm
  }
}

/** Puts the other order in the list if it is near enough. */
function consider(list: StaticArray<i32>, other: i32): void {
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
function between(a: i32, b: i32, furthest: f64): f64 {
  const type = types[0]
  if (isOffRoad[a] || isOffRoad[b]) return airKm(a, b)
  const km = isOnRoads ? (type.km(a, b) + type.km(b, a)) / 2 : type.km(a, b)
  return hasWindows && km < furthest ? km + lesser(mismatch(a, b), mismatch(b, a)) / type.hoursPerKm : km
}

/** The waiting and lateness that cannot be avoided when one order follows the other. */
function mismatch(from: i32, to: i32): f64 {
  const type = types[0]
  const hours = type.service[from] + type.hours(from, to, type.km(from, to))
  const waiting = greater(0, opens[to] - hours - lastCloses[from])
  const late = greater(0, opens[from] + hours - lastCloses[to])
  return PER_HOUR_WAITING * waiting + PER_HOUR_LATE * late
}
