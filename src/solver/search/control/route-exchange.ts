import { valueOf, type Scalarisation } from '../bridge/scalarisation'
import { createSnapshot, forEachOrder, type PlanSnapshot, type RouteSnapshot } from '../bridge/snapshot'

/** The most routes that a plan may have, in all and of each type. */
export interface RouteLimits {
  pairs: number
  byType: readonly number[]
}

/**
 * Improves `plan` with routes of `donor`. Wherever some routes of the one serve exactly the orders that some
 * routes of the other do, either group will do, and the better one is taken. In this way a gain made at one end of
 * the front reaches the rest. `routeOf` is scratch space, by node.
 */
export function exchangeRoutes(
  plan: PlanSnapshot,
  donor: PlanSnapshot,
  scalarisation: Scalarisation,
  limits: RouteLimits,
  routeOf: Int32Array
): PlanSnapshot {
  const all = [...plan.routes, ...donor.routes]
  const own = plan.routes.length
  // Disjoint sets of routes that share orders. The last member stands for the unserved of both plans.
  const parent = Array.from({ length: all.length + 1 }, (_, i) => i)
  const groupOf = (i: number): number => (parent[i] === i ? i : (parent[i] = groupOf(parent[i])))
  const join = (a: number, b: number): void => void (parent[groupOf(a)] = groupOf(b))

  for (const order of plan.unserved) routeOf[order] = all.length
  for (const [i, route] of all.entries())
    forEachOrder(route, i < own ? (order) => (routeOf[order] = i) : (order) => join(i, routeOf[order]))
  for (const order of donor.unserved) join(all.length, routeOf[order])

  // A route's time has a price only where it would make the plan slower.
  const noSlower = { ...scalarisation, capHours: Math.max(scalarisation.capHours, plan.time) }
  const gain = new Float64Array(parent.length)
  for (const [i, route] of all.entries()) gain[groupOf(i)] += (i < own ? 1 : -1) * valueOf(noSlower, route)
  const taken = new Set<number>()
  const chosen = (): RouteSnapshot[] => all.filter((_, i) => taken.has(groupOf(i)) !== i < own)
  for (const [group, gained] of gain.entries()) {
    if (gained <= 1e-12 || group === groupOf(all.length)) continue
    taken.add(group)
    if (!isWithin(limits, chosen())) taken.delete(group)
  }
  return taken.size === 0 ? plan : createSnapshot(chosen(), plan.unserved)
}

function isWithin({ pairs, byType }: RouteLimits, routes: RouteSnapshot[]): boolean {
  const idle = [...byType]
  return routes.length <= pairs && routes.every(({ type }) => idle[type]-- > 0)
}
