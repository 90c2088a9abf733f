/** A tenth of the reference evaluator's tolerance, so that sums taken in another order never make a legal plan illegal. */
export const SLACK: f64 = 1e-10

/** In place of an object, in a field that is always set before it is read. It spares every reader a test for null. */
export function unset<T>(): T {
  return changetype<T>(0)
}

/**
 * The built-in `max` and `min` take care over NaN and -0, and a comparison is a branch that the processor often
 * guesses wrong. The vector forms are one instruction each.
 */
export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0)
}

export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0)
}

export function filled<T>(length: i32, value: T): StaticArray<T> {
  return new StaticArray<T>(length).fill(value)
}

/** The kernel frees no memory, so lists are made once and emptied for each use. */
export class List<T> {
  length: i32 = 0
  items: StaticArray<T>

  constructor(room: i32 = 8) {
    this.items = new StaticArray<T>(room)
  }

  at(index: i32): T {
    return this.items[index]
  }

  push(item: T): void {
    if (this.length === this.items.length) this.grow()
    this.items[this.length++] = item
  }

  pop(): T {
    return this.items[--this.length]
  }

  /** Takes an item out, and puts the last in its place. */
  takeAt(index: i32): T {
    const item = this.items[index]
    this.items[index] = this.pop()
    return item
  }

  copy(other: List<T>): void {
    this.length = 0
    for (let i = 0; i < other.length; i++) this.push(other.items[i])
  }

  /** It is -1 for an item that the list does not have. */
  indexOf(item: T): i32 {
    for (let i = 0; i < this.length; i++) if (this.items[i] === item) return i
    return -1
  }

  private grow(): void {
    const grown = new StaticArray<T>(2 * this.length)
    for (let i = 0; i < this.length; i++) grown[i] = this.items[i]
    this.items = grown
  }
}
