import { joinPostcodes } from './postcode'
import { ASIDES, ENTRANCES, FLOORS, NUMBER_ENDINGS, STREET_PARTS, UNITS } from './vocabulary'
import { setOf, wordsOf, type Word } from './words'

const [units, entrances, floors, asides, streetParts, endings] = [
  UNITS,
  ENTRANCES,
  FLOORS,
  ASIDES,
  STREET_PARTS,
  NUMBER_ENDINGS
].map(setOf)

/** What would be misread once the address is cut into words, and what takes its place. */
const REWRITES: [RegExp, string][] = [
  // Whom it is in the care of, up to the comma. A number in that part may be the house's, so then it stays.
  [/(?<=^|,)\s*(c\/o |a\/c |attn\b|z\. ?hd?\.)[^,\d]*(,|$)/giu, ''],
  // "No number", and the signs for "number".
  [/\bs\/n[º°o]?(?!\p{L})|\bn\.?[º°]|(?<=\p{L}{3},? )n\.(?= ?\d+\w?\s*(,|$))|^\s*#/giu, ' '],
  // Half a number stands beside the whole one.
  [/(?<=\d)( 1\/2\b| ?½)/g, ''],
  // Two flats, or a Colombian cross street and the metres from it. Neither is a house number.
  [/# ?\d+\p{L}? ?- ?\d+\s*(?=,|$)/gu, ''],
  // A Dutch ordinal, as in "2e Jan Steenstraat 12".
  [/^([1-4])e(?= \p{L}[^,]* \d+\S*\s*(,|$))/u, '$1º'],
  // A mark of thousands.
  [/\b(\d{1,2})\.(\d{3})\b/g, '$1$2']
]

const MAX_NAME_WORDS = 9
const MAX_WORDS = 40
/** The most numbers that one building spans. */
const MAX_RANGE = 20

/** A run of words, from `start` to just before `end`. */
export interface Span {
  start: number
  end: number
}

export interface HouseNumber {
  value: number
  /** With its letter, in lower case: "12a". */
  text: string
}

/** The words of an address, without those about flats and floors. */
export function addressWords(address: string): Word[] {
  const words = wordsOf(REWRITES.reduce((text, [from, to]) => text.replace(from, to), joinPostcodes(address)))
  const dropped = new Set<Word>()
  for (const [i, word] of words.entries()) {
    // Five digits are a postcode, as in "FL 32401".
    const [before, after] = [words[i - 1], words[i + 1]].map((other) =>
      other?.part === word.part && /\d|^.$/.test(other.text) && !/\d{5}/.test(other.text) ? other : undefined
    )
    const isFloor = floors.has(word.text)
    const earlier = words.slice(0, i).filter(({ part }) => part === word.part)
    const isEntrance = entrances.has(word.text) && (earlier.length === 0 || earlier.some(isNumber))
    const isUnit = isEntrance || units.has(word.text) || word.text === '#'
    const isNumberSign = word.text === '#' && words.filter(isNumber).length < 2
    const number = isFloor && (before?.ordinal || !after) ? before : after
    if (isNumberSign) dropped.add(word)
    else if (number && (isFloor || isUnit)) dropped.add(word).add(number)
  }
  return words.filter((word) => !dropped.has(word)).slice(0, MAX_WORDS)
}

/** Every run of words that could be a street's name. */
export function spansOf(words: Word[]): Span[] {
  return words.flatMap(({ part }, start) => {
    const spans: Span[] = []
    for (let end = start + 1; end <= start + MAX_NAME_WORDS && words[end - 1]?.part === part; end++)
      spans.push({ start, end })
    return spans
  })
}

/** Short numbers belong to flats, and two letters by themselves to a province or a door. */
export function mayNameAPlace(word: Word, touchesStreet: boolean): boolean {
  if (streetParts.has(word.text)) return touchesStreet
  if (isAside(word) || word.role === 'filler') return false
  if (/\d/.test(word.text)) return word.text.length >= 5 || (word.ordinal && touchesStreet)
  return /\p{L}/u.test(word.text) && (touchesStreet || word.written.length > 2 || /[^a-z]/.test(word.text))
}

function isAside({ text }: Word): boolean {
  return asides.has(text) || floors.has(text) || units.has(text)
}

export function isNumber({ written, ordinal }: Word): boolean {
  return !ordinal && /^\d{1,5}(\p{L}|bis|ter)?$/iu.test(written)
}

export interface WrittenNumber extends HouseNumber, Span {
  /** Why another number in the address may be the house's. */
  doubt?: string
}

/** The house number that goes with the street named in `street`, and the words that it takes up. */
export function numberBeside(
  words: Word[],
  street: Span,
  isPostcode: (word: Word) => boolean
): WrittenNumber | undefined {
  const { part } = words[street.start]
  const isEnding = (i: number): boolean =>
    (i < street.start || i >= street.end) &&
    words[i]?.part === words[i - 1]?.part &&
    (/^\p{L}$/u.test(words[i]?.written ?? '') || endings.has(words[i]?.text))
  const nearest = (from: number, step: number): number => {
    let i = from
    while (words[i] && (isAside(words[i]) || (step < 0 && isEnding(i)))) i += step
    return i
  }
  const isHouse = (i: number): boolean => {
    if (!words[i] || !isNumber(words[i])) return false
    if (words[i].part === part) return true
    const leadsTown = words[i].text.length >= 4 && words[i + 1]?.part === words[i].part
    return !isPostcode(words[i]) && !(leadsTown && /^\D{3}/.test(words[i + 1].text) && !isAside(words[i + 1]))
  }
  const rank = (i: number): number => Number(words[i].part !== part) + 2 * Number(isPostcode(words[i]))
  // The nearest number is the house's both in "200-1138 Homer St" and in "Hauptstraße 12/3".
  const [start] = [nearest(street.start - 1, -1), nearest(street.end, 1)]
    .filter(isHouse)
    .sort((a, b) => rank(a) - rank(b))
  if (start === undefined) return undefined
  const end = start + (isEnding(start + 1) ? 2 : 1)
  const [number] = houseNumbersIn(words.slice(start, end).reduce((text, word) => text + word.written, ''))
  if (!number) return undefined
  const next = words[end]
  const endsPart = next?.part === words[start].part && words[end + 1]?.part !== next.part
  const isLeap = endsPart && /^\d{3,4}$/.test(next.text) && Number(next.text) > number.value + MAX_RANGE
  const doubt =
    isLeap && !isPostcode(next) ? `The house number may be ${number.text} or ${next.text}.` : undefined
  return { ...number, start, end, doubt }
}

/** The numbers in a map's or a server's house number, which may be a list or a range: "1;3", "234-238". */
export function houseNumbersIn(text: string): HouseNumber[] {
  return text.split(/[;,]/).flatMap((item) => {
    const tight = item.toLowerCase().replace(/[\s#]/g, '')
    const [, from, to] = (/^(\d+)[-–](\d+)$/.exec(tight) ?? []).map(Number)
    if (to > from && to - from <= MAX_RANGE) {
      const step = (to - from) % 2 === 0 ? 2 : 1
      const values = Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step)
      return values.map((value) => ({ value, text: String(value) }))
    }
    // A long leap, as in "200-1138", is a unit and then its house.
    if (to > from) return [{ value: to, text: String(to) }]
    const [, digits, rest] = /^(\d{1,5})(\D.*)?$/.exec(tight) ?? []
    return digits ? [{ value: Number(digits), text: Number(digits) + (rest ?? '') }] : []
  })
}
