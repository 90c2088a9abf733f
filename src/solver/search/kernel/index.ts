// The search's inner loops, in AssemblyScript: a dialect of TypeScript that compiles to WebAssembly. Each instance
// of the module holds one day and one plan, so its state is in the variables of its files. `bridge/kernel.ts`
// describes these functions to the TypeScript around them.
import { activityAt, lossOf, routes } from './evaluation/activities'
import { best } from './evaluation/pricer'
import { servable } from './evaluation/servable'
import * as solution from './evaluation/solution'
import { handOut } from './evaluation/transfer'
import { Scope, place as placeOrder } from './operators/recreate'

export { setBlinkRate } from './evaluation/pricer'
export { setScalarisation } from './evaluation/scalarisation'
export {
  change,
  clearPlan,
  commit,
  leaveLooseUnserved,
  repairEdited,
  repriceTime,
  rollBack
} from './evaluation/solution'
export { loadRoundTrip, loadRoute, loadStop } from './evaluation/transfer'
export { limitHours, limitLoads } from './evaluation/vehicle-type'
export { beginConstruction, placeSome } from './operators/construct'
export { enumerate } from './operators/enumeration'
export { keepFlights } from './operators/recreate'
export { dropLightestRoute, splitLongRoutes } from './operators/route-count-moves'
export { beginSeeds } from './operators/seeds'
export { innerShare, step } from './operators/step'
export { reseed } from './random'

export function servableCount(): i32 {
  return servable.length
}

export function servableAt(index: i32): i32 {
  return servable.at(index).index
}

// Loading a plan.

export function addLoose(order: i32): void {
  solution.loose.push(activityAt[order])
}

export function addUnserved(order: i32): void {
  solution.unserved.push(activityAt[order])
}

export function place(order: i32, looksEverywhere: bool, isExact: bool): bool {
  return placeOrder(activityAt[order], looksEverywhere ? Scope.Everywhere : Scope.Near, isExact)
}

// Reading the plan.

export function totalEnergy(): f64 {
  solution.total()
  return solution.energy
}

export function totalCost(): f64 {
  return solution.cost
}

export function totalTime(): f64 {
  return solution.time
}

export function loss(): f64 {
  return lossOf(solution.unserved)
}

export function unservedCount(): i32 {
  return solution.unserved.length
}

export function unservedAt(index: i32): i32 {
  return solution.unserved.at(index).index
}

export function routeCount(): i32 {
  return solution.routeCount
}

export function revisionOf(index: i32): i32 {
  const route = routes.at(index)
  if (route.length === 0) return 0
  return route.isEdited ? -1 : route.revision
}

export function handOutRoute(index: i32): void {
  handOut(routes.at(index))
}

export function lastPrice(): f64 {
  return best.price
}
