import { setBlinkRate } from '../evaluation/pricer'
import { isServableByTruck } from '../evaluation/servable'
import { addPair, loose, unserved } from '../evaluation/solution'
import { hasPriorities } from '../features'
import { InsertionOrder, sortLoose } from './insertion-order'
import { place, useIdlePairs } from './recreate'

// Completes a plan greedily, a few orders at a time so that the host can listen for a request to stop in between.

/** Each `attempt` at a first plan takes the orders in another order. */
export function beginConstruction(attempt: i32): void {
  setBlinkRate(0)
  sortLoose(attempt as InsertionOrder, hasPriorities && attempt > 0)
}

/** A fleet that `mayGrow` gains a pair when an order fits nowhere else. Returns how many orders are still loose. */
export function placeSome(count: i32, looksEverywhere: bool, mayGrow: bool): i32 {
  for (; count > 0 && loose.length > 0; count--) {
    const order = loose.pop()
    if (place(order, looksEverywhere, true)) continue
    const grows = mayGrow && isServableByTruck(order)
    if (grows) addPair()
    if (!grows || !place(order, false, true)) unserved.push(order)
  }
  return loose.length
}

/** An order that only a drone can reach may have come up before the stops that its flight needs. */
export function retryUnserved(): void {
  useIdlePairs()
  for (let i = unserved.length - 1; i >= 0; i--)
    if (!isServableByTruck(unserved.at(i))) loose.push(unserved.takeAt(i))
}
