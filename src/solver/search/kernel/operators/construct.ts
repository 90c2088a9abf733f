import { setBlinkRate } from '../evaluation/pricer'
import { isServableByTruck, servable } from '../evaluation/servable'
import { addPair, commit, loose, unserved } from '../evaluation/solution'
import { hasPriorities } from '../features'
import { InsertionOrder, sortLoose } from './insertion-order'
import { place, useIdlePairs } from './recreate'

// Completes a plan greedily, a few orders at a time so that the host can listen for a request to stop in between.

/** On a larger day, trying every leg for each order would take seconds. */
const MOST_ORDERS_TRIED_EVERYWHERE = 3000

let hasRetried = false

/** Each `attempt` at a first plan takes the orders in another order. */
export function beginConstruction(attempt: i32): void {
  hasRetried = false
  setBlinkRate(0)
  sortLoose(attempt as InsertionOrder, hasPriorities && attempt > 0)
}

/**
 * Returns whether the plan is complete, and then it has been committed. If it `isHurried`, an order is tried near its
 * neighbours first. A fleet that `mayGrow` gains a pair when an order fits nowhere else.
 */
export function placeSome(count: i32, isHurried: bool, mayGrow: bool): bool {
  const looksEverywhere = !isHurried && servable.length <= MOST_ORDERS_TRIED_EVERYWHERE
  for (; count > 0; count--) {
    if (loose.length === 0 && !hasRetried) retryUnserved()
    if (loose.length === 0) {
      commit()
      return true
    }
    const order = loose.pop()
    if (place(order, looksEverywhere, true)) continue
    const grows = mayGrow && isServableByTruck(order)
    if (grows) addPair()
    if (!grows || !place(order, false, true)) unserved.push(order)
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
