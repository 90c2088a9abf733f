import { LIMITS } from '../../model/limits'
import { isStreetLine } from '../cells/labels'
import { fieldsNamedIn } from '../columns/names'
import { mode, most } from '../statistics'
import { MAX_ROWS, isBlankRow, tidy, tooManyColumns, tooManyRows, type Row, type Table } from './table'

/** The surest first: text in a cell often has a comma, and seldom a tab. */
const SEPARATORS = ['\t', ';', '|', ',']
/** Runs of blanks that line the columns up. Two come first, so that names may hold single spaces. */
const PADDINGS = ['[ \\t]{2,}|\\t', '[ \\t]+']
const SAMPLE = { characters: 1 << 16, rows: 200, headerRows: 30 }

/** Splits text into rows and cells, on the separator that it declares or else the likeliest. */
export function parseDelimited(whole: string): Table {
  const declaration = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(whole)
  // MS-DOS ends a file with Ctrl-Z, and Solomon's instances have a column's gap inside their last name.
  const text = whole
    .slice(declaration?.[0].length)
    .replace('\x1a', '')
    .replace(/SERVICE +TIME/, 'SERVICE TIME')
  const separator = declaration?.[1] ?? likeliestSeparator(text)
  const rows: Row[] = []
  for (const row of split(text, separator)) {
    if (row.cells.length > LIMITS.columns) throw tooManyColumns(row.number)
    if (rows.push(row) > MAX_ROWS) throw tooManyRows()
  }
  return { name: '', rows: separator === '\t' ? withoutPadding(rows) : rows, separator }
}

/** A lone column of addresses, whose spaces and commas separate nothing. */
function isAddressList(text: string): boolean {
  const [header, ...lines] = text.split('\n').filter((line) => line.trim())
  if (!header || / {2}/.test(header) || /[\t;|]|\d\.\d{3}/.test(text)) return false
  // With no header, a space after each comma tells an address from cells, unless a weight ends the line.
  if (isStreetLine(header) && most(lines, isStreetLine) && !/,\S|\d.*, [\d.]{1,3} *$/m.test(text)) return true
  if (header.includes(',')) return false
  // Above a line with no digits, which is more likely the header, the first line is a title.
  return (
    [...fieldsNamedIn([header])].join() === 'address' && /\d/.test(lines[0] ?? '') && lines.some(isStreetLine)
  )
}

function likeliestSeparator(text: string): string {
  if (isAddressList(text.slice(0, SAMPLE.characters))) return '\t'
  const best = (separators: string[]): string | undefined => {
    const scores = separators.map((separator) => scoreOf(text.slice(0, SAMPLE.characters), separator))
    return Math.max(...scores) > 0 ? separators[scores.indexOf(Math.max(...scores))] : undefined
  }
  return best(SEPARATORS) ?? best(PADDINGS) ?? ','
}

/** Names of fields count most, then rows of one width, then a header of that width. */
function scoreOf(text: string, separator: string): number {
  const rows: Row[] = []
  for (const row of split(text, separator)) if (rows.push(row) === SAMPLE.rows) break
  const wide = rows.filter(({ cells }) => cells.length > 1)
  const width = mode(wide.map(({ cells }) => cells.length))
  const even = 2 * wide.filter(({ cells }) => cells.length === width).length > rows.length
  let header = 0
  for (const { cells } of wide.slice(0, SAMPLE.headerRows)) {
    const named = Math.min(3, fieldsNamedIn(cells).size)
    if (named > 1) header = Math.max(header, named + (cells.length === width ? 0.25 : 0))
    if (header > 3) break
  }
  return header + (even ? 0.5 : 0)
}

/**
 * RFC 4180, as forgiving as a spreadsheet: blanks may surround quotes, and a quote that does not enclose a whole
 * cell is text. Strict parsers swallow the rows after `"Big" Bakery`, and lose count of the lines.
 */
function* split(text: string, separator: string): Generator<Row> {
  const padded = separator.length > 1
  const mark = padded ? separator : `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`
  const blanks = padded || separator === ' ' ? '' : ' *'
  const quoted = new RegExp(`${blanks}"([^"]*(?:""[^"]*){0,1000})"${blanks}(?=${mark}|\\n|$)`, 'y')
  const boundary = new RegExp(`${mark}|\\n|$`, 'g')
  const blankLines = /[\n,;\t ]*\n/y
  let line = 1
  let row: Row = { number: line, cells: [] }
  for (let at = 0; at <= text.length;) {
    quoted.lastIndex = at
    const inner = quoted.exec(text)?.[1]
    boundary.lastIndex = inner === undefined ? at : quoted.lastIndex
    const { 0: end, index } = boundary.exec(text) as RegExpExecArray
    const cell = tidy(inner?.replaceAll('""', '"') ?? text.slice(at, index))
    if (padded ? cell || inner === '' : cell || row.cells.length < LIMITS.columns) row.cells.push(cell)
    if (inner?.includes('\n')) line += inner.split('\n').length - 1
    at = index + (end.length || 1)
    if (row.cells.length === LIMITS.columns && end === separator) while (text[at] === separator) at++
    if (end !== '\n' && end !== '' && row.cells.length <= LIMITS.columns) continue
    if (!isBlankRow(row.cells)) yield row
    // Spreadsheets export a million empty rows once a whole column has been formatted.
    blankLines.lastIndex = at
    if (blankLines.test(text)) for (; at < blankLines.lastIndex; at++) line += Number(text[at] === '\n')
    row = { number: ++line, cells: [] }
  }
}

/** When all rows have as many values as each other, their empty cells are only tabs that line them up. */
function withoutPadding(rows: Row[]): Row[] {
  const packed = rows.map((row) => ({ ...row, cells: row.cells.filter(Boolean) }))
  return packed.every(({ cells }) => cells.length === packed[0].cells.length) ? packed : rows
}
