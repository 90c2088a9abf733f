import { sortByKey } from '../evaluation/activities'
import { airKm } from '../evaluation/distances'
import { Activity } from '../evaluation/route'
import { loose } from '../evaluation/solution'
import { types } from '../evaluation/vehicle-type'

// A very large day's first plan is built by sectors, after Gillett and Miller (Operations Research 22, 1974). The
// orders are taken round their depot by bearing, so the routes that may suit the next one are those opened last.

/** More than a full turn in radians, which keeps each depot's orders together. */
const DEPOTS_APART: f64 = 8

export function sortLooseByBearing(): void {
  for (let i = 0; i < loose.length; i++) loose.at(i).key = keyOf(loose.at(i))
  sortByKey(loose)
}

function keyOf(order: Activity): f64 {
  let depot = types[0].depot
  for (let i = 1; i < types.length; i++)
    if (airKm(types[i].depot, order) < airKm(depot, order)) depot = types[i].depot
  return DEPOTS_APART * f64(depot.index) + Math.atan2(order.y - depot.y, order.x - depot.x)
}
