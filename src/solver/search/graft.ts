import { valueOfRoute, type Aim } from './aim'
import { createDraft, forEachOrder, type Draft } from './draft'

/**
 * Improves `plan` with routes of `donor`. Wherever some routes of the one serve exactly the orders that some
 * routes of the other do, either group will do, and the better for the aim is taken. In this way a gain made
 * at one end of the front reaches the rest. `routeOf` is scratch space, by node.
 */
export function graft(plan: Draft, donor: Draft, aim: Aim, pairs: number, routeOf: Int32Array): Draft {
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

  const gain = new Float64Array(parent.length)
  const addedPairs = new Int32Array(parent.length)
  for (const [i, route] of all.entries()) {
    gain[groupOf(i)] += (i < own ? 1 : -1) * valueOfRoute(aim, route)
    addedPairs[groupOf(i)] += i < own ? -1 : 1
  }
  let idle = pairs - own
  const taken = new Set<number>()
  for (const [group, added] of addedPairs.entries()) {
    if (gain[group] <= 1e-12 || added > idle || group === groupOf(all.length)) continue
    taken.add(group)
    idle -= added
  }
  if (taken.size === 0) return plan
  return createDraft(
    all.filter((_, i) => taken.has(groupOf(i)) !== i < own),
    plan.unserved
  )
}
