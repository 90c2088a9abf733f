import {
  FIELDS,
  type Choices,
  type Edit,
  type Preview,
  type PreviewRow,
  type RowProblem
} from '../contract/importing'
import { LIMITS } from '../model/limits'
import type { LatLon } from '../model/day/place'
import { columnsOf, type Column } from './columns/column'
import { statusColumns } from './columns/details'
import { HEADER_DEPTH, layoutOf, type Layout } from './columns/header'
import { matchColumns } from './columns/match'
import type { Matched } from './columns/matcher'
import { pickTable } from './columns/sheet'
import { ImportContext, type Findings } from './import-context'
import { findOrigin, givesOrigin } from './origin'
import { linesOf } from './rows/line-items'
import { readRows, type ReadRows } from './rows/orders'
import { readersFor } from './rows/readers'
import { selectRows, type Selection } from './rows/select'
import { defined } from './statistics'
import type { Source } from './table/open'
import { textOf, tidy, tooManyRows, type Row } from './table/table'

const NO_ROWS: Selection = { data: [], skipped: new Map(), dates: [], problems: [] }

/**
 * Reads the source as the choices say. `near`, if known, is where the orders are expected to be. With `findings`,
 * rows with no coordinates are placed by their addresses: add the preview's `pending` ones, and read again.
 */
export function previewOf(
  source: Source,
  choices: Choices = {},
  near?: LatLon,
  findings?: Findings
): Preview {
  const context = new ImportContext(choices, near, findings)
  if (source.doubtful)
    context.remarks.add(`The text was read as ${source.encoding}. Check the accents in the names.`)
  const table = pickTable(source.tables, context)
  const layout = layoutOf(table, choices.headerRow)
  const rows = withEdits(layout.body, choices.edits ?? [])
  if (rows.length === 0) context.ask('It has no orders under its header.', [])
  const columns = columnsOf(layout.names, rows)
  const matched = matchColumns(columns, context)
  const isFree = ({ index }: Column): boolean =>
    !Object.values(matched).some((column) => column.index === index)
  const otherStatuses = choices.columns?.status === undefined ? statusColumns(columns.filter(isFree)) : []
  const statuses = defined([matched.status, ...otherStatuses])
  const { data, skipped, dates, ...selection } = context.question
    ? NO_ROWS
    : selectRows({ ...layout, body: rows }, matched, statuses, context)
  const {
    depotRows,
    unplacedRows,
    problems: faults,
    ...reading
  } = read(data, matched, layout, table.separator, context)
  const problems = context.question ? [] : [...selection.problems, ...faults]
  const spare = { names: columns.map((column) => (isFree(column) ? column.header : '')), body: data }
  const otherSheets = source.tables.filter((other) => other !== table)
  reading.depot ??= findOrigin(spare, otherSheets, reading.orders, context)

  const errors = problems.filter(({ severity }) => severity === 'error')
  const faulty = new Map<number, PreviewRow['kind']>([
    ...errors.map(({ row }) => [row, 'bad'] as const),
    ...unplacedRows.map((row) => [row, 'unplaced'] as const)
  ])
  const kinds = new Map<number, PreviewRow['kind']>([
    ...(context.question ? [] : data).flatMap((first) =>
      linesOf(first).map(({ number }) => [number, faulty.get(first.number) ?? 'order'] as const)
    ),
    ...faulty,
    ...depotRows.map((row) => [row, 'depot'] as const),
    ...[...skipped.keys(), ...(choices.leftOut ?? [])].map((row) => [row, 'leftOut'] as const)
  ])
  const remarks = [...context.remarks].map((message): RowProblem => ({
    row: layout.headerRow || 1,
    severity: 'warning',
    message
  }))
  return {
    ...reading,
    problems: [...remarks, ...problems].sort((a, b) => a.row - b.row),
    encoding: source.encoding,
    sheets: source.tables.map(({ name }) => name),
    sheet: table.name,
    headerRow: layout.headerRow,
    firstRows: table.rows
      .slice(0, HEADER_DEPTH)
      .map((row) => ({ row: row.number, text: textsOf(row).filter(Boolean).join(', ').slice(0, 60) })),
    headers: columns.map(({ header }) => header),
    columns: Object.fromEntries(Object.entries(matched).map(([field, { index }]) => [field, index])),
    units: context.units,
    unread: columns
      .filter((column) => isFree(column) && column.cells.length > 0 && !statuses.includes(column))
      .filter((column) => !(reading.depot && depotRows.length === 0 && givesOrigin(column.header)))
      .map(({ header, index }) => header || `Column ${index + 1}`),
    dates,
    unweighed: context.unweighed.size,
    question: context.question,
    rows: rows
      .filter(({ number }) => context.question || skipped.get(number) !== 'otherDay')
      .map((row) => ({
        row: row.number,
        cells: textsOf(row),
        kind: kinds.get(row.number) ?? (context.question ? 'unread' : 'other')
      }))
  }
}

/** `matched` loses the columns that turn out to be in doubt. */
function read(
  data: Row[],
  matched: Matched,
  layout: Layout,
  separator: string | undefined,
  context: ImportContext
): ReadRows {
  const nothing = {
    depot: null,
    depotRows: [],
    orders: [],
    unplaced: [],
    unplacedRows: [],
    pending: [],
    problems: []
  }
  if (context.question || data.length === 0) return nothing
  const readers = readersFor(data, matched, layout, separator, context)
  if (context.question) return nothing
  for (const field of FIELDS) if (!readers.matched[field]) delete matched[field]
  const reading = readRows(data, readers, context)
  if (data.length - reading.depotRows.length > LIMITS.orders) throw tooManyRows()
  return reading
}

function withEdits(rows: Row[], edits: Edit[]): Row[] {
  const byNumber = new Map(rows.map((row) => [row.number, row]))
  for (const { row: number, column, text } of edits) {
    const row = byNumber.get(number)
    if (!row) continue
    const cells = Array.from({ length: Math.max(row.cells.length, column + 1) }, (_, i) =>
      i === column ? tidy(text) : (row.cells[i] ?? '')
    )
    byNumber.set(number, {
      ...row,
      cells,
      mended: true,
      merged: row.merged?.filter((index) => index !== column)
    })
  }
  return [...byNumber.values()]
}

function textsOf({ cells }: Row): string[] {
  return cells.map((cell) => textOf(cell))
}
