import type { Field } from '../../contract/importing'
import { isPhoneNumber } from '../cells/labels'
import { parseNumber } from '../cells/number'
import { KG_PER, weightUnitIn } from '../cells/weight'
import { most } from '../statistics'
import { textOf } from '../table/table'
import { labelOf, type Column } from './column'
import { claimOf, type Matcher } from './matcher'
import { strengthOf } from './names'
import { isPerItem } from './qualifiers'
import { matchUnit } from './unit'
import { respelt } from './unread'
import { fits, isFlag, isRising, numbersOf } from './values'
import { KEY, MONEY, STRENGTH, has } from './vocabulary'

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
