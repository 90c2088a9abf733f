import { List } from '../common'
import { nodes } from '../host'
import { nodeCount } from './nodes'
import { Activity, Route, createDepot } from './route'
import { types } from './vehicle-type'

// The day's activities and routes, and the linking of the one into the other.

/** By node. */
export const activityAt = new StaticArray<Activity>(nodeCount)
/** Those that are to be planned. */
export const orders = new List<Activity>()

for (let index = 0; index < nodeCount; index++) {
  const order = new Activity(index)
  activityAt[index] = order
  for (let i = 0; i < types.length; i++) if (types[i].drone.mayCarry(order)) order.mayFly = true
  if (nodes.isToPlan(index)) orders.push(order)
}

/** Every route and every trip has an order of its own, but for the few that a step is still working on. */
export const mostActivities = nodeCount + 3 * (nodeCount + 4)

/** All that have been made. Those with no stops are spare. */
export const routes = new List<Route>()
routes.push(new Route(0))

const freeReloads = new List<Activity>()
let reloadsMade = 0

export function join(from: Activity, to: Activity): void {
  from.next = to
  to.previous = from
}

/** Splits the leg at the activity. A flight over that leg is then over both halves. */
export function link(activity: Activity, leg: Activity): void {
  join(activity, leg.next)
  join(leg, activity)
  activity.over = leg.over
  activity.roundTrip = null
}

export function unlink(activity: Activity): void {
  join(activity.previous, activity.next)
  if (activity.isDepot) freeReloads.push(activity)
}

export function linkReload(leg: Activity): Activity {
  if (freeReloads.length === 0) {
    freeReloads.push(createDepot())
    reloadsMade++
  }
  const reload = freeReloads.pop()
  link(reload, leg)
  return reload
}

/** Notes that a reload which was unlinked is on a route again. */
export function reclaim(reload: Activity): void {
  freeReloads.takeAt(freeReloads.indexOf(reload))
}

/** Leaves nothing between the route's start and its end. */
export function unlinkAll(route: Route): void {
  // Only reloads need unlinking one by one, which frees them for other routes.
  if (reloadsMade > freeReloads.length)
    for (let at = route.start.next; at !== route.end; at = at.next) if (at.isDepot) unlink(at)
  join(route.start, route.end)
  route.start.over = null
}

/** Sets what the drone does between two activities. */
export function setOver(order: Activity | null, from: Activity, to: Activity): void {
  for (let leg = from; leg !== to; leg = leg.next) leg.over = order
}

/** Takes null too, since the compiler forgets in a loop's last clause that the loop has tested for it. */
export function nextRoundTrip(order: Activity | null): Activity | null {
  return (order as Activity).roundTrip
}

/** Makes the order the stop's last round trip. */
export function addRoundTrip(order: Activity, stop: Activity): void {
  while (stop.roundTrip) stop = stop.roundTrip as Activity
  stop.roundTrip = order
  order.roundTrip = null
}

export function removeRoundTrip(order: Activity, stop: Activity): void {
  while (stop.roundTrip !== order) stop = stop.roundTrip as Activity
  stop.roundTrip = order.roundTrip
}

/** Records that no route has the order. */
export function forget(order: Activity): void {
  order.isRouted = false
  order.position = 0
}

/** The next activity at whose end the drone is aboard. */
export function nextWithDrone(activity: Activity): Activity {
  const flown = activity.over
  do activity = activity.next
  while (flown && activity.over === flown)
  return activity
}

/** The order itself if it is a stop, and otherwise a stop at which its flight launches or lands. */
export function stopOf(order: Activity): Activity {
  if (order.position > 0) return order
  return order.launch.isDepot ? order.land : order.launch
}

/** The activity that comes `count` after this one, or the stop before that if it is a reload. */
export function stopAfter(activity: Activity, count: i32): Activity {
  for (; count > 0; count--) activity = activity.next
  return activity.isDepot ? activity.previous : activity
}

export function lossOf(unserved: List<Activity>): f64 {
  let sum: f64 = 0
  for (let i = 0; i < unserved.length; i++) sum += unserved.at(i).loss
  return sum
}

/** Shell's sort, which is an insertion sort for the few orders of a step and still quick for thousands. */
export function sortByKey(list: List<Activity>): void {
  let gap = 1
  while (gap < list.length / 9) gap = 3 * gap + 1
  for (; gap > 0; gap /= 3) sortWithGap(list, gap)
}

/** With a gap of 1, activities whose keys are equal keep their order. */
export function sortWithGap(list: List<Activity>, gap: i32): void {
  const items = list.items
  for (let i = gap; i < list.length; i++) {
    const item = items[i]
    let at = i
    for (; at >= gap && item.key < items[at - gap].key; at -= gap) items[at] = items[at - gap]
    items[at] = item
  }
}
