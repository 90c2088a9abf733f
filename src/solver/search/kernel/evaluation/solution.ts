import { List, NONE, greater } from '../common'
import {
  forget,
  isDepot,
  launchAt,
  mostRoutes,
  next,
  over,
  position,
  previous,
  removeRoundTrip
} from './activities'
import { roundTrip, unlink, unlinkAll } from './activities'
import { evaluate, update } from './evaluator'
import { Insertion, Kind } from './insertion'
import { orders } from './orders'
import { Route, routeWith, routes } from './route'
import { SavedRoute } from './saved-route'
import { smoothLongest, valueOfRoute } from './scalarisation'
import { VehicleType, types } from './vehicle-type'

// The plan that a job is working on. A step edits a few routes and is then committed or rolled back, at a cost that
// depends on those routes alone.

/** The plan's routes are among the first so many. Those with no activities are spare. */
export let routeCount = 0
/** Orders that the step has taken out, and is yet to put back. */
export const loose = new List()
export const unserved = new List()
/** The indices of the routes that this step has changed. */
export const edited = new List()

/** By route: as it was last committed, and a number that changes whenever that does. */
export const committed = new StaticArray<SavedRoute>(mostRoutes)
export const revision = new StaticArray<i32>(mostRoutes)
const committedValue = new StaticArray<f64>(mostRoutes)
export const committedUnserved = new List()
for (let index = 0; index < mostRoutes; index++) committed[index] = new SavedRoute()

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
    clear(routes[i])
    evaluate(routes[i])
    routes[i].isEdited = false
    committed[i].clear()
    committedValue[i] = routes[i].committedTime = 0
  }
  for (let i = 0; i < orders.length; i++) forget(orders.items[i])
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
  while (routes[index].isOpen) index++
  routeCount = max(routeCount, index + 1)
  assign(routes[index], type)
  return edit(routes[index])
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
  if (!route.isEdited) edited.push(route.index)
  route.isEdited = true
  return route
}

/** The route that is out longest, if that is longer than `hours`. */
export function longestOver(hours: f64): Route | null {
  let longest = routes[0]
  for (let i = 1; i < routeCount; i++) if (routes[i].time > longest.time) longest = routes[i]
  return longest.time > hours && longest.length > 0 ? longest : null
}

/**
 * Makes the insertion. If that is seen to break a rule, it takes it back and returns false. Unless `isExact`, the
 * route must still be repaired.
 */
export function insert(order: i32, insertion: Insertion, isExact: bool): bool {
  if (insertion.kind === Kind.NewRoute) insertion.set(Kind.Stop, open(types[insertion.leg]).start, 0)
  const route = edit(routeWith(insertion.leg))
  insertion.apply(order)
  if (isExact) evaluate(route)
  else update(route, order, insertion)
  if (route.fault === NONE) return true
  insertion.revert(order)
  forget(order)
  repair(route)
  return false
}

/** Makes the order flown over the leg loose, if there is one. */
export function ground(route: Route, leg: i32): void {
  const flown = over[leg]
  edit(route)
  if (flown === NONE) return
  loosen(flown)
  for (let at = leg; over[at] === flown; at = next[at]) over[at] = NONE
  for (let at = leg; at !== route.start && over[previous[at]] === flown; at = previous[at])
    over[previous[at]] = NONE
}

/** Takes a stop or a reload out of the route. The stop becomes loose, with the flights that launch or land there. */
export function cut(route: Route, activity: i32): void {
  edit(route)
  if (over[previous[activity]] !== over[activity]) {
    ground(route, previous[activity])
    ground(route, activity)
  }
  unlink(activity)
  if (!isDepot(activity)) for (let order = activity; order !== NONE; order = roundTrip[order]) loosen(order)
}

/** Makes a flown order loose. Its route must have been evaluated since its flights last moved. */
export function removeFlight(route: Route, order: i32): void {
  if (over[launchAt[order]] === order) return ground(route, launchAt[order])
  edit(route)
  removeRoundTrip(order, launchAt[order])
  loosen(order)
}

/**
 * Evaluates the route, and makes orders loose until it is legal. Even a cut can break a rule: an earlier take-off may
 * mean a longer hover, and on roads a short cut may be slower.
 */
export function repair(route: Route): void {
  for (evaluate(route); route.fault !== NONE; evaluate(route))
    if (position[route.fault] > 0) cut(route, route.fault)
    else removeFlight(route, route.fault)
  if (route.length === 0) close(route)
}

export function repairEdited(): void {
  for (let i = 0; i < edited.length; i++) repair(routes[edited.items[i]])
}

/** By how much the step has changed the scalarised value. */
export function change(): f64 {
  let sum: f64 = 0
  for (let i = 0; i < edited.length; i++) {
    const route = routes[edited.items[i]]
    sum += valueOfRoute(route) - committedValue[route.index]
  }
  return sum
}

/** Fits the price of time to the plan as it stands, which must be committed. `smoothLongest` explains the width. */
export function repriceTime(width: f64): void {
  smoothLongest(routeCount, width)
  for (let i = 0; i < routeCount; i++) committedValue[i] = valueOfRoute(routes[i])
}

export function total(): void {
  energy = cost = time = 0
  for (let i = 0; i < routeCount; i++) {
    energy += routes[i].energy
    cost += routes[i].cost
    time = greater(time, routes[i].time)
  }
}

export function commit(): void {
  while (edited.length > 0) {
    const route = routes[edited.pop()]
    committed[route.index].save(route)
    committedValue[route.index] = valueOfRoute(route)
    route.committedTime = route.time
    revision[route.index]++
    route.isEdited = false
  }
  committedUnserved.copy(unserved)
}

export function rollBack(): void {
  loose.length = 0
  unserved.copy(committedUnserved)
  for (let i = 0; i < unserved.length; i++) forget(unserved.items[i])
  // Orders have moved between these routes, so all are emptied before any is filled.
  for (let i = 0; i < edited.length; i++) clear(routes[edited.items[i]])
  while (edited.length > 0) {
    const route = routes[edited.pop()]
    const before = committed[route.index]
    if (before.stops.length > 0) {
      assign(route, types[before.type])
      before.linkInto(route)
    }
    evaluate(route)
    route.isEdited = false
  }
}

function clear(route: Route): void {
  unlinkAll(route.start, route.end)
  close(route)
}

function close(route: Route): void {
  if (!route.isOpen) return
  route.isOpen = false
  route.type.inUse--
  openRoutes--
}

function loosen(order: i32): void {
  loose.push(order)
  forget(order)
}
