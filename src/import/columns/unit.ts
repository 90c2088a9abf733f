import { FIELDS } from '../../contract/importing'
import { parseNumber } from '../cells/number'
import { weightUnitIn, weightUnitOf } from '../cells/weight'
import { most } from '../statistics'
import { textOf } from '../table/table'
import { labelOf, type Column } from './column'
import type { Matcher } from './matcher'
import { strengthOf } from './names'
import { holdsMoreThanKg, holdsUnits, mayHoldUnits } from './unit-values'
import { fits } from './values'
import { MONEY, WEIGHT, has } from './vocabulary'

// The column that gives each row's unit of weight. Its units are read even if they are not understood, so that
// their rows are errors and not kg.

/** Columns of short codes, among which TN is Tennessee and G a size. */
const OTHER_CODES = has(
  [
    'state|st|estado|uf|province|provincia|region|country|cc|pais|pays|land|zone|zona|floor|block|suffix',
    'tags?|goods|size|class|category|tier|group|gender|sex|colou?r|material|temp|temperature|storage|currency|cur',
    'lang|language|locale|day|shift|route|vehicle|driver|carrier|payment|source|channel|by|user|surname'
  ].join('|')
)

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
  const isWords = ({ cells }: Column): boolean => most(cells, (cell) => /^\p{L}\D*$/u.test(textOf(cell)))
  const unknown = matcher.free.find(
    (column) =>
      strengthOf('unit', column.words) &&
      isWords(column) &&
      (WEIGHT.test(column.words) || (column === next && holdsMoreThanKg(column)))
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
  const sure = unnamed.filter((column) => holdsUnits(column) && !followsAnotherAmount(column))
  if (sure.length === 1) {
    matched.unit = sure[0]
    context.remarks.add(`The units of ${labelOf(kg)} are read from ${labelOf(sure[0])}.`)
  } else {
    // Short words are common, so those that are no known unit count only where a unit would stand.
    const isInPlace = (column: Column): boolean =>
      column.index === kg.index + 1 || (strengthOf('unit', column.words) > 0 && !followsAnotherAmount(column))
    const possible = unnamed.filter((column) => mayHoldUnits(column, isInPlace(column)))
    context.possibleUnits = sure[0] ?? possible.find(isBeside) ?? possible[0]
  }
}

function isSettled(matcher: Matcher): boolean {
  return Boolean(matcher.matched.unit || matcher.isChosen('unit') || matcher.context.choices.units?.weight)
}

function mayBeNamedForUnits({ words }: Column): boolean {
  if (OTHER_CODES.test(words) || MONEY.test(words)) return false
  return FIELDS.every((field) => ['unit', 'kg', 'type'].includes(field) || !strengthOf(field, words))
}
