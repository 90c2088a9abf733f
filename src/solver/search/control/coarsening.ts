import { orderAt } from '../../../model/day/problem'
import { mayCarry } from '../bridge/imports'
import type { Instance } from '../bridge/instance'
import type { Scalarisation } from '../bridge/scalarisation'
import { NONE, type PlanSnapshot, type RouteShape } from '../bridge/snapshot'
import type { Stepper } from '../bridge/stepper'
import { deliveredKg, wouldBeFull } from './bounds'

// When the trucks are full, the heavy orders decide how routes are grouped. A light one fits almost any truck, and a
// drone reaches it from almost any route. So a coarse plan leaves the light orders out, and keeps room for them.

/** About half of a day's orders can be flown at most, since each flight needs a leg of its own. */
const MOST_LEFT_OUT = 0.5
/** Leaving out fewer would save too little work. */
const FEWEST_LEFT_OUT = 0.2
/** The share of their weight for which room is kept. They also fill the gaps that the heavy orders leave. */
const ROOM_KEPT = 0.88
/**
 * The share of time's price that counts while the light orders are put back. At the full price, one of them may open
 * a route or draw a short one far out, and the annealing that follows is too cool to undo that. It soon mends a route
 * that is merely too long.
 */
const TIME_COUNTED = 0.05
/** The width with which time is priced while orders are put back: see `smoothLongest` in the kernel. */
const WIDTH = 0.02

export interface Coarsening {
  leftOut: ReadonlySet<number>
  /** The share of each truck's capacity that the other orders may use. */
  loadShare: number
}

/** None if the day would gain nothing by it. */
export function coarseningOf(
  instance: Instance,
  orders: readonly number[],
  pairs: number
): Coarsening | undefined {
  const { problem, types } = instance
  const light = orders
    .filter((node) => types.some(({ vehicle }) => mayCarry(vehicle, orderAt(problem, node))))
    .sort((a, b) => orderAt(problem, a).kg - orderAt(problem, b).kg)
    .slice(0, MOST_LEFT_OUT * orders.length)
  // Where time decides the grouping, a light order takes as long as any.
  if (!wouldBeFull(instance, orders, pairs) || light.length < FEWEST_LEFT_OUT * orders.length)
    return undefined
  const lightShare = deliveredKg(instance, light) / deliveredKg(instance, orders)
  return { leftOut: new Set(light), loadShare: 1 - ROOM_KEPT * lightShare }
}

/** The plan without the orders that are left out. Others move if they were flown, or if their truck is now too full. */
export function coarsen(
  stepper: Stepper,
  { leftOut, loadShare }: Coarsening,
  plan: PlanSnapshot,
  pairs: number,
  scalarisation: Scalarisation
): PlanSnapshot {
  const routes = plan.routes
    .map(({ type, stops }) => ({ type, stops: stops.filter((stop) => !leftOut.has(stop)) }))
    .filter(({ stops }) => stops.length > 1)
    .map((route) => ({ ...route, over: route.stops.map(() => NONE) }))
  const stops = new Set(routes.flatMap((route) => route.stops))
  const loose = stepper.servable.filter((order) => !leftOut.has(order) && !stops.has(order))
  return complete(stepper, routes, loose, pairs, { ...scalarisation, loadShare })
}

/** The coarse plan with all the orders. */
export function refine(
  stepper: Stepper,
  { leftOut }: Coarsening,
  { routes, unserved, time }: PlanSnapshot,
  pairs: number,
  scalarisation: Scalarisation
): PlanSnapshot {
  const lenient = { ...scalarisation, capHours: time, perHourOver: TIME_COUNTED * scalarisation.perHourOver }
  return complete(stepper, routes, [...leftOut, ...unserved], pairs, lenient)
}

/** Places the loose orders greedily. It is brief enough not to listen for a request to stop, as `FirstPlans` must. */
function complete(
  stepper: Stepper,
  routes: readonly RouteShape[],
  loose: readonly number[],
  pairs: number,
  scalarisation: Scalarisation
): PlanSnapshot {
  const { kernel, servable } = stepper
  stepper.load(routes, [], pairs, scalarisation)
  kernel.repriceTime(WIDTH)
  for (const order of loose) kernel.addLoose(order)
  kernel.beginConstruction(0)
  while (!kernel.placeSome(servable.length, false, false));
  return stepper.snapshot()
}
