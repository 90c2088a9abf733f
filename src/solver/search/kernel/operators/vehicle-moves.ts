import { SLACK } from '../common'
import { routes } from '../evaluation/activities'
import { evaluate } from '../evaluation/evaluator'
import { Route } from '../evaluation/route'
import { perCost, valueOfRoute } from '../evaluation/scalarisation'
import { assign, edit, edited, routeCount } from '../evaluation/solution'
import { VehicleType, types } from '../evaluation/vehicle-type'
import { below } from '../random'

// An insertion never changes a route's vehicle, so in a mixed fleet these moves do.

/** Gives the route another type: an idle one, or one that it swaps with another route. The caller repairs them. */
export function changeVehicle(route: Route): void {
  const type = types[below(types.length)]
  if (type === route.type) return
  if (type.inUse >= type.count) {
    let other = below(routeCount)
    while (routes.at(other).type !== type || !routes.at(other).isOpen) other = (other + 1) % routeCount
    assign(edit(routes.at(other)), route.type)
  }
  assign(edit(route), type)
}

/** Moves each edited route to the idle type that promises to serve it most cheaply, if it then is legal and does. */
export function takeCheaperVehicles(): void {
  for (let i = 0; i < edited.length; i++) {
    const route = edited.at(i)
    const before = route.type
    const type = route.length > 0 ? mostPromisingType(route) : before
    if (type === before) continue
    const value = valueOfRoute(route)
    assign(route, type)
    evaluate(route)
    if (!route.fault && valueOfRoute(route) < value) continue
    assign(route, before)
    evaluate(route)
  }
}

function mostPromisingType(route: Route): VehicleType {
  let best = route.type
  for (let i = 0; i < types.length; i++) {
    const type = types[i]
    const isAble = type.inUse < type.count && route.start.tripKg <= type.capacityKg + SLACK
    if (isAble && estimate(route, type) < estimate(route, best)) best = type
  }
  return best
}

function estimate(route: Route, type: VehicleType): f64 {
  return perCost * type.baseCost + type.perKm * route.truckKm + type.perHour * route.time
}
