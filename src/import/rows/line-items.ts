import type { Unit } from '../../contract/importing'
import { formatCount } from '../../display/format'
import { isNothing, wordsOf } from '../cells/words'
import { labelOf, type Column } from '../columns/column'
import type { Matched } from '../columns/matcher'
import { isPerItem, namesCustomer, namesWholeOrder } from '../columns/qualifiers'
import type { ImportContext } from '../import-context'
import { defined } from '../statistics'
import { textOf, type Row } from '../table/table'
import { cellAt } from './fault'
import { placeColumns } from './place'
import { isTotalLabel } from './sort'

/**
 * Gathers the rows of one order under its first. Web shops export a row for each product, and either repeat the
 * order's own cells or leave them blank. Rows that share an id and differ in those cells stay apart, and so does
 * a mere copy of a row.
 */
export function joinLineItems(rows: Row[], matched: Matched): Row[] {
  const { id, item, name, address, date, type, from, to, window, service_min } = matched
  if (!item || !id || namesCustomer(id.words)) return rows
  const shared = defined([...placeColumns(matched), name, address, date, type, from, to, window, service_min])
  const text = (row: Row, column?: Column): string => textOf(cellAt(row, column))
  const agrees = (row: Row, first: Row): boolean =>
    row.cells.some((cell, i) => textOf(cell) !== textOf(first.cells[i])) &&
    shared.every(
      (column) => isNothing(text(row, column)) || wordsOf(text(row, column)) === wordsOf(text(first, column))
    )
  const firsts = new Map<string, Row>()
  const joined: Row[] = []
  for (const row of rows) {
    const key = text(row, id)
    const isBare = [id, name, address, ...placeColumns(matched)].every((column) => !text(row, column))
    const first = isBare ? joined.at(-1) : firsts.get(key)
    const isItem = !isNothing(text(row, item)) && !isTotalLabel(text(row, item))
    if (first?.items && isItem && agrees(row, first)) first.items.push(row)
    else {
      const own = isItem ? { ...row, items: [] } : row
      joined.push(own)
      if (isItem && !isNothing(key)) firsts.set(key, own)
    }
  }
  return joined
}

export function linesOf(row: Row): Row[] {
  return [row, ...(row.items ?? [])]
}

/** Whether each line has its own weight, or the whole order's. The file's rows are joined with a word of it. */
export function itemWeights(rows: Row[], matched: Matched, context: ImportContext): Unit<'items'> {
  const orders = rows.filter(({ items }) => items?.length)
  const { kg, quantity, item } = matched
  if (!item || orders.length === 0) return 'sum'
  const mode = kg
    ? context.unit('items', () => (quantity || !holdsOrderWeights(orders, kg) ? 'sum' : 'once'))
    : 'sum'
  const weights = kg
    ? ` ${labelOf(kg)} is ${mode === 'sum' ? 'added up over the lines' : 'counted once for each order'}.`
    : ''
  const lines = formatCount(orders.flatMap(linesOf).length, 'row')
  context.remarks.add(
    `${lines} are line items, by ${labelOf(item)}, and are read as ${formatCount(orders.length, 'order')}.${weights}`
  )
  return mode
}

/** Equal weights on the lines of one or two orders may be chance, unless the header speaks of the whole order. */
function holdsOrderWeights(orders: Row[], kg: Column): boolean {
  if (isPerItem(kg.words)) return false
  const weights = orders.map((row) => linesOf(row).map((line) => textOf(cellAt(line, kg))))
  if (weights.every(([, ...rest]) => rest.every(isNothing))) return true
  const repeats = weights.every(([first, ...rest]) => rest.every((weight) => weight === first))
  const varies = new Set(weights.map(([first]) => first)).size > 2
  return repeats && (varies || namesWholeOrder(kg.words))
}
