import { DIRECTIONS, FILLERS, JOINED_TYPES, SHORT_FORMS, STREET_TYPES, TITLES } from './vocabulary'

/** One word of an address or a name. */
export interface Word {
  /** The same for every spelling of the word. */
  text: string
  /** As it was written, for messages. */
  written: string
  role: 'name' | 'type' | 'direction' | 'title' | 'filler'
  /** Which of the parts between commas it stands in. */
  part: number
  /** Written as 41st or 2º, and so not a house number. */
  ordinal: boolean
}

/** Letters that Unicode does not split into a plain letter and an accent. */
const LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', æ: 'a', œ: 'o', ł: 'l', đ: 'd', ı: 'i' }
const ORDINAL = /^(\d+)(st|nd|rd|th|er|re|eme|º|ª|°)$/
const PART_BREAK = /[,;\n()]|\s[-–—]\s/
/** Italian and Spanish put the full stop inside a short form: "C.so", "P.zza", "P.º". */
const CONTRACTION = /\b([cflpv])\.(so|z?za|l[eo]|lli|go|º)(?!\p{L})/giu
const WORD = /[&/@+#]|[\p{L}\p{M}\p{N}°]+(?:['’]s\b)?/gu

const SPELLINGS = new Map<string, Pick<Word, 'text' | 'role'>>()
for (const text of setOf(FILLERS)) SPELLINGS.set(text, { text, role: 'filler' })
learn(SHORT_FORMS, 'name')
learn(TITLES, 'title')
learn(DIRECTIONS, 'direction')
learn(STREET_TYPES, 'type')

function learn(entries: string, role: Word['role']): void {
  for (const entry of entries.trim().split(/[|\n]/)) {
    const spellings = [...setOf(entry)]
    for (const spelling of spellings)
      if (SPELLINGS.get(spelling)?.role !== 'filler') SPELLINGS.set(spelling, { text: spellings[0], role })
  }
}

export function setOf(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/).map(plain))
}

/** In lower case and without accents. "Müller" and "Mueller" both become "muller". */
export function plain(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’°]/g, '')
    .replace(/[ßøæœłđı]/g, (letter) => LETTERS[letter])
    .replace(/([aou])e/g, '$1')
}

export function wordsOf(text: string): Word[] {
  return text
    .replace(CONTRACTION, '$1$2')
    .split(PART_BREAK)
    .flatMap((piece, part) => (piece.match(WORD) ?? []).flatMap((written) => read(written, part)))
}

function read(written: string, part: number): Word[] {
  const digits = ORDINAL.exec(written.toLowerCase().replace('è', 'e'))?.[1]
  const word = (text: string, shown = written): Word => ({
    text,
    role: 'name',
    ...SPELLINGS.get(text),
    written: shown,
    part,
    ordinal: digits !== undefined
  })
  const text = digits ?? plain(written)
  if (SPELLINGS.has(text)) return [word(text)]
  const withNumber = /^(\p{L}{4,})(\d+\p{L}?)$/u.exec(written)
  if (withNumber) return withNumber.slice(1).flatMap((piece) => read(piece, part))
  const joined = JOINED_TYPES.exec(text)
  return joined ? [word(joined[1]), word(joined[2], '')] : text ? [word(text)] : []
}

/** Equal for two spellings of a town or a postcode. */
export function keyOf(words: Word[]): string {
  return words.map(({ text }) => text).join('')
}

/** Equal for two spellings of one address. Every word counts, in its order, so "1 23rd" is not "12 3rd". */
export function addressKey(address: string): string {
  return wordsOf(address)
    .map(({ text }) => text)
    .join(' ')
}

export function asWritten(words: Word[]): string {
  return words.flatMap(({ written }) => written || []).join(' ')
}
