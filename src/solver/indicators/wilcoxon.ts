import { TIE, ranks, sum } from './ranks'

export interface SignedRanks {
  /** The sums of the ranks of the positive and of the negative differences. */
  positive: number
  negative: number
  /** Two-sided. It takes six pairs to fall below 5%. */
  p: number
}

/** Wilcoxon's signed-rank test on paired differences. Zeros are dropped, and `p` is exact, also with ties. */
export function wilcoxon(differences: readonly number[]): SignedRanks {
  const signed = differences.filter((difference) => Math.abs(difference) > TIE)
  const ranked = ranks(signed.map(Math.abs))
  const positive = sum(ranked.filter((_, i) => signed[i] > 0))
  const negative = sum(ranked) - positive
  return { positive, negative, p: Math.min(1, 2 * chanceOfAtMost(Math.min(positive, negative), ranked)) }
}

/** If each rank counts on the toss of a coin. Ranks are doubled, since ties make halves. */
function chanceOfAtMost(total: number, ranked: readonly number[]): number {
  const chances = new Array<number>(2 * total + 1).fill(0)
  chances[0] = 1
  for (const rank of ranked)
    for (let at = chances.length - 1; at >= 0; at--)
      chances[at] = (chances[at] + (at >= 2 * rank ? chances[at - 2 * rank] : 0)) / 2
  return sum(chances)
}
