import bidiFactory from 'bidi-js'

const bidi = bidiFactory()

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u
const WORD_OR_SIGN = /\p{L}[\p{L}\p{M}\u200c\u200d]*|./gsu

export type Direction = 'ltr' | 'rtl'

/** A paragraph runs the way of its first letter. */
export function directionOf(paragraph: string): Direction {
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(paragraph)?.[0] ?? '') ? 'rtl' : 'ltr'
}

/**
 * A line's pieces from left to right, by Unicode's bidirectional algorithm. Each word keeps its letters in
 * reading order, because the font joins and reverses them itself.
 */
export function visualOrder(line: string, direction: Direction): string[] {
  if (direction === 'ltr' && !RIGHT_TO_LEFT.test(line)) return [line]
  const embedding = bidi.getEmbeddingLevels(line, direction)
  const pieceAt = new Map<number, string>()
  for (const { 0: text, index } of line.matchAll(WORD_OR_SIGN)) {
    let start = 0
    for (let end = 1; end <= text.length; end++) {
      const level = embedding.levels[index + start]
      const withinLetter = /[\udc00-\udfff]/.test(text[end] ?? '')
      if (end < text.length && (withinLetter || embedding.levels[index + end] === level)) continue
      const piece = text.slice(start, end)
      pieceAt.set(index + start, (level % 2 === 1 && bidi.getMirroredCharacter(piece)) || piece)
      start = end
    }
  }
  return bidi.getReorderedIndices(line, embedding).flatMap((index) => pieceAt.get(index) ?? [])
}
