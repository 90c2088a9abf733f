/** When a run must end, in a form that every thread can read in the middle of a job. */
export interface Halt {
  /** On `Date.now()`'s clock, which threads share. */
  at: number
  requested: Int32Array
}

/** `deadline` is on `performance.now()`'s clock. */
export function createHalt(deadline: number): Halt {
  return {
    at: Date.now() + (deadline - performance.now()),
    requested: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
  }
}

export function requestHalt({ requested }: Halt): void {
  Atomics.store(requested, 0, 1)
}

export function isHalted({ at, requested }: Halt): boolean {
  return Date.now() >= at || Atomics.load(requested, 0) === 1
}
