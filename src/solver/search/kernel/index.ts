// The search's inner loops, in AssemblyScript: a dialect of TypeScript that compiles to WebAssembly. Each instance
// of the module holds one day and one plan, so its state is in the variables of its files. `bridge/kernel.ts`
// describes these functions to the TypeScript around them.
import { lossOf } from './evaluation/orders'
import { best } from './evaluation/pricer'
import { routes } from './evaluation/route'
import { SavedRoute, handOut } from './evaluation/saved-route'
import { servable } from './evaluation/servable'
import * as solution from './evaluation/solution'
import { types } from './evaluation/vehicle-type'

export { setBlinkRate } from './evaluation/pricer'
export { setScalarisation } from './evaluation/scalarisation'
export { change, clearPlan, commit, repairEdited, repriceTime, rollBack } from './evaluation/solution'
export { beginConstruction, placeSome, retryUnserved } from './operators/construct'
export { enumerate } from './operators/enumeration'
export { place } from './operators/recreate'
export { dropLightestRoute, splitLongRoutes } from './operators/route-count-moves'
export { beginSeeds } from './operators/seeds'
export { innerShare, step } from './operators/step'
export { reseed } from './random'

export function servableCount(): i32 {
  return servable.length
}

export function servableAt(index: i32): i32 {
  return servable.items[index]
}

// Loading a plan.

const incoming = new SavedRoute()

export function addStop(stop: i32, over: i32): void {
  incoming.stops.push(stop)
  incoming.stops.push(over)
}

export function addRoundTrip(stop: i32, order: i32): void {
  incoming.roundTrips.push(stop)
  incoming.roundTrips.push(order)
}

export function addRoute(type: i32): void {
  incoming.linkInto(solution.open(types[type]))
  incoming.clear()
}

export function addLoose(order: i32): void {
  solution.loose.push(order)
}

export function addUnserved(order: i32): void {
  solution.unserved.push(order)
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
  return solution.unserved.items[index]
}

export function routeCount(): i32 {
  return solution.routeCount
}

export function revisionOf(index: i32): i32 {
  if (routes[index].length === 0) return 0
  return routes[index].isEdited ? -1 : solution.revision[index]
}

export function handOutRoute(index: i32): void {
  handOut(routes[index])
}

export function lastPrice(): f64 {
  return best.price
}
