import { distance } from 'fastest-levenshtein'
import { SURNAME_TYPES } from './vocabulary'
import { setOf, type Word } from './words'

/** A street's name, sorted into the words that tell it from others and those that people vary or omit. */
export interface StreetName {
  words: string[]
  /** `words` joined, so that it does not matter where the spaces are. */
  stem: string
  types: string[]
  directions: string
  titles: string
}

/** How far a written name is from a mapped one. */
export interface Likeness {
  /** 0 for the same name. One whole word that is wrong costs about 1. */
  cost: number
  /** `slip` is one wrong letter in a long name, or a given name left out by custom. `other` may well be another street. */
  differs?: 'slip' | 'other'
}

/** From this many letters, two names that are one letter apart are seldom two streets. */
const LONG_STEM = 8
const surnameTypes = setOf(SURNAME_TYPES)

export function streetNameOf(all: Word[]): StreetName {
  // "West Mall" and "Avenue Road" have no other words to be known by.
  const telling = (['name', 'title', 'direction', 'type'] as const).find((role) =>
    all.some((word) => word.role === role)
  )
  const having = (role?: Word['role']): string[] =>
    all.filter((word) => word.role === role).map(({ text }) => text)
  const beside = (role: Word['role']): string[] => (role === telling ? [] : having(role))
  const words = having(telling)
  return {
    words,
    stem: words.join(''),
    types: beside('type'),
    directions: beside('direction').join(''),
    titles: beside('title').join(' ')
  }
}

/** Equal for two spellings of one name. */
export function nameKey({ stem, types, directions, titles }: StreetName): string {
  return [stem, [...types].sort(), directions, titles].join('|')
}

/** Nothing if the two are not alike at all. */
export function likeness(written: StreetName, mapped: StreetName): Likeness | undefined {
  const stem = stemLikeness(written, mapped)
  if (!stem) return undefined
  let { cost, differs } = stem
  const differ = (by: number, isOther: boolean): void => {
    cost += by
    if (isOther) differs = 'other'
  }
  // Types are counted, since "St John St" is not "John St".
  const omitted = [...mapped.types]
  let wrongTypes = 0
  for (const type of written.types)
    if (omitted.includes(type)) omitted.splice(omitted.indexOf(type), 1)
    else wrongTypes++
  if (wrongTypes > 0) differ(1.3 * wrongTypes, true)
  else if (omitted.length > 0) differ(0.3, mapped.types.length > 1)
  if (written.directions !== mapped.directions)
    differ(written.directions ? (mapped.directions ? 2 : 1.2) : 0.3, written.directions !== '')
  if (written.titles !== mapped.titles)
    differ(written.titles ? 1.1 : 0.3, written.titles !== '' && mapped.titles !== '')
  return { cost, differs }
}

function stemLikeness(written: StreetName, mapped: StreetName): Likeness | undefined {
  if (written.stem === mapped.stem) return { cost: 0 }
  const slips = slipsBetween(written.stem, mapped.stem)
  if (slips !== undefined)
    return { cost: 0.6 * slips, differs: slips === 1 && mapped.stem.length >= LONG_STEM ? 'slip' : 'other' }
  if (!isShortFor(written.words, mapped.words)) return undefined
  return { cost: 0.9, differs: surnameTypes.has(written.types[0]) ? 'slip' : 'other' }
}

/** How many letters are wrong, if so few that it may be a typing error. A wrong digit never is. */
export function slipsBetween(a: string, b: string): number | undefined {
  const shorter = Math.min(a.length, b.length)
  const allowed = shorter >= LONG_STEM ? 2 : shorter >= 4 ? 1 : 0
  if (Math.abs(a.length - b.length) > allowed) return undefined
  const edits = distance(a, b)
  if (edits > 2 || a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return undefined
  const slips = edits === 2 && isSwap(a, b) ? 1 : edits
  return slips <= allowed ? slips : undefined
}

function isSwap(a: string, b: string): boolean {
  const at = a.split('').findIndex((letter, i) => letter !== b[i])
  return a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b
}

/** "F. Ebert" and "Ebert" are short for "Friedrich Ebert". */
function isShortFor(short: string[], full: string[]): boolean {
  if (short.at(-1) !== full.at(-1) || short[short.length - 1].length < 4) return false
  let next = 0
  for (const word of full) if (next < short.length && word.startsWith(short[next])) next++
  return next === short.length
}
