import { mean, ranks, sum } from './ranks'

export interface FriedmanRanks {
  /** By column. The least value of a row has rank 1. */
  meanRanks: number[]
  /** Corrected for ties. */
  chiSquared: number
  p: number
}

/** Friedman's test, with a row for each instance and a column for each algorithm. */
export function friedman(rows: readonly (readonly number[])[]): FriedmanRanks {
  const ranked = rows.map(ranks)
  const columns = ranked[0].length
  const meanRanks = ranked[0].map((_, column) => mean(ranked.map((row) => row[column])))
  const spread = (values: number[]): number => sum(values.map((rank) => (rank - (columns + 1) / 2) ** 2))
  const total = sum(ranked.map(spread))
  const chiSquared = total > 0 ? ((columns - 1) * rows.length ** 2 * spread(meanRanks)) / total : 0
  return { meanRanks, chiSquared, p: chiSquaredTail(chiSquared, columns - 1) }
}

/** By the series of the lower incomplete gamma function, summed in logarithms so that no term overflows. */
export function chiSquaredTail(value: number, freedom: number): number {
  if (value === 0) return 1
  const [a, x] = [freedom / 2, value / 2]
  let logTerm = a * Math.log(x) - x - (freedom % 2 ? Math.log(Math.PI) / 2 : 0)
  for (let factor = a; factor > 0; factor--) logTerm -= Math.log(factor)
  let below = 0
  for (let n = 1; n <= x || logTerm > -40; n++) {
    below += Math.exp(logTerm)
    logTerm += Math.log(x / (a + n))
  }
  return Math.max(0, 1 - below)
}
