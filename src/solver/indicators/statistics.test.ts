import { describe, expect, it } from 'vitest'
import { chiSquaredTail, friedman } from './friedman'
import { ranks } from './ranks'
import { wilcoxon } from './wilcoxon'

it('gives ties the mean of their ranks', () => {
  expect(ranks([7, 3, 7, 9, 7])).toEqual([3, 1, 3, 5, 3])
})

describe("Wilcoxon's test", () => {
  it("gives the known result on Darwin's maize", () => {
    const differences = [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75]
    expect(wilcoxon(differences)).toEqual({ positive: 96, negative: 24, p: 0.041259765625 })
  })

  it('needs six wins out of six to reach 5%', () => {
    expect(wilcoxon([1, 2, 3, 4, 5]).p).toBe(2 / 32)
    expect(wilcoxon([1, 2, 3, 4, 5, 6]).p).toBe(2 / 64)
  })

  it('drops zeros and is exact with ties', () => {
    // Of the 16 ways to sign the ranks 1.5, 1.5, 3 and 4, three have a negative sum of at most 1.5.
    expect(wilcoxon([0, -1, 1, 2, 3])).toEqual({ positive: 8.5, negative: 1.5, p: (2 * 3) / 16 })
    expect(wilcoxon([0, 0]).p).toBe(1)
  })
})

describe("Friedman's test", () => {
  it('follows the textbook formula', () => {
    const { meanRanks, chiSquared, p } = friedman([[1, 2, 3], [4, 6, 5], [0, 7, 9], [2, 3, 8]]) // prettier-ignore
    expect(meanRanks).toEqual([4 / 4, 9 / 4, 11 / 4])
    expect(chiSquared).toBeCloseTo((12 / (4 * 3 * 4)) * (4 ** 2 + 9 ** 2 + 11 ** 2) - 3 * 4 * 4, 12)
    expect(p).toBeCloseTo(Math.exp(-6.5 / 2), 12)
  })

  it('corrects for ties', () => {
    // Rank sums of 2.5, 3.5 and 6 give 3.25, and one tie of two divides that by 1 - 6 / 48.
    expect(friedman([[1, 1, 2], [1, 2, 3]]).chiSquared).toBeCloseTo(3.25 / 0.875, 12) // prettier-ignore
    expect(friedman([[1, 1]])).toEqual({ meanRanks: [1.5, 1.5], chiSquared: 0, p: 1 })
  })

  it.each([
    [1, 3.841],
    [2, 5.991],
    [3, 7.815],
    [4, 9.488]
  ])('has the tabled 5%% point for %i degrees of freedom', (freedom, value) => {
    expect(chiSquaredTail(value, freedom)).toBeCloseTo(0.05, 4)
    expect(chiSquaredTail(5000, freedom)).toBeCloseTo(0, 9)
  })
})
