import { FIELDS } from '../../contract/importing'
import { parseNumber } from '../cells/number'
import { isForeignUnit, weightUnitIn, weightUnitOf } from '../cells/weight'
import { wordsOf } from '../cells/words'
import { parseYesNo } from '../cells/yes-no'
import { most } from '../statistics'
import { textOf } from '../table/table'
import { labelOf, type Column } from './column'
import type { Matcher } from './matcher'
import { strengthOf } from './names'
import { fits } from './values'
import { MONEY, NOT_WEIGHED, WEIGHT, has } from './vocabulary'

// The column that gives each row's unit of weight. Its units are read even if they are not understood, so that
// their rows are errors and not kg.

/** Finds it by its name, or right after the weight. A lone letter there may mean something else. */
export function matchUnit(matcher: Matcher, kg: Column): void {
  const next = matcher.free.find(({ index }) => index === kg.index + 1)
  const isOwn =
    next &&
    fits('unit', next) &&
    !OTHER_CODES.test(next.words) &&
    next.cells.some((cell) => textOf(cell).length > 1 && weightUnitOf(textOf(cell)))
  matcher.match('unit', isOwn && !matcher.isChosen('unit') ? [next] : undefined)
  if (isSettled(matcher)) return
  const isWords = ({ cells }: Column): boolean => most(cells, (cell) => /^\p{L}+\.?$/u.test(textOf(cell)))
  const isForeign = ({ cells }: Column): boolean => most(cells, (cell) => /[^ -~]/.test(textOf(cell)))
  const unknown = matcher.free.find(
    (column) =>
      strengthOf('unit', column.words) &&
      isWords(column) &&
      (WEIGHT.test(column.words) ||
        (column === next && (isForeign(column) || valuesOf(column).some(isOtherThanKg))))
  )
  if (unknown) matcher.matched.unit = unknown
}

/**
 * Finds it among the columns that no field has taken, under any header and in any place. One that only may be it
 * is left unread, for `columnUnit` to ask about.
 */
export function matchUnitByValues(matcher: Matcher, columns: Column[]): void {
  const { matched, context } = matcher
  const { kg } = matched
  if (!kg || weightUnitIn(kg.words) || isSettled(matcher)) return
  const isBeside = ({ index }: Column): boolean => Math.abs(index - kg.index) === 1
  // In "Quantity, Measure", the units are those of the quantity.
  const followsAnotherAmount = ({ index }: Column): boolean => {
    const before = columns[index - 1]
    const isAmount = [matched.quantity, matched.volume, ...matcher.free].includes(before)
    return before !== undefined && isAmount && most(before.cells, (cell) => parseNumber(cell) !== undefined)
  }
  const unnamed = matcher.free.filter(mayBeNamedForUnits)
  const sure = unnamed.filter((column) => holdsUnits(valuesOf(column)) && !followsAnotherAmount(column))
  if (sure.length === 1) {
    matched.unit = sure[0]
    context.remarks.add(`The units of ${labelOf(kg)} are read from ${labelOf(sure[0])}.`)
  } else {
    const possible = unnamed.filter(mayHoldUnits)
    context.possibleUnits = sure[0] ?? possible.find(isBeside) ?? possible[0]
  }
}

function isSettled(matcher: Matcher): boolean {
  return Boolean(matcher.matched.unit || matcher.isChosen('unit') || matcher.context.choices.units?.weight)
}

/** Columns of short codes, among which TN is Tennessee and G a size. */
const OTHER_CODES = has(
  'state|estado|uf|province|provincia|region|country|pais|pays|land|zone|zona|size|class|category|group|gender|sex|currency|lang|language|day|colou?r|floor|block|route|vehicle|driver'
)

function mayBeNamedForUnits({ words }: Column): boolean {
  if (OTHER_CODES.test(words) || MONEY.test(words)) return false
  return FIELDS.every((field) => ['unit', 'kg', 'type'].includes(field) || !strengthOf(field, words))
}

function valuesOf({ cells }: Column): string[] {
  return [...new Set(cells.map((cell) => textOf(cell)))]
}

function isUnit(text: string): boolean {
  const isWord = /^[\p{L}\p{M}]+\.?$/u.test(text) && !/^(short|long|us)$/i.test(text)
  return isWord && Boolean(weightUnitOf(text) || isForeignUnit(wordsOf(text)))
}

function isOtherThanKg(text: string): boolean {
  return isUnit(text) && weightUnitOf(text) !== 'kg'
}

/** Whether the text could be the sign of a unit, known or not. Capitals are more likely a code. */
function isSign(text: string): boolean {
  const isShort = /^(\p{Ll}{1,3}|(\p{Lo}\p{M}*){1,3})\.?$/u.test(text)
  const counts =
    NOT_WEIGHED.test(text) || /^(ea|pcs?|pz|un|und|stk|box|bag|cx|pal|ctn|шт|个|件|個|箱)\.?$/.test(text)
  return isShort && !counts && parseYesNo(text) === undefined
}

/** Whether the values can only be units of weight, and not all kg. */
function holdsUnits(values: string[]): boolean {
  // "T" may be true or a truck, and "MT" a state, unless "KG" stands with them.
  const isPlain = (text: string): boolean =>
    weightUnitOf(text) === 'kg' || (isUnit(text) && !/^([a-zA-Z]|[A-Z]{2})$/.test(text))
  const [units, others] = [values.filter(isUnit), values.filter((text) => !isUnit(text))]
  return (
    values.some(isPlain) &&
    others.every(isSign) &&
    units.length >= others.length &&
    values.some((text) => weightUnitOf(text) !== 'kg')
  )
}

/** Whether a few values come over and over, as units do and names do not, and some are or look like units. */
function mayHoldUnits(column: Column): boolean {
  const values = valuesOf(column)
  const repeats = values.length === 1 || (values.length === 2 && column.cells.length >= 4)
  const isFlag = values.length > 1 && values.every((text) => parseYesNo(text) !== undefined)
  const areSigns = repeats && values.every((text) => isSign(text) && weightUnitOf(text) !== 'kg')
  const isShort = (text: string): boolean => /^\D{1,10}$/.test(text)
  const isMixed = values.length <= 6 && values.every(isShort) && values.some(isOtherThanKg)
  const hasLongUnit = values.some((text) => text.length > 1 && isUnit(text))
  return areSigns || (isMixed && !isFlag && (hasLongUnit || values.every(isUnit)))
}
