import { List, greater, lesser } from '../common'
import { sortByKey } from '../evaluation/activities'
import { airKm } from '../evaluation/distances'
import { nodeCount } from '../evaluation/nodes'
import { Activity } from '../evaluation/route'
import { servable } from '../evaluation/servable'
import { types } from '../evaluation/vehicle-type'
import { hasWindows, isOnRoads } from '../features'
import { nodes } from '../host'
import { bands } from './bands'

/**
 * What an hour of waiting or lateness between two orders counts, in hours of driving (after Vidal et al. 2013). It is
 * small, since a route that passes by at the wrong time is still one to exchange orders with.
 */
const PER_HOUR_OF_MISMATCH: f64 = 0.08
const TIE_BREAK: f64 = 1e-11

export const neighbourCount = min(64, servable.length)
const lists = new StaticArray<StaticArray<Activity> | null>(nodeCount)
const isOffRoad = new StaticArray<bool>(nodeCount)
for (let i = 0; i < servable.length; i++)
  isOffRoad[servable.at(i).index] = nodes.isOffRoad(servable.at(i).index)

/** The candidates for one list, each with its distance as its `key`. None is further than `reach`. */
const found = new List<Activity>()
let reach: f64 = Infinity

/** The order itself, and then the orders nearest to it in space and time. Worked out on first use. */
export function neighboursOf(order: Activity): StaticArray<Activity> {
  let list = lists[order.index]
  if (!list) lists[order.index] = list = nearest(order)
  return list
}

/** If too few orders can be reached at all, the list ends with the order itself. */
function nearest(order: Activity): StaticArray<Activity> {
  // Orders mostly have their neighbours within like distances, and a bound spares most of the looking and sorting.
  const lastReach = reach
  findWithin(order, 1.2 * lastReach)
  if (found.length < neighbourCount) findWithin(order, 2 * lastReach)
  if (found.length < neighbourCount) findWithin(order, Infinity)
  keepNearest()
  const list = new StaticArray<Activity>(neighbourCount)
  for (let i = 0; i < neighbourCount; i++) list[i] = i < found.length ? found.at(i) : order
  return list
}

function findWithin(order: Activity, bound: f64): void {
  reach = bound
  found.length = 0
  found.push(order)
  order.key = -1
  for (let i = 0; i < bands.length; i++) {
    const band = bands.at(i)
    // Off roads, no order is nearer than the detour times its distance east or north.
    const km = isOnRoads ? Infinity : reach / types[0].detour
    if (band.south > order.y + km || band.north < order.y - km) continue
    const others = band.orders
    for (let at = band.firstFrom(order.x - km); at < others.length && others.at(at).x <= order.x + km; at++)
      if (others.at(at) !== order) consider(order, others.at(at))
  }
}

function consider(order: Activity, other: Activity): void {
  // No two keys are equal, so that a list does not depend on the bound, nor thus on which list was made before it.
  other.key = between(order, other, reach) + TIE_BREAK * f64(other.index)
  if (other.key > reach || other.key === Infinity) return
  found.push(other)
  if (found.length > 3 * neighbourCount) keepNearest()
}

function keepNearest(): void {
  sortByKey(found)
  found.length = min(found.length, neighbourCount)
  reach = found.at(found.length - 1).key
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
  return PER_HOUR_OF_MISMATCH * (waiting + late)
}
