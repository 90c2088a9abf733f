import { List, greater } from '../common'
import { forget, orders, removeRoundTrip, routes, unlink, unlinkAll } from './activities'
import { Backup } from './backup'
import { evaluate, update } from './evaluator'
import { Insertion, Kind } from './insertion'
import { Activity, Route } from './route'
import { priceOutlier, smoothLongest, valueOfRoute } from './scalarisation'
import { isLargeDay } from './servable'
import { VehicleType } from './vehicle-type'

// The plan that a job is working on. A step edits a few routes and is then committed or rolled back, at a cost that
// depends on those routes alone.

/** The plan's routes are among the first so many. Those with no activities are spare. */
export let routeCount = 0
/** Orders that the step has taken out, and is yet to put back. */
export const loose = new List<Activity>()
export const unserved = new List<Activity>()
export const committedUnserved = new List<Activity>()
/** The routes that this step has changed. */
export const edited = new List<Route>()
/** By route: as it was last committed. */
const backups = new List<Backup>()

/** The most routes that the plan may have, of all types together. */
let pairs = 0
let openRoutes = 0

// The plan's objectives, as of the last `total`.
export let energy: f64 = 0
export let cost: f64 = 0
export let time: f64 = 0

/** Starts again with no routes, and with no order loose or unserved. */
export function clearPlan(mostPairs: i32): void {
  for (let i = 0; i < routeCount; i++) {
    const route = routes.at(i)
    clear(route)
    evaluate(route)
    route.isEdited = false
    route.committed.copy(route)
    route.committedValue = 0
  }
  for (let i = 0; i < orders.length; i++) forget(orders.at(i))
  routeCount = loose.length = unserved.length = committedUnserved.length = edited.length = 0
  pairs = mostPairs
}

export function addPair(): void {
  pairs++
}

/** Whether a pair of this type stands idle, and the plan may use another. */
export function mayOpen(type: VehicleType): bool {
  return openRoutes < pairs && type.inUse < type.count
}

/** An empty route of the type, noted as changed. It is closed again if it is still empty when repaired. */
export function open(type: VehicleType): Route {
  let index = 0
  while (index < routeCount && routes.at(index).isOpen) index++
  if (index === routes.length) routes.push(new Route(index))
  if (index === backups.length) backups.push(new Backup())
  routeCount = max(routeCount, index + 1)
  assign(routes.at(index), type)
  return edit(routes.at(index))
}

/** Gives the route a vehicle, in place of any that it had. */
export function assign(route: Route, type: VehicleType): void {
  close(route)
  route.type = type
  route.isOpen = true
  type.inUse++
  openRoutes++
}

/** Notes the route as changed by this step. */
export function edit(route: Route): Route {
  if (!route.isEdited) edited.push(route)
  route.isEdited = true
  return route
}

/** The route that is out longest, if that is longer than `hours`. */
export function longestOver(hours: f64): Route | null {
  let longest = routes.at(0)
  for (let i = 1; i < routeCount; i++) if (routes.at(i).time > longest.time) longest = routes.at(i)
  return longest.time > hours && longest.length > 0 ? longest : null
}

/**
 * Makes the insertion. If that is seen to break a rule, it takes it back and returns false. Unless `isExact`, the
 * route must still be repaired.
 */
export function insert(order: Activity, insertion: Insertion, isExact: bool): bool {
  if (insertion.kind === Kind.NewRoute) {
    const start = open(insertion.type).start
    insertion.set(Kind.Stop, start, start)
  }
  const route = edit(insertion.leg.route)
  insertion.apply(order)
  if (isExact) evaluate(route)
  else update(route, order, insertion)
  if (!route.fault) return true
  insertion.revert(order)
  forget(order)
  repair(route)
  return false
}

/** Makes the order flown over the leg loose, if there is one. */
export function ground(route: Route, leg: Activity): void {
  const flown = leg.over
  edit(route)
  if (!flown) return
  loosen(flown)
  for (let at = leg; at.over === flown; at = at.next) at.over = null
  for (let at = leg; at !== route.start && at.previous.over === flown; at = at.previous)
    at.previous.over = null
}

/** Takes a stop or a reload out of the route. The stop becomes loose, with the flights that launch or land there. */
export function cut(route: Route, activity: Activity): void {
  edit(route)
  if (activity.previous.over !== activity.over) {
    ground(route, activity.previous)
    ground(route, activity)
  }
  unlink(activity)
  if (!activity.isDepot)
    for (let order: Activity | null = activity; order; order = order.roundTrip) loosen(order)
}

/** Makes a flown order loose. Its route must have been evaluated since its flights last moved. */
export function removeFlight(route: Route, order: Activity): void {
  if (order.launch.over === order) return ground(route, order.launch)
  edit(route)
  removeRoundTrip(order, order.launch)
  loosen(order)
}

/**
 * Evaluates the route, and makes orders loose until it is legal. Even a cut can break a rule: an earlier take-off may
 * mean a longer hover, and on roads a short cut may be slower.
 */
export function repair(route: Route, isExact: bool = true): void {
  for (evaluate(route, isExact); route.fault !== null; evaluate(route, isExact)) {
    const fault = route.fault as Activity
    if (fault.position > 0) cut(route, fault)
    else removeFlight(route, fault)
  }
  if (route.length === 0) close(route)
}

export function repairEdited(): void {
  for (let i = 0; i < edited.length; i++) repair(edited.at(i))
}

/** Enough for putting orders back, which may well mend a flight that the ruin broke. `repairEdited` must follow. */
export function repairForPricing(): void {
  for (let i = 0; i < edited.length; i++) repair(edited.at(i), false)
}

/** By how much the step has changed the scalarised value. */
export function change(): f64 {
  let sum: f64 = 0
  for (let i = 0; i < edited.length; i++) {
    const route = edited.at(i)
    sum += valueOfRoute(route) - route.committedValue
  }
  return sum
}

/** Fits the price of time to the plan as it stands, which must be committed. `smoothLongest` explains the width. */
export function repriceTime(width: f64): void {
  smoothLongest(routeCount, width)
  // A smaller day regroups its routes in many hot chains, which so steep a price would hinder.
  if (isLargeDay) priceOutlier(routeCount)
  for (let i = 0; i < routeCount; i++) routes.at(i).committedValue = valueOfRoute(routes.at(i))
}

export function total(): void {
  energy = cost = time = 0
  for (let i = 0; i < routeCount; i++) {
    energy += routes.at(i).energy
    cost += routes.at(i).cost
    time = greater(time, routes.at(i).time)
  }
}

export function commit(): void {
  while (edited.length > 0) {
    const route = edited.pop()
    backups.at(route.index).save(route)
    route.committedValue = valueOfRoute(route)
    route.revision++
    route.isEdited = false
  }
  committedUnserved.copy(unserved)
}

/** The plan must be committed, and stays so. */
export function leaveLooseUnserved(): void {
  while (loose.length > 0) unserved.push(loose.pop())
  commit()
}

export function rollBack(): void {
  loose.length = 0
  unserved.copy(committedUnserved)
  for (let i = 0; i < unserved.length; i++) forget(unserved.at(i))
  // Orders have moved between these routes, so all are emptied before any is filled.
  for (let i = 0; i < edited.length; i++) clear(edited.at(i))
  while (edited.length > 0) {
    const route = edited.pop()
    backups.at(route.index).restore(route)
    if (route.length > 0) assign(route, route.type)
    route.isEdited = false
  }
}

function clear(route: Route): void {
  unlinkAll(route)
  close(route)
}

function close(route: Route): void {
  if (!route.isOpen) return
  route.isOpen = false
  route.type.inUse--
  openRoutes--
}

function loosen(order: Activity): void {
  loose.push(order)
  forget(order)
}
