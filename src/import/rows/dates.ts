import type { Preview, RowProblem, Unit } from '../../contract/importing'
import { formatDay } from '../../display/day'
import { formatCount } from '../../display/format'
import { isDate, parseDate } from '../cells/date'
import { isNothing } from '../cells/words'
import { cellsAt, labelOf, type Column } from '../columns/column'
import type { Matched } from '../columns/matcher'
import type { ImportContext } from '../import-context'
import { defined, most } from '../statistics'
import { quote, textOf, type Row } from '../table/table'
import { isDepot } from './depot'
import { cellAt } from './fault'

interface Day {
  dates: Preview['dates']
  /** The rows of the chosen day, with the depot and those that have no date. */
  rows: Row[]
  problems: RowProblem[]
}

const MOST_ANSWERS = 14

/** Keeps the rows of the chosen day, and asks for one when the file has several. */
export function pickDay(rows: Row[], matched: Matched, context: ImportContext): Day {
  const chosen = context.choices.date
  const column = dateColumn(rows, matched)
  const isOneDay = chosen !== undefined && chosen !== 'all'
  if (!column) {
    if (isOneDay)
      context.ask(`No column holds a delivery date, so the orders of ${chosen} cannot be picked.`, [])
    return { dates: [], rows, problems: [] }
  }
  const order = dateOrder(column, context)
  const orders = new Set(rows.filter((row) => !isDepot(row, rows, matched, () => undefined)))
  const dateOf = new Map([...orders].map((row) => [row, parseDate(cellAt(row, column), order)]))
  const counts = new Map<string, number>()
  for (const date of defined([...dateOf.values()]).sort()) counts.set(date, (counts.get(date) ?? 0) + 1)
  const dates = [...counts].map(([date, rows]) => ({ date, rows }))
  const answers = dates
    .slice(-MOST_ANSWERS)
    .map(({ date, rows }) => ({ label: `${formatDay(date)}: ${formatCount(rows, 'order')}`, date }))
  const several = `The orders fall on ${dates.length} dates in ${labelOf(column)}`

  if (isOneDay && !counts.has(chosen)) context.ask(`It has no orders for ${chosen}.`, answers)
  else if (dates.length > 1 && !chosen)
    context.ask(`${several}. Which day are you planning?`, [
      ...answers,
      { label: 'All of them', date: 'all' }
    ])
  else if (dates.length > 1 && !isOneDay)
    context.remarks.add(
      `${several}, from ${dates[0].date} to ${dates.at(-1)?.date}. All are read as one day's.${context.choices.unattended ? ' --date picks one.' : ''}`
    )
  if (!isOneDay) return { dates, rows, problems: [] }

  const undated = [...orders].filter((row) => !dateOf.get(row))
  return {
    dates,
    rows: rows.filter((row) => (dateOf.get(row) ?? chosen) === chosen),
    problems: undated.map((row) => {
      const cell = cellAt(row, column)
      const cause = isNothing(cell) ? 'It has no date' : `${quote(cell)} is not a date`
      return {
        row: row.number,
        severity: 'warning',
        message: `${cause}, so it is kept in this day.`,
        column: column.index
      }
    })
  }
}

/** The column of dates, or else the end of the window that carries them. */
function dateColumn(rows: Row[], { date, from, to, window }: Matched): Column | undefined {
  const columns = defined([date, from, window, to]).map((column) => ({
    ...column,
    cells: cellsAt(column.index, rows)
  }))
  return columns.find(({ index, cells }) => index === date?.index || most(cells, isDate))
}

/**
 * Whether 3/9 is in March or September. The reading under which more of the cells are dates wins, then the one that
 * has the chosen day, then the one whose dates lie closer together.
 */
function dateOrder(column: Column, context: ImportContext): Unit<'date'> {
  const texts = [...new Set(column.cells.map((cell) => textOf(cell)))]
  const example = texts.find((text) => parseDate(text, 'dmy') !== parseDate(text, 'mdy'))
  if (!example) return 'dmy'
  return context.unit('date', () => {
    const [dmy, mdy] = (['dmy', 'mdy'] as const).map((order) =>
      defined(texts.map((text) => parseDate(text, order))).sort()
    )
    if (dmy.length !== mdy.length) return dmy.length > mdy.length ? 'dmy' : 'mdy'
    if (/^\d+\./.test(example)) return 'dmy'
    const [inDmy, inMdy] = [dmy, mdy].map((dates) => dates.includes(context.choices.date ?? ''))
    const span = (dates: string[]): number => Date.parse(dates[dates.length - 1]) - Date.parse(dates[0])
    const order = (inDmy === inMdy ? span(mdy) < span(dmy) : inMdy) ? 'mdy' : 'dmy'
    const date = parseDate(example, order)
    if (date && (inDmy || inMdy))
      context.remarks.add(`${quote(example)} in ${labelOf(column)} is read as ${formatDay(date)}.`)
    return order
  })
}
