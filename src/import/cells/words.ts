import { textOf, type Cell } from '../table/table'

/** Lower case, with no accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase()
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss') : lower
}

/** Folded words with one space between them: `parcelWtLbs` and `PARCEL_WT (lbs)` are both "parcel wt lbs". */
export function wordsOf(cell: Cell): string {
  const spaced = textOf(cell)
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
  return (fold(spaced.replace(/[ºª]/g, '')).match(/\p{L}+|\d+/gu) ?? []).join(' ')
}

/** Whether the cell is empty, or holds what people and databases write for nothing. */
export function isNothing(cell: Cell = ''): boolean {
  return typeof cell === 'string' && /^([-–—]*|n\/?a|null|none|nan|nil|\\N)$/i.test(cell)
}

/** The first key whose pattern the text matches. */
export function keyMatching<K extends string>(
  patterns: Partial<Record<K, RegExp>>,
  text: string
): K | undefined {
  return (Object.keys(patterns) as K[]).find((key) => patterns[key]?.test(text))
}

/** No number, time or coordinate is longer. The bound keeps patterns quick on hostile cells. */
export const MAX_VALUE_LENGTH = 100
