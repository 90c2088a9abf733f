import type { Day } from '../../model/day/day'
import {
  DEPOT,
  TOLERANCE,
  nodeOfOrder,
  orderAt,
  vehicleOf,
  type Problem,
  type Vehicle
} from '../../model/day/problem'
import type { TimedRoute } from '../../model/plan/best-timing'
import { mayTakeFurtherTrip } from '../../model/plan/locked'
import { prospectOf } from '../../model/plan/obstacles'
import { ordersOf, type Route } from '../../model/plan/plan'
import { emptyRoute, idleCount } from '../move-order'
import { nearestRoutes } from '../nearest'
import { stopOptions } from '../placement'
import { RouteJudge, isLegal } from '../route-judge'
import { changedProblem } from './changed-problem'
import { switchingOn } from './clear-obstacles'
import { applyAll, laterEnd, longerRoutes, morePairs, reloading, withPairs, type Change } from './settings'

// A way to make room is offered only with proof: a legal plan, built greedily, that serves the orders.

/** An order is tried in this many routes, those that pass nearest. */
const ROUTES_TRIED = 6
/** Of the places in one route, the shortest detours first. */
const PLACES_TRIED = 24
/** By its length alone, the shortest route would take orders that lie far from it. What an order adds counts too. */
const ADDED_TIME_WEIGHT = 2
/** A route is taken to be full once it has refused this many orders in a row. */
const MOST_REFUSALS = 8
/** For more orders than this, proving each way would hold the window up, so only more pairs are offered. */
const MOST_ORDERS = 60
/** Nor are listed vehicles counted out for more than this. */
const MOST_ORDERS_FOR_VEHICLES = 500

/** Routes, and the orders that are to join them. */
export interface Crowding {
  problem: Problem
  routes: readonly Route[]
  locked: readonly Route[]
  orders: readonly string[]
}

/** Whether the fleet as it is has room for the orders. */
export function hasRoom(crowding: Crowding): boolean {
  const { problem, orders } = crowding
  if (problem.vehicles.some(({ count }) => count === Infinity)) return true
  return orders.length <= MOST_ORDERS && fitted(crowding) !== undefined
}

/** Whether the deliveries outweigh all that the fleet can carry, so that no search could find room for them. */
export function isOverloaded({ problem, routes, orders }: Crowding): boolean {
  const working = problem.vehicles.filter(({ count }) => count > 0)
  if (working.some(({ truck }) => truck.reloadMin !== null)) return false
  const deliveries = [...routes.flatMap(ordersOf), ...orders]
    .map((id) => orderAt(problem, nodeOfOrder(problem, id)))
    .filter(({ pickup }) => !pickup)
  const kg = deliveries.reduce((sum, order) => sum + order.kg, 0)
  return kg > working.reduce((sum, { count, truck }) => sum + count * truck.capacityKg, 0) + TOLERANCE
}

/** The ways to make room, each a list of changes. The first adds vehicles. */
export function waysToMakeRoom(planned: Problem, crowding: Crowding): Change[][] {
  const { problem, orders } = crowding
  if (orders.length > MOST_ORDERS) return [forMany(crowding)].filter((way) => way.length > 0)
  const works = (way: Change[]): boolean => {
    const changed = way.length > 0 && changedProblem(planned, applyAll(problem.day, way))
    return !!changed && hasRoom({ ...crowding, problem: changed })
  }
  const able = new Set(orders.flatMap((id) => prospectOf(problem, nodeOfOrder(problem, id)).able))
  const reloads = [...able].filter(({ truck }) => truck.reloadMin === null).map(reloading)
  const spare = switchingOn(problem).find((change) => works([change]))
  return [spare ? [spare] : addedVehicles(crowding), reloads, longerShifts(crowding)].filter(works)
}

function withVehicles(problem: Problem, edit: (vehicle: Vehicle) => Partial<Vehicle>): Problem {
  return { ...problem, vehicles: problem.vehicles.map((vehicle) => ({ ...vehicle, ...edit(vehicle) })) }
}

function addedVehicles(crowding: Crowding): Change[] {
  const { problem } = crowding
  const unlimited = withVehicles(problem, ({ count }) => ({ count: count > 0 ? Infinity : 0 }))
  const routes = fitted({ ...crowding, problem: unlimited }) ?? []
  return problem.vehicles.flatMap((vehicle) => {
    const more = -idleCount(problem, routes, vehicle)
    return more > 0 ? [morePairs(vehicle, more)] : []
  })
}

function longerShifts(crowding: Crowding): Change[] {
  const { problem, locked } = crowding
  if (problem.vehicles.every(({ end, maxHours }) => end === Infinity && maxHours === Infinity)) return []
  const endless = withVehicles(problem, () => ({ end: Infinity, maxHours: Infinity }))
  const judge = new RouteJudge(endless, locked)
  const schedules = (fitted({ ...crowding, problem: endless }) ?? []).map(
    (route) => judge.check(route).scheduled
  )
  return problem.vehicles.flatMap((vehicle) => {
    const own = schedules.filter((route) => route.vehicle.name === vehicle.name)
    const [back, time] = [Math.max(...own.map(({ back }) => back)), Math.max(...own.map(({ time }) => time))]
    return [
      ...(back > vehicle.end + TOLERANCE ? [laterEnd(problem, vehicle, back)] : []),
      ...(time > vehicle.maxHours + TOLERANCE ? [longerRoutes(vehicle, time)] : [])
    ]
  })
}

/** An automatic fleet grows until it serves them all. */
function forMany(crowding: Crowding): Change[] {
  const { problem, orders } = crowding
  if (problem.parameters.vehicles.length > 0)
    return orders.length <= MOST_ORDERS_FOR_VEHICLES ? addedVehicles(crowding) : []
  return [{ label: 'use as many pairs as needed', apply: (day: Day) => withPairs(day, null) }]
}

/** The routes with every order in a near one that stays short, or else in a new pair. */
function fitted({ problem, routes: before, locked, orders }: Crowding): Route[] | undefined {
  const judge = new RouteJudge(problem, locked)
  const routes = [...before]
  const nearTried = orders.length > MOST_ORDERS ? 0 : ROUTES_TRIED
  const refusals = new Map<number, number>()
  const isOpen = (index: number): boolean =>
    (refusals.get(index) ?? 0) < MOST_REFUSALS &&
    (!judge.lockedStartOf(routes[index]) ||
      (problem.day.now !== undefined && mayTakeFurtherTrip(vehicleOf(problem, routes[index]))))
  for (const order of roundTheDepot(problem, orders)) {
    const near = nearestRoutes(problem, routes, order).filter(isOpen)
    // The newest route has the most room, wherever it passes.
    const tried = near.filter((index, rank) => rank < nearTried || index === routes.length - 1)
    const [best] = tried
      .flatMap((index) => {
        const timed = firstLegal(judge, stopOptions(judge, routes[index], order))
        refusals.set(index, timed ? 0 : (refusals.get(index) ?? 0) + 1)
        if (!timed) return []
        const { time } = timed.scheduled
        const added = time - judge.check(routes[index]).scheduled.time
        return [{ index, route: timed.route, price: time + ADDED_TIME_WEIGHT * added }]
      })
      .sort((a, b) => a.price - b.price)
    const route = best?.route ?? newPair(problem, routes, order)
    if (!route) return undefined
    routes[best?.index ?? routes.length] = route
  }
  return routes
}

/** Neighbours then come one after another, so that a new pair's orders lie together. */
function roundTheDepot(problem: Problem, orders: readonly string[]): string[] {
  const depot = problem.points[DEPOT]
  const bearing = (id: string): number => {
    const { x, y } = problem.points[nodeOfOrder(problem, id)]
    return Math.atan2(y - depot.y, x - depot.x)
  }
  return [...orders].sort((a, b) => bearing(a) - bearing(b))
}

/** Searches for another timing only once, when no option is legal as it is. */
function firstLegal(judge: RouteJudge, options: Iterable<Route>): TimedRoute | undefined {
  let undecided: Route | undefined
  let tried = 0
  for (const option of options) {
    const timed = judge.quick(option)
    if (timed && isLegal(timed)) return timed
    if (!timed) undecided ??= option
    if (++tried === PLACES_TRIED) break
  }
  const retimed = undecided && judge.best(undecided)
  return retimed && isLegal(retimed) ? retimed : undefined
}

function newPair(problem: Problem, routes: readonly Route[], order: string): Route | undefined {
  const { able } = prospectOf(problem, nodeOfOrder(problem, order))
  const vehicle = able.find((kind) => idleCount(problem, routes, kind) > 0)
  return vehicle && { ...emptyRoute(vehicle.name), stops: [order] }
}
