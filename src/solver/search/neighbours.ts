import type { Instance } from './instance'

const COUNT = 64

/** For each order, itself and then the orders nearest by truck, there and back. Worked out on first use. */
export class Neighbours {
  private readonly lists: (Int32Array | undefined)[]
  private readonly km = new Float64Array(COUNT + 1)

  constructor(
    private readonly instance: Instance,
    private readonly orders: readonly number[]
  ) {
    this.lists = new Array<Int32Array | undefined>(instance.size).fill(undefined)
  }

  of(order: number): Int32Array {
    return (this.lists[order] ??= this.nearest(order))
  }

  private nearest(order: number): Int32Array {
    const { instance, km } = this
    const list = new Int32Array(COUNT + 1)
    let count = 0
    for (const other of this.orders) {
      const distance = other === order ? -1 : instance.km(order, other) + instance.km(other, order)
      if (count === COUNT && distance >= km[COUNT - 1]) continue
      let at = count
      for (; at > 0 && km[at - 1] > distance; at--) {
        km[at] = km[at - 1]
        list[at] = list[at - 1]
      }
      km[at] = distance
      list[at] = other
      count = Math.min(count + 1, COUNT)
    }
    return list.slice(0, count)
  }
}
