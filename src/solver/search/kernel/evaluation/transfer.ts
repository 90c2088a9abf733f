import { hasFlights, hasRoundTrips } from '../features'
import { output } from '../host'
import { activityAt, addRoundTrip, link, linkReload, routes, nextRoundTrip } from './activities'
import { Activity, Route } from './route'
import { loose, open } from './solution'
import { types } from './vehicle-type'

// Takes routes in and hands them out, in the layout of the bridge's `RouteSnapshot`.

/** In place of an order's index: a depot, or that nothing is flown. No order is node 0. */
const NONE = 0

/** The route that is being taken in. */
let incoming = routes.at(0)

/** Opens a route, to which the calls that follow add. `over` is the order flown from its start. */
export function loadRoute(type: i32, over: i32): void {
  incoming = open(types[type])
  loadFlight(incoming.start, over)
}

export function loadStop(stop: i32, over: i32): void {
  const leg = incoming.end.previous
  if (stop === NONE) linkReload(leg)
  else link(activityAt[stop], leg)
  loadFlight(leg.next, over)
}

export function loadRoundTrip(stop: i32, order: i32): void {
  if (hasRoundTrips) addRoundTrip(activityAt[order], activityAt[stop])
  else loose.push(activityAt[order])
}

/** The route must have been evaluated as it stands. */
export function handOut(route: Route): void {
  const breakAt = route.breakAt
  const breakSlot = breakAt ? 2 * breakAt.position + i32(route.isBreakAfter) : -1
  output.route(route.type.index, route.departure, breakSlot, route.energy, route.cost, route.time)
  for (let at = route.start; at !== route.end; at = at.next) {
    const flown = at.over
    output.stop(at.isDepot ? NONE : at.index, flown ? flown.index : NONE)
    for (let order = at.roundTrip; order; order = nextRoundTrip(order))
      output.roundTrip(at.index, order.index)
  }
}

/** A plan to carry on from may have flights of a kind that the day no longer has, which the evaluator would not see. */
function loadFlight(leg: Activity, over: i32): void {
  leg.over = null
  if (over === NONE) return
  const order = activityAt[over]
  if (hasFlights) leg.over = order
  else if (loose.indexOf(order) < 0) loose.push(order)
}
