import type { Field } from '../../contract/importing'
import { isPhoneNumber } from '../cells/labels'
import { parseNumber } from '../cells/number'
import { KG_PER, isForeignUnit, weightUnitIn, weightUnitOf } from '../cells/weight'
import { parseYesNo } from '../cells/yes-no'
import { most } from '../statistics'
import { textOf } from '../table/table'
import { labelOf, type Column } from './column'
import { claimOf, type Matcher } from './matcher'
import { strengthOf } from './names'
import { isPerItem } from './qualifiers'
import { respelt } from './unread'
import { fits, isFlag, isRising, numbersOf } from './values'
import { KEY, MONEY, STRENGTH, WEIGHT, has } from './vocabulary'

/** Finds the weight, and the columns that give its unit or multiply it. */
export function matchWeight(matcher: Matcher): void {
  const { matched, context } = matcher
  const [first, ...others] = matcher.candidates('kg')
  // A default weight answers the question whether a column such as "Load" is the weight.
  const isDeclined = first && context.choices.defaultWeight && claimOf('kg', first) === STRENGTH.doubtful
  if (first && !isDeclined)
    matcher.match('kg', [first, ...others.filter((other) => !isConversion(first, other))])
  if (!matched.kg) return askForWeight(matcher)
  // Beside "Weight (kg)", a column of units belongs to something else.
  if (!weightUnitIn(matched.kg.words)) matchUnit(matcher, matched.kg)
  const [quantity] = matcher.candidates('quantity')
  if (!quantity || !isPerItem(matched.kg.words) || quantity.cells.every((cell) => parseNumber(cell) === 1))
    return
  context.ask(`${labelOf(matched.kg)} looks like the weight of one item. What does an order weigh?`, [
    { label: `${labelOf(matched.kg)} × ${labelOf(quantity)}`, columns: { quantity: quantity.index } },
    { label: `${labelOf(matched.kg)} alone`, columns: { quantity: null } }
  ])
}

/** Units right after the weight are its own, whatever they are called. A lone letter may mean something else. */
function matchUnit(matcher: Matcher, kg: Column): void {
  const next = matcher.free.find(({ index }) => index === kg.index + 1)
  const isOwn =
    next &&
    fits('unit', next) &&
    next.cells.some((cell) => textOf(cell).length > 1 && weightUnitOf(textOf(cell)))
  matcher.match('unit', isOwn && !matcher.isChosen('unit') ? [next] : undefined)
  if (matcher.matched.unit || matcher.isChosen('unit') || matcher.context.choices.units?.weight) return
  // Units that are not understood are read all the same, so that their rows are errors and not kg.
  const isWords = ({ cells }: Column): boolean => most(cells, (cell) => /^\p{L}+\.?$/u.test(textOf(cell)))
  const isForeign = ({ cells }: Column): boolean =>
    most(cells, (cell) => /[^ -~]/.test(textOf(cell)) || isForeignUnit(textOf(cell).toLowerCase()))
  const isOtherUnit = (text: string): boolean => isForeignUnit(text) || (weightUnitOf(text) ?? 'kg') !== 'kg'
  const mixesUnits = ({ cells }: Column): boolean =>
    cells.some((cell) => isOtherUnit(textOf(cell).toLowerCase()))
  const unknown = matcher.free.find(
    (column) =>
      strengthOf('unit', column.words) &&
      isWords(column) &&
      (WEIGHT.test(column.words) || (column === next && (isForeign(column) || mixesUnits(column))))
  )
  if (unknown) matcher.matched.unit = unknown
  else if (next && holdsForeignSigns(next))
    matcher.context.remarks.add(`${labelOf(kg)} is read as kg, but ${labelOf(next)} may give another unit.`)
}

/** One or two short words in another script, over and over, as units are and names are not. */
function holdsForeignSigns({ cells }: Column): boolean {
  const texts = new Set(cells.map((cell) => textOf(cell)))
  const isSign = (text: string): boolean =>
    /^[^\p{sc=Latin}\p{N}]{1,3}$/u.test(text) && parseYesNo(text) === undefined
  return texts.size > 0 && texts.size <= Math.min(2, cells.length / 2) && [...texts].every(isSign)
}

function askForWeight(matcher: Matcher): void {
  const { context } = matcher
  const possible = matcher.free.filter(couldBeWeight)
  const misspelt = possible.filter(({ words }) => strengthOf('kg', respelt(words)))
  if (context.choices.defaultWeight) {
    for (const column of matcher.isChosen('kg') ? [] : misspelt)
      context.remarks.add(`The column ${labelOf(column)} was not read, but may hold the weights.`)
    return
  }
  const flag = matcher.free.find((column) => strengthOf('kg', column.words) && isFlag(column))
  const cause = flag && `${labelOf(flag)} holds only 0 and 1, so it is not taken for the weight.`
  if (possible.length === 0) return context.ask(cause ?? 'It has no weights.', [], 'default-weight')
  const text = `${cause ?? 'No column is named as the weight.'} Does one of these hold it?`
  matcher.askWhich('kg', [...new Set([...misspelt, ...possible])], text, 'default-weight')
}

const NEVER_WEIGHTS: Field[] = [
  'phone',
  'postcode',
  'house_number',
  'priority',
  'date',
  'status',
  'type',
  'drone',
  'service_min',
  'from',
  'to',
  'window',
  'ready',
  'lat',
  'lon',
  'x',
  'y',
  'volume'
]

const OTHER_FIGURES = has(`${KEY}|age|rating|score|year|floor|distance|km|miles|speed|temperature`)

/** Rules out the numbers that name, count off or time something, by their header or by their look. */
function couldBeWeight(column: Column): boolean {
  const { words, cells } = column
  if (!fits('kg', column) || isFlag(column) || MONEY.test(words) || OTHER_FIGURES.test(words)) return false
  if (NEVER_WEIGHTS.some((field) => strengthOf(field, words))) return false
  const numbers = numbersOf(column)
  const countsOff = numbers.length > 2 && numbers.every((number, i) => number === numbers[0] + i)
  const isCode = most(
    cells,
    (cell) => /^0\d|^\+|^\d{6}/.test(textOf(cell)) || (isPhoneNumber(cell) && !/[.,]/.test(textOf(cell)))
  )
  const isPostcode = cells.length > 1 && cells.every((cell) => /^\d{5}$/.test(textOf(cell)))
  // Under "Order" or "Delivery", ids come in sequence or lie close together, and loads do neither.
  const isId =
    strengthOf('id', words) > 0 &&
    (isRising([...new Set(numbers)]) || Math.max(...numbers) < 1.5 * Math.min(...numbers))
  return !countsOff && !isCode && !isPostcode && !isId && !most(numbers, (number) => number <= 0)
}

/** Whether two columns give the same weights in different units, to within their rounding. */
function isConversion(a: Column, b: Column): boolean {
  const [unitA, unitB] = [weightUnitIn(a.words), weightUnitIn(b.words)]
  if (!unitA || !unitB || unitA === unitB || a.cells.length !== b.cells.length) return false
  return a.cells.every((cell, i) => {
    const kg = (parseNumber(cell) ?? NaN) * KG_PER[unitA]
    return Math.abs(kg - (parseNumber(b.cells[i]) ?? NaN) * KG_PER[unitB]) <= 0.05 + kg / 100
  })
}
