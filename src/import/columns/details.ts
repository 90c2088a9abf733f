import { isDate } from '../cells/date'
import { parseClosed } from '../cells/labels'
import { parseYesNo } from '../cells/yes-no'
import { textOf, type Cell } from '../table/table'
import { labelOf, type Column } from './column'
import { subjectOf, type Matcher } from './matcher'
import { strengthOf } from './names'
import { namesWholeOrder } from './qualifiers'
import { fits, numbersOf } from './values'
import { STRENGTH } from './vocabulary'

/** Gives the details their columns, from those that no other field took. It never asks. */
export function matchDetails(matcher: Matcher): void {
  const { matched, context } = matcher
  const filled = (): Column[] => matcher.free.filter(({ cells }) => cells.length > 0)
  for (const field of ['phone', 'volume', 'priority', 'skills', 'ready', 'date', 'item'] as const) {
    const least = field === 'date' && needsAnyDate(matcher) ? STRENGTH.doubtful : STRENGTH.likely
    const columns = matcher
      .candidates(field, filled())
      .filter((column) => strengthOf(field, column.words) >= least && fits(field, column))
    if (columns.length > 1 && field !== 'phone' && field !== 'item')
      context.remarks.add(
        `${columns.map(labelOf).join(' and ')} could each be ${subjectOf(field)}, so none of them is read.`
      )
    else if (columns[0]) matched[field] = columns[0]
  }
  if (matched.date && !matcher.isChosen('date') && strengthOf('date', matched.date.words) < STRENGTH.likely)
    context.remarks.add(
      `The day is chosen by ${labelOf(matched.date)}, which may not be the day of delivery.`
    )
  if (matched.item && !matched.id && !matcher.isChosen('id'))
    matcher.match('id', filled().filter(holdsOrderNumbers))
  remarkOnQuantity(matcher)
  const [status] = matcher.isChosen('status') ? [] : statusColumns(filled())
  if (status) matched.status = status
}

/** Some shops put the number that joins an order's lines, such as #1001, under "Name". */
function holdsOrderNumbers({ cells }: Column): boolean {
  return cells.every((cell) => /^#[\w-]*\d$/.test(textOf(cell)))
}

/** Beside a product and its quantity, a plain "Weight" may be that of one item, and the order would then look light. */
function remarkOnQuantity(matcher: Matcher): void {
  const { kg, item } = matcher.matched
  const [quantity] = matcher.candidates('quantity')
  if (
    !kg ||
    !item ||
    !quantity ||
    namesWholeOrder(kg.words) ||
    !numbersOf(quantity).some((count) => count > 1)
  )
    return
  matcher.context.remarks.add(
    `${labelOf(kg)} is not multiplied by ${labelOf(quantity)}. If it is the weight of one item, read that column as the quantity.`
  )
}

/** A date such as that of the purchase is read only when a day is asked for, and the windows carry no dates. */
function needsAnyDate({ context, matched }: Matcher): boolean {
  const isAsked = (context.choices.date ?? 'all') !== 'all'
  return isAsked && ![matched.from, matched.to, matched.window].some((column) => column?.cells.some(isDate))
}

/** The columns that call some order cancelled or delivered. A shop has one for the payment and one for the parcel. */
export function statusColumns(columns: Column[]): Column[] {
  return columns.filter(
    (column) => strengthOf('status', column.words) && column.cells.some((cell) => closedBy(column, cell))
  )
}

/** Whether the cell says that its order is cancelled or delivered. */
export function closedBy(column: Column, cell: Cell): ReturnType<typeof parseClosed> {
  const named = parseClosed(column.words.replace(/^is | (at|on)$/, ''))
  if (named) return parseYesNo(cell) || isDate(cell) ? named : undefined
  const state = parseClosed(cell)
  // A payment that is "completed" says nothing of the parcel.
  return state === 'delivered' && /pay|financ|pag[ao]|paiement|zahlung/.test(column.words) ? undefined : state
}
