/** The lower of two middle values, so always one of the values. NaN when there are none. */
export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[(values.length - 1) >> 1] ?? NaN
}

/** The commonest value, and of several the first to get there. */
export function mode<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>()
  let best = values[0]
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1
    counts.set(value, count)
    if (count > (counts.get(best) ?? 0)) best = value
  }
  return best
}

/** Whether more than half of the values pass. */
export function most<T>(values: T[], passes: (value: T) => unknown): boolean {
  return 2 * values.filter((value) => passes(value)).length > values.length
}

export function defined<T>(values: (T | undefined)[]): T[] {
  return values.filter((value) => value !== undefined)
}
