import { List } from '../common'
import { sortByKey } from '../evaluation/activities'
import { Activity } from '../evaluation/route'
import { servable } from '../evaluation/servable'

// Finds the orders around a place without looking at them all. They are cut into bands from south to north, and
// sorted from west to east within each. The bands hold equally many, so a crowded district is no slower than the rest.

export class Band {
  south: f64 = Infinity
  north: f64 = -Infinity
  orders: List<Activity> = new List<Activity>()

  /** The index of the first order that is no further west than `x`. */
  firstFrom(x: f64): i32 {
    let low = 0
    for (let high = this.orders.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.orders.at(middle).x < x) low = middle + 1
      else high = middle
    }
    return low
  }
}

export const bands = new List<Band>()

function cutIntoBands(): void {
  const sorted = new List<Activity>()
  sorted.copy(servable)
  for (let i = 0; i < sorted.length; i++) sorted.at(i).key = sorted.at(i).y
  sortByKey(sorted)
  const perBand = 4 * i32(sqrt(f64(sorted.length)))
  for (let first = 0; first < sorted.length; first += perBand) {
    const band = new Band()
    for (let i = first; i < min(first + perBand, sorted.length); i++) {
      const order = sorted.at(i)
      order.key = order.x
      band.orders.push(order)
      band.north = order.y
    }
    band.south = sorted.at(first).y
    sortByKey(band.orders)
    bands.push(band)
  }
}

cutIntoBands()
