import { straightKm } from '../../model/day/place'
import { DEPOT, nodeOfOrder, vehicleOf, type Problem } from '../../model/day/problem'
import type { TimedRoute } from '../../model/plan/best-timing'
import { mayTakeFurtherTrip } from '../../model/plan/locked'
import { prospectOf } from '../../model/plan/obstacles'
import { ordersOf, type Route } from '../../model/plan/plan'
import { emptyRoute, idleCount } from '../move-order'
import { nearestRoutes } from '../nearest'
import { stopOptions } from '../placement'
import { without } from '../route-edits'
import { RouteJudge, isLegal } from '../route-judge'

// The proof of a remedy: a legal plan, built greedily and judged by the reference evaluator, that serves the orders.

/** For more orders than this, only new pairs are filled, since trying the others would hold the window up. */
export const MOST_ORDERS = 60
/** An order is tried in this many routes, those that pass nearest. */
const ROUTES_TRIED = 6
/** Of the places in one route, the shortest detours first. */
const PLACES_TRIED = 24
/** By its length alone, the shortest route would take orders that lie far from it. What an order adds counts too. */
const ADDED_TIME_WEIGHT = 2
/** A route is taken to be full once it has refused this many orders in a row. */
const MOST_REFUSALS = 8
/** An order that fits nowhere may take the place of one of this many stops, the nearest. */
const SWAPS_TRIED = 10

/** Routes, and the orders that are to join them. */
export interface Crowding {
  problem: Problem
  routes: readonly Route[]
  locked: readonly Route[]
  orders: readonly string[]
}

/** Legal routes that serve the orders too, if any are found. */
export function fitted({ problem, routes: before, locked, orders }: Crowding): Route[] | undefined {
  const judge = new RouteJudge(problem, locked)
  // A change can break a route, as an earlier start does by making it longer. Its orders are then placed anew.
  const broken = before.filter((route) => !isLegal(judge.check(route)))
  if (broken.some((route) => judge.lockedStartOf(route))) return undefined
  const loose = [...orders, ...broken.flatMap(ordersOf)]
  const isFew = loose.length <= MOST_ORDERS
  const trial: Trial = { judge, nearTried: isFew ? ROUTES_TRIED : 0, refusals: new Map() }
  let routes: Route[] | undefined = before.filter((route) => !broken.includes(route))
  for (const order of roundTheDepot(problem, loose)) {
    routes = withOrder(trial, routes, order) ?? (isFew ? withSwap(trial, routes, order) : undefined)
    if (!routes) return undefined
  }
  return routes
}

interface Trial {
  judge: RouteJudge
  nearTried: number
  /** By the index of a route: how many orders in a row it has refused. */
  refusals: Map<number, number>
}

/** The routes with the order in a near one that stays short, or else in a new pair. */
function withOrder(
  { judge, nearTried, refusals }: Trial,
  routes: Route[],
  order: string
): Route[] | undefined {
  const { problem } = judge
  const isOpen = (index: number): boolean =>
    (refusals.get(index) ?? 0) < MOST_REFUSALS &&
    (!judge.lockedStartOf(routes[index]) ||
      (problem.day.now !== undefined && mayTakeFurtherTrip(vehicleOf(problem, routes[index]))))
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
  if (best) return replaced(routes, best.index, best.route)
  const { able } = prospectOf(problem, nodeOfOrder(problem, order))
  const vehicle = able.find((kind) => idleCount(problem, routes, kind) > 0)
  return vehicle && [...routes, { ...emptyRoute(vehicle.name), stops: [order] }]
}

/** The routes with the order in place of a stop that another route can take. */
function withSwap(trial: Trial, routes: Route[], order: string): Route[] | undefined {
  const { judge } = trial
  const pointOf = (id: string): Problem['points'][number] =>
    judge.problem.points[nodeOfOrder(judge.problem, id)]
  const nearest = routes
    .flatMap((route, index) => (judge.lockedStartOf(route) ? [] : route.stops.map((id) => ({ id, index }))))
    .map((stop) => ({ ...stop, km: straightKm(pointOf(order), pointOf(stop.id)) }))
    .sort((a, b) => a.km - b.km)
  for (const { id, index } of nearest.slice(0, SWAPS_TRIED)) {
    const { route, loose } = without(routes[index], id)
    const timed = firstLegal(judge, stopOptions(judge, route, order))
    const afresh = { ...trial, refusals: new Map<number, number>() }
    const swapped = [id, ...loose].reduce(
      (sofar: Route[] | undefined, other) => sofar && withOrder(afresh, sofar, other),
      timed && replaced(routes, index, timed.route)
    )
    if (swapped) return swapped
  }
  return undefined
}

function replaced(routes: readonly Route[], index: number, route: Route): Route[] {
  return routes.map((other, at) => (at === index ? route : other))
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
