import { DEPOT } from '../../../model/day/problem'
import type { Random } from '../../../model/random'
import type { Instance } from '../bridge/instance'
import { createSnapshot, type PlanSnapshot, type RouteSnapshot } from '../bridge/snapshot'

// On a large day one annealing has work for several threads. Each takes a district: some of the plan's routes, which
// lie together. The borders are drawn afresh for every round, so that no two routes are kept apart for long.

/** A smaller district would have too many of its orders on a border. */
const FEWEST = { orders: 150, routes: 4 }

/** How many districts the plan is large enough for. */
export function mostDistricts({ orders, types }: Instance, { routes }: PlanSnapshot): number {
  // In a mixed fleet, two districts might each take the last idle vehicle of a kind.
  if (types.length > 1) return 1
  return Math.max(1, Math.floor(Math.min(orders.length / FEWEST.orders, routes.length / FEWEST.routes)))
}

/** At most `count` plans that have the routes of `plan` between them. The first has its unserved orders too. */
export function splitIntoDistricts(
  instance: Instance,
  plan: PlanSnapshot,
  count: number,
  random: Random
): PlanSnapshot[] {
  const { points } = instance.problem
  /** How far the middle of the route's stops lies in a direction. */
  const along = ({ stops }: RouteSnapshot, east: number, north: number): number => {
    const orders = stops.filter((stop) => stop !== DEPOT)
    return (
      orders.reduce((sum, order) => sum + east * points[order].x + north * points[order].y, 0) / orders.length
    )
  }
  const halve = (routes: RouteSnapshot[], parts: number): RouteSnapshot[][] => {
    if (parts <= 1) return [routes]
    const angle = 2 * Math.PI * random.next()
    const sorted = routes
      .map((route) => ({ route, at: along(route, Math.cos(angle), Math.sin(angle)) }))
      .sort((a, b) => a.at - b.at)
      .map(({ route }) => route)
    const half = Math.floor(parts / 2)
    const border = Math.round((routes.length * half) / parts)
    return [...halve(sorted.slice(0, border), half), ...halve(sorted.slice(border), parts - half)]
  }
  return halve(plan.routes, Math.min(count, plan.routes.length)).map((routes, i) =>
    createSnapshot(routes, i === 0 ? plan.unserved : [])
  )
}

export function joinDistricts(districts: readonly PlanSnapshot[]): PlanSnapshot {
  return createSnapshot(
    districts.flatMap(({ routes }) => routes),
    districts.flatMap(({ unserved }) => unserved)
  )
}
