import { setBlinkRate } from '../evaluation/pricer'
import { isServableByTruck, servable } from '../evaluation/servable'
import { addPair, commit, loose, routeCount, unserved } from '../evaluation/solution'
import { hasPriorities } from '../features'
import { InsertionOrder, sortLoose } from './insertion-order'
import { Scope, place, useIdlePairs } from './recreate'
import { sortLooseByBearing } from './sectors'

// Completes a plan greedily, a few orders at a time so that the host can listen for a request to stop in between.

/** On such a day, trying every leg for each order would take seconds. */
const isVeryLargeDay = servable.length > 3000

let hasRetried = false
let isBySectors = false

/**
 * Each `attempt` at a first plan takes the orders in another order. On a very large day, the first attempt from
 * nothing goes by sectors.
 */
export function beginConstruction(attempt: i32): void {
  hasRetried = false
  setBlinkRate(0)
  isBySectors = isVeryLargeDay && attempt === 0 && routeCount === 0
  if (isBySectors) sortLooseByBearing()
  else sortLoose(attempt as InsertionOrder, hasPriorities && attempt > 0)
}

/**
 * Returns whether the plan is complete, and then it has been committed. If it `isHurried`, an order is tried near its
 * neighbours first. A fleet that `mayGrow` gains a pair when an order fits nowhere else.
 */
export function placeSome(count: i32, isHurried: bool, mayGrow: bool): bool {
  const scope = isBySectors ? Scope.LatestRoutes : isHurried || isVeryLargeDay ? Scope.Near : Scope.Everywhere
  for (; count > 0; count--) {
    if (loose.length === 0 && !hasRetried) retryUnserved()
    if (loose.length === 0) {
      commit()
      return true
    }
    const order = loose.pop()
    if (place(order, scope, true)) continue
    const grows = mayGrow && isServableByTruck(order)
    if (grows) addPair()
    if (!grows || !place(order, Scope.Near, true)) unserved.push(order)
  }
  return false
}

/** An order that only a drone can reach may have come up before the stops that its flight needs. */
function retryUnserved(): void {
  hasRetried = true
  useIdlePairs()
  for (let i = unserved.length - 1; i >= 0; i--)
    if (!isServableByTruck(unserved.at(i))) loose.push(unserved.takeAt(i))
}
