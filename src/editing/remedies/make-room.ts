import type { Day } from '../../model/day/day'
import { TOLERANCE, nodeOfOrder, type Problem, type Vehicle } from '../../model/day/problem'
import { prospectOf } from '../../model/plan/obstacles'
import { idleCount } from '../move-order'
import { RouteJudge } from '../route-judge'
import { switchingOn } from './clear-obstacles'
import { MOST_ORDERS, fitted, type Crowding } from './fit'
import { RELOAD_MIN, laterEnd, longerRoutes, morePairs, reloading, withPairs, type Change } from './settings'

/** With more orders than this, it takes too long to work out how many listed vehicles they need. */
const MOST_ORDERS_FOR_VEHICLES = 500

/** Whether the fleet as it is has room for the orders. */
export function hasRoom(crowding: Crowding): boolean {
  const { problem, orders } = crowding
  // With a pair for every order, all that is left to prove is that the change costs the routes none of theirs.
  if (problem.vehicles.some(({ count }) => count === Infinity))
    return fitted({ ...crowding, orders: [] }) !== undefined
  return orders.length <= MOST_ORDERS_FOR_VEHICLES && fitted(crowding) !== undefined
}

/**
 * Changes that may make room, in groups of one kind: more vehicles, reloads, and longer shifts. A group lists
 * its ways with the simplest first. None is proven yet, and each may ask for more than is needed.
 */
export function waysToMakeRoom(crowding: Crowding): Change[][][] {
  const { problem, orders } = crowding
  if (orders.length > MOST_ORDERS) return [[forMany(crowding)]]
  const able = new Set(orders.flatMap((id) => prospectOf(problem, nodeOfOrder(problem, id)).able))
  const reloads = [...able].filter(({ truck }) => truck.reloadMin === null).map(reloading)
  const reloaded = withVehicles(problem, ({ truck }) => ({
    truck: { ...truck, reloadMin: truck.reloadMin ?? RELOAD_MIN }
  }))
  const longer = longerShifts(crowding)
  const both = (): Change[] => [...reloads, ...longerShifts({ ...crowding, problem: reloaded })]
  return [
    [...switchingOn(problem).map((change) => [change]), addedVehicles(crowding)],
    reloads.length > 0 && longer.length === 0 ? [reloads, both()] : [reloads],
    [longer]
  ]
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
