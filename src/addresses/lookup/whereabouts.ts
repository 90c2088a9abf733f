import type { Gazetteer, Locality, Street } from '../map/gazetteer'
import { footOn } from '../map/geometry'
import { mayNameAPlace, type Span } from '../text/address'
import { isCountry } from '../text/countries'
import { postalDistrictOf } from '../text/postcode'
import { slipsBetween } from '../text/street-name'
import { keyOf, type Word } from '../text/words'

const MAX_WORDS = 5
/** A map's tags show only some of a town, so a street this many reaches away may yet be in it. */
const MARGIN = 3

/** What an address says besides its street and number. */
export interface Whereabouts {
  /** In the order written. `start` is the index of the first word. */
  localities: { key: string; locality: Locality; start: number }[]
  /** Words that the map does not know, which may name a town beyond it. */
  unknown: Word[]
  /** Those of them that touch the street's name, and so may be part of it. */
  touching: Word[]
}

/** Reads the words that lie outside `street` and `others`. */
export function whereaboutsOf(words: Word[], street: Span, others: Span[], map: Gazetteer): Whereabouts {
  const found: Whereabouts = { localities: [], unknown: [], touching: [] }
  const isFree = (i: number): boolean => [street, ...others].every(({ start, end }) => i < start || i >= end)
  for (let start = 0; start < words.length; start++) {
    if (!isFree(start)) continue
    const word = words[start]
    let end = start + 1
    while (end < start + MAX_WORDS && words[end]?.part === word.part && isFree(end)) end++
    const keyTo = (end: number): string => keyOf(words.slice(start, end))
    const isKnown = (key: string): boolean =>
      map.localities.has(key) || map.regions.has(key) || isCountry(key)
    while (end > start && !isKnown(keyTo(end))) end--
    const key = end > start ? keyTo(end) : (postalDistrictOf(word.text) ?? misspeltTown(word.text, map))
    const locality = map.localities.get(key)
    // "West Springfield" is not Springfield.
    const before = found.unknown.at(-1)
    const isQualified = before && before === words[start - 1] && before.part === word.part
    if (locality && (locality.isPostcode || !isQualified)) found.localities.push({ key, locality, start })
    else if (end === start || locality) {
      const between =
        start < street.start ? words.slice(start + 1, street.start) : words.slice(street.end, start)
      const touches = word.part === words[street.start].part && between.every(({ role }) => role === 'filler')
      const mayBePostcode = start >= street.end && /^\d{4}$/.test(word.text)
      if (!mayBePostcode && !mayNameAPlace(word, touches)) continue
      found.unknown.push(word)
      if (touches && (word.ordinal || !/\d/.test(word.text))) found.touching.push(word)
    }
    start = Math.max(start, end - 1)
  }
  return found
}

function misspeltTown(text: string, { localities }: Gazetteer): string {
  if (text.length < 7 || /\d/.test(text)) return ''
  for (const key of localities.keys()) if (key[0] === text[0] && slipsBetween(text, key) === 1) return key
  return ''
}

/** 1 if the street is known to lie in the locality, less if it lies near, and -1 if it lies elsewhere. */
export function fitOf(street: Street, { key, locality }: Whereabouts['localities'][number]): number {
  if (street.localities.includes(key)) return 1
  if (locality.bounded) return -1
  let reaches = Infinity
  for (const mark of locality.marks) reaches = Math.min(reaches, footOn(street.lines, mark).away / mark.km)
  return reaches <= 1 ? 0.7 - 0.6 * reaches : reaches <= MARGIN && !locality.isPostcode ? 0 : -1
}
