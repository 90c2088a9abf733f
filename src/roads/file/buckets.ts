/** A power of two. */
const BUCKETS = 1024
const BUCKET_COST = 4

/**
 * A queue that sorts only roughly, as in Meyer and Sanders's Δ-stepping: first in, first out within a bucket.
 * That is several times quicker than a heap. A search stays exact if it queues a state again whenever its cost
 * falls, and trusts only costs below `floor`.
 */
export class Buckets {
  private readonly items = Array.from({ length: BUCKETS }, (): number[] => [])
  private readonly counts = new Int32Array(BUCKETS)
  private current = 0
  private taken = 0
  length = 0

  /** Nothing in the queue costs less. */
  get floor(): number {
    return this.current * BUCKET_COST
  }

  clear(): void {
    this.counts.fill(0)
    this.current = this.taken = this.length = 0
  }

  /** `cost` is at least `floor`. What lies beyond the last bucket goes into it, and so comes up early. */
  push(item: number, cost: number): void {
    const bucket = Math.min(cost / BUCKET_COST, this.current + BUCKETS - 1) & (BUCKETS - 1)
    this.items[bucket][this.counts[bucket]++] = item
    this.length++
  }

  /** The queue must not be empty. */
  pop(): number {
    let bucket = this.current & (BUCKETS - 1)
    while (this.taken === this.counts[bucket]) {
      this.counts[bucket] = this.taken = 0
      bucket = ++this.current & (BUCKETS - 1)
    }
    this.length--
    return this.items[bucket][this.taken++]
  }
}
