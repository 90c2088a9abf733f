/** Seeded random numbers (Ettinger's Mulberry32), the same on every machine. */
export class Random {
  // In a typed array, because V8 would box a 32-bit state in a field on every draw.
  private readonly state = new Int32Array(1)

  constructor(seed: number) {
    this.reseed(seed)
  }

  reseed(seed: number): void {
    this.state[0] = Math.imul(seed ^ (seed >>> 16), 0x45d9f3b) ^ Math.floor(seed / 2 ** 32)
  }

  /** Uniform in [0, 1). */
  next(): number {
    let t = (this.state[0] = (this.state[0] + 0x6d2b79f5) | 0)
    t = Math.imul(t ^ (t >>> 15), t | 1)
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61)
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    return (this.next() * count) | 0
  }

  /** Any of the items, of which there must be one. */
  oneOf<T>(items: readonly T[]): T {
    return items[this.below(items.length)]
  }

  /** A seed for a stream of its own. */
  seed(): number {
    return this.below(2 ** 31)
  }

  /** Shuffles the first `length` items in place. */
  shuffle<T>(items: { [index: number]: T; length: number }, length = items.length): void {
    for (let i = length - 1; i > 0; i--) {
      const j = this.below(i + 1)
      const item = items[i]
      items[i] = items[j]
      items[j] = item
    }
  }
}
