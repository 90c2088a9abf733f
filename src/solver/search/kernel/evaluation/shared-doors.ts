import { greater } from '../common'
import { activityAt, nextRoundTrip } from './activities'
import { nodeCount, windowsKeepApart } from './nodes'
import { Activity, Route } from './route'

// Keeps a door's orders together. A trip comes back to a door only for an order that opens later than all that it
// served there, or for a pickup. A drone does not fly to a door at which its truck stops, unless windows keep the
// two orders apart.

for (let index = 0; index < nodeCount; index++) {
  const order = activityAt[index]
  const first = activityAt[order.door]
  order.nextAtDoor = first.nextAtDoor
  first.nextAtDoor = order
}

/** Each trip that is checked takes the next stamp. */
let stamp: i64 = 0
/** By door: the stamp of the last trip that stopped there, and the highest rank that it served. */
const visitedBy = new StaticArray<i64>(nodeCount)
const rankServed = new StaticArray<f64>(nodeCount)
/** By order: the stamp of the last trip that had it as a stop. */
const stoppedBy = new StaticArray<i64>(nodeCount)

export function sharesDoor(activity: Activity): bool {
  return activity.nextAtDoor !== activity
}

/** A second visit must begin with an order that ranks above all those of the first. */
function rankOf(order: Activity): f64 {
  return order.isPickup ? Infinity : greater(0, order.lastOpens)
}

function areAtOneDoor(a: Activity, b: Activity): bool {
  return !a.isDepot && !b.isDepot && a.door === b.door
}

/** An order that breaks one of the two rules, if any does. Other routes may still be waiting to be evaluated. */
export function doorFaultIn(route: Route): Activity | null {
  const firstStamp = stamp + 1
  let hasSharedStop = false
  for (let at = route.start; at !== route.end; at = at.next) {
    if (at.isDepot) stamp++
    if (!sharesDoor(at)) continue
    const door = at.door
    const isKnown = visitedBy[door] === stamp
    if (isKnown && !areAtOneDoor(at.previous, at) && rankOf(at) <= rankServed[door]) return at
    if (!isKnown || rankOf(at) > rankServed[door]) rankServed[door] = rankOf(at)
    visitedBy[door] = stamp
    stoppedBy[at.index] = stamp
    hasSharedStop = true
  }
  if (!hasSharedStop || route.flights === 0) return null
  for (let at = route.start; at !== route.end; at = at.next) {
    const flown = at.over
    if (flown && isAtStampedDoor(flown, firstStamp)) return flown
    for (let order = at.roundTrip; order; order = nextRoundTrip(order))
      if (isAtStampedDoor(order, firstStamp)) return order
  }
  return null
}

function isAtStampedDoor(order: Activity, firstStamp: i64): bool {
  for (let other = order.nextAtDoor; other !== order; other = other.nextAtDoor)
    if (stoppedBy[other.index] >= firstStamp && !windowsKeepApart(order, other)) return true
  return false
}

/** An order that the route flies to this order's door, and could not if this order were its stop. */
export function flownToDoorOf(order: Activity, route: Route): Activity | null {
  return route.flights > 0 ? clashOn(route, order, false) : null
}

export function doorsAllowFlight(order: Activity, route: Route): bool {
  return !clashOn(route, order, true)
}

/** Whether the order may be a stop on the leg. Flights to its door do not count, as they can give way. */
export function doorsAllowStop(order: Activity, leg: Activity): bool {
  const following = leg.next
  if (areAtOneDoor(leg, order) || areAtOneDoor(following, order)) return true
  if (areAtOneDoor(leg, following) && rankOf(following) <= rankOf(leg)) return false
  for (let other = order.nextAtDoor; other !== order; other = other.nextAtDoor) {
    if (other.position === 0 || other.trip !== leg.trip) continue
    const comesLater = other.position > leg.position
    if (
      comesLater
        ? !areAtOneDoor(other.previous, other) && rankOf(other) <= rankOf(order)
        : rankOf(order) <= rankOf(other)
    )
      return false
  }
  return true
}

/** Another order at this one's door, on the route as a stop or else flown, that no windows keep apart from it. */
function clashOn(route: Route, order: Activity, isStop: bool): Activity | null {
  for (let other = order.nextAtDoor; other !== order; other = other.nextAtDoor)
    if (
      other.isRouted &&
      other.route === route &&
      other.position > 0 === isStop &&
      !windowsKeepApart(order, other)
    )
      return other
  return null
}
