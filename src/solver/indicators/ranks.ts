export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length
}

/** Indicators this close differ only by rounding. */
export const TIE = 1e-12

/** From 1 for the least. Ties share the mean of their ranks. */
export function ranks(values: readonly number[]): number[] {
  return values.map((value) => {
    const below = values.filter((other) => other < value - TIE).length
    const upTo = values.filter((other) => other <= value + TIE).length
    return (below + 1 + upTo) / 2
  })
}
