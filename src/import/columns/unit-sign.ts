import { isForeignUnit, weightUnitOf } from '../cells/weight'
import { isNothing, wordsOf } from '../cells/words'
import { parseYesNo } from '../cells/yes-no'
import { NOT_WEIGHED } from './vocabulary'

// Whether the text of one cell is a unit of weight, or could be one.

/** What goods are counted in. */
const COUNTS =
  /^(ea|each|pcs?|pz|un|und|stk|stuck|pecas?|szt|box|bag|cx|pal|ctn|шт|уп|кор|个|件|個|箱|台|包|개)\.?$/
/** Measures of other things, currencies, and times. */
const OTHER_SIGNS = /^(mm|cm|km|in|ft|mi|ml|eur|usd|gbp|brl|am|pm|mon|tue|wed|thu|fri|sat|sun)$/
/** Units that are more often something else: a street, a piece in German, a material or a name. */
const HOMONYMS = /^(st|stone|tan|ons|kati|seer|jin|dt)$/
/** Codes of tonnes and tons in SAP and in trade documents. They are units only under a header that says so. */
const TON_CODES = /^(to|stn|ltn)\.?$/i
/** These say which ton or hundredweight is meant, and alone are no unit. */
const SYSTEM = /^(short|long|us|imperial)([ _-]|$)/i

export function isKg(text: string): boolean {
  return weightUnitOf(text) === 'kg'
}

/** Whether the text is a unit of weight, be it one that is converted or not. */
export function isUnit(text: string): boolean {
  if (weightUnitOf(text)) return true
  const name = text.replace(SYSTEM, '')
  return /^[\p{L}\p{M}]+\.?$/u.test(name) && Boolean(weightUnitOf(name) || isForeignUnit(wordsOf(name)))
}

export function isSureUnit(text: string): boolean {
  return isUnit(text) && !HOMONYMS.test(wordsOf(text))
}

/** Whether the text is a unit, given that its header is "Unit". There, "St" is still a piece in German. */
export function isUnitUnderItsHeader(text: string): boolean {
  return TON_CODES.test(text) || (isUnit(text) && wordsOf(text) !== 'st')
}

/** Whether the text could be the sign of a unit, known or not. Capitals are more likely a code. */
export function isSign(text: string): boolean {
  const isShort = /^(\p{Ll}{1,3}|(\p{Lo}\p{M}*){1,3})\.?$/u.test(text)
  return isShort && !isCount(text) && !OTHER_SIGNS.test(text) && parseYesNo(text) === undefined
}

/** Whether the text is short enough for a unit's code, and is not known to be anything. */
export function isUnknownCode(text: string): boolean {
  return text.length <= 3 && !isUnit(text) && !isCount(text) && !isNothing(text)
}

/** Whether the text is a word in another script than the Latin, and does not count pieces. */
export function isForeignWord(text: string): boolean {
  return /\p{L}/u.test(text) && !/\p{sc=Latin}/u.test(text) && !isCount(text)
}

function isCount(text: string): boolean {
  const words = wordsOf(text)
  return NOT_WEIGHED.test(words) || COUNTS.test(words.normalize('NFC'))
}
