import { lesser } from '../common'
import { sortByKey, sortWithGap } from '../evaluation/activities'
import { airKm } from '../evaluation/distances'
import { Activity } from '../evaluation/route'
import { loose } from '../evaluation/solution'
import { types } from '../evaluation/vehicle-type'
import { hasWindows } from '../features'
import { below, random } from '../random'

/** An order with a window has fewer places to choose from, so it mostly chooses before those that have none. */
const WINDOWS_FIRST_RATE: f64 = 0.9

/** Which loose orders choose their places first. */
export const enum InsertionOrder {
  Far,
  Heavy,
  Light,
  Urgent,
  Near,
  Any
}

export function drawInsertionOrder(): InsertionOrder {
  const draw = below(hasWindows ? 12 : 10)
  if (draw < 4) return InsertionOrder.Any
  if (draw < 7) return InsertionOrder.Heavy
  if (draw < 9) return InsertionOrder.Far
  return draw < 10 ? InsertionOrder.Near : InsertionOrder.Urgent
}

/** Sorts the loose orders so that the first to choose is last. With `byPriority`, that comes before all else. */
export function sortLoose(by: InsertionOrder, byPriority: bool = false): void {
  const windowsFirst = hasWindows && by !== InsertionOrder.Light && random() < WINDOWS_FIRST_RATE
  for (let i = 0; i < loose.length; i++) {
    const order = loose.at(i)
    order.key = keyOf(order, by) + (windowsFirst && order.lastCloses < Infinity ? 1e7 : 0)
  }
  sortByKey(loose)
  if (!byPriority) return
  for (let i = 0; i < loose.length; i++) loose.at(i).key = loose.at(i).loss
  sortWithGap(loose, 1)
}

/**
 * The order with the greatest key chooses first. Those that cannot fly come before all that can, as they make the
 * stops that flights need, unless the point is to fit in as many light orders as possible.
 */
function keyOf(order: Activity, by: InsertionOrder): f64 {
  const flyers: f64 = order.mayFly ? 1e9 : 0
  switch (by) {
    case InsertionOrder.Heavy:
      return order.kg - flyers
    case InsertionOrder.Light:
      return -order.kg
    case InsertionOrder.Far:
      return airKm(types[0].depot, order) - flyers
    case InsertionOrder.Near:
      return -airKm(types[0].depot, order) - flyers
    case InsertionOrder.Urgent:
      return -lesser(order.lastCloses, 1e6) - random() / 60 - flyers
    default:
      return random() - flyers
  }
}
