import { LIMITS } from '../../model/limits'
import type { Route } from '../../model/plan/plan'
import { mostSpread } from '../thin'
import { toRoute } from './bridge/conversion'
import type { Instance } from './bridge/instance'
import { forEachOrder, type PlanSnapshot, type RouteSnapshot } from './bridge/snapshot'
import type { Front } from './control/front'

/**
 * How many orders the different routes of a front may have between them. The reference evaluator takes about 4 µs for
 * each, and nothing hears Stop meanwhile. Even the largest day has room for its three extremes.
 */
const MOST_ORDERS = { brief: 4 * LIMITS.orders, full: 200_000 }

/** Hands the front out as the model's routes. A route that plans share stays one object, to be scored once. */
export class Results {
  private readonly converted = new WeakMap<RouteSnapshot, Route>()

  constructor(
    private readonly front: Front,
    private readonly instance: Instance
  ) {}

  /** For a search that has run to its end. */
  full(): Route[][] {
    return this.within(MOST_ORDERS.full)
  }

  /** For a report on the way, or a search that is stopped. Only a large day has fewer plans for it. */
  brief(): Route[][] {
    return this.within(MOST_ORDERS.brief)
  }

  private within(mostOrders: number): Route[][] {
    this.front.prune()
    const plans = plansWithin(mostSpread(this.front.plans, LIMITS.frontPlans), mostOrders)
    return plans.map(({ routes }) => routes.map((route) => this.convert(route)))
  }

  private convert(snapshot: RouteSnapshot): Route {
    const route = this.converted.get(snapshot) ?? toRoute(this.instance, snapshot)
    this.converted.set(snapshot, route)
    return route
  }
}

/** Takes each plan in turn whose routes still fit `mostOrders`. A route that an earlier plan has takes no room. */
export function plansWithin(plans: readonly PlanSnapshot[], mostOrders: number): PlanSnapshot[] {
  const taken = new Set<RouteSnapshot>()
  let room = mostOrders
  return plans.filter(({ routes }) => {
    const added = routes.filter((route) => !taken.has(route))
    let orders = 0
    for (const route of added) forEachOrder(route, () => orders++)
    if (orders > room) return false
    room -= orders
    for (const route of added) taken.add(route)
    return true
  })
}
