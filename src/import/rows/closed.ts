import type { RowProblem } from '../../contract/importing'
import { isNothing } from '../cells/words'
import { labelOf, type Column } from '../columns/column'
import { closedBy } from '../columns/details'
import type { ImportContext } from '../import-context'
import { quote, type Row } from '../table/table'
import { cellAt } from './fault'
import { linesOf } from './line-items'

/** An order stays open while any of its line items is. */
function isClosed(row: Row, column: Column): boolean {
  const [first, ...others] = linesOf(row).map((line) => cellAt(line, column))
  return [first, ...others.filter((cell) => !isNothing(cell))].every((cell) => closedBy(column, cell))
}

/** Warns of the cancelled and delivered rows, and says which of them are left out. */
export function closedRows(
  rows: Row[],
  columns: Column[],
  { choices }: ImportContext
): { leftOut: Set<Row>; problems: RowProblem[] } {
  const closed = rows.flatMap((row) => {
    const column = columns.find((column) => isClosed(row, column))
    return column ? [{ row, column }] : []
  })
  // A file of delivered orders alone is a past day that the planner wants to plan again.
  const keepsAll = choices.closed ? choices.closed === 'keep' : closed.length === rows.length
  const kept = new Set(choices.kept)
  const leftOut = new Set(closed.map(({ row }) => row).filter(({ number }) => !keepsAll && !kept.has(number)))
  const problems = closed.map(({ row, column }): RowProblem => {
    const cell = cellAt(row, column)
    const fate = leftOut.has(row) ? 'so it is left out' : 'but is read all the same'
    return {
      row: row.number,
      severity: 'warning',
      message: `It is ${closedBy(column, cell)} (${quote(cell)} in ${labelOf(column)}), ${fate}.${choices.unattended && keepsAll ? ' --skip-closed leaves it out.' : ''}`,
      column: column.index
    }
  })
  return { leftOut, problems }
}
