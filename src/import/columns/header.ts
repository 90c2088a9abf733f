import type { Field } from '../../contract/importing'
import { Refusal } from '../../model/refusal'
import { parsePair } from '../cells/degrees'
import { isStreetLine } from '../cells/labels'
import { parseNumber } from '../cells/number'
import { timeUnitIn } from '../cells/time'
import { weightUnitOf } from '../cells/weight'
import { isNothing } from '../cells/words'
import { most } from '../statistics'
import { textOf, type Cell, type Row, type Table } from '../table/table'
import { fieldsNamedIn, namesAPlace } from './names'
import { headerWords } from './translate'
import { ADDRESS } from './vocabulary'

/** How far down a header is looked for. */
export const HEADER_DEPTH = 60

export interface Layout {
  /** 0 when there is no header. */
  headerRow: number
  names: string[]
  above: Row[]
  body: Row[]
}

/** Divides the table at its header: the row chosen, or else the likeliest. */
export function layoutOf({ rows }: Table, chosen?: number): Layout {
  const at = chosen === undefined ? headerIndex(rows) : rows.findIndex(({ number }) => number === chosen)
  if (at < 0 && chosen) throw new Refusal(`Row ${chosen} is empty, so it cannot be the header.`)
  if (at < 0) return { headerRow: 0, names: [], above: [], body: rows }
  const [before, header, after] = [rows[at - 1], rows[at], rows[at + 1]]
  const own = header.cells.map((cell) => textOf(cell))
  const withAfter = after && completes(after, own) ? stack(header, after) : undefined
  const withBefore =
    before?.number === header.number - 1 && completes(before, own) ? stack(before, header) : undefined
  return {
    headerRow: header.number,
    names: withAfter ?? withBefore ?? own,
    above: rows.slice(0, at),
    body: rows.slice(at + (withAfter ? 2 : 1))
  }
}

/** How well the names would serve as a header. From `COMPLETE` up they give a place and a weight. */
export function headerScore(names: Cell[]): number {
  const fields = fieldsNamedIn(names)
  return (namesAPlace(fields) ? NAMES_PLACE : 0) + (fields.has('kg') ? 20 : 0) + fields.size
}

export const COMPLETE = 100
const NAMES_PLACE = COMPLETE - 20

export function holdsData({ cells }: Row): boolean {
  return cells.filter((cell) => parseNumber(cell) !== undefined).length > 1 || cells.some(parsePair)
}

/** Whether two numbers in the row have the decimals of coordinates. */
export function holdsPlace({ cells }: Row): boolean {
  return (
    cells
      .map((cell) => textOf(cell))
      .join(' ')
      .split(/\d[.,]\d{3}/).length > 2
  )
}

function headerIndex(rows: Row[]): number {
  const top = rows.slice(0, HEADER_DEPTH)
  const scores = top.map((row) => (filled(row) > 1 && !holdsData(row) ? headerScore(row.cells) : -1))
  const best = Math.min(COMPLETE, Math.max(...scores))
  const hasCoordinates = best >= NAMES_PLACE || top.some(holdsPlace)
  const overAddresses = hasCoordinates ? undefined : addressHeaderIndex(top, scores)
  if (overAddresses !== undefined) return overAddresses
  if (best > 20) return scores.findIndex((score) => score >= best)
  // Under names that mean nothing to us, the header is the last wide row of text before the numbers begin.
  const data = top.findIndex(holdsData)
  if (data < 0) return Math.max(0, scores.indexOf(best))
  return data > 0 && 2 * filled(top[data - 1]) > filled(top[data]) ? data - 1 : -1
}

/** Rows of addresses need hold no numbers, and "5 High Street" names a field as well as "Street" does. */
function addressHeaderIndex(top: Row[], scores: number[]): number | undefined {
  const streets = top.map(({ cells }) => cells.some(isStreet) && !isPlainHeader(cells))
  const first = streets.findIndex((holds, i) => holds && (streets[i + 1] ?? true))
  // A lone name is the header of a single column, unless a fuller one follows.
  const named = top
    .slice(0, first < 0 ? undefined : first)
    .map((row, i) =>
      namesAddress(row.cells) && !streets[i] && !holdsData(row) ? Math.max(0.5, scores[i]) : 0
    )
  const best = Math.max(0, ...named)
  if (best > 0) return named.indexOf(best)
  if (first < 0 || top.slice(0, first).some(holdsData)) return undefined
  // Under names that do not say "address", another field may still give the header away.
  const above = Math.max(0, ...scores.slice(0, first))
  return above > 0 ? scores.indexOf(above) : first - 1
}

/** Names such as "Custom field 1" look like streets, but not beside "Address" and two more fields. */
function isPlainHeader(cells: Cell[]): boolean {
  const isName = (cell: Cell): boolean => ADDRESS.test(headerWords(cell)) || !/\d/.test(textOf(cell))
  const fields = fieldsNamedIn(cells.filter(isName))
  return fields.has('address') && fields.size > 2
}

function isStreet(cell: Cell): boolean {
  const text = textOf(cell)
  return !NUMBERED_LINE.test(text) && (isStreetLine(cell) || (/\d/.test(text) && namesAddress([cell])))
}

function namesAddress(cells: Cell[]): boolean {
  return fieldsNamedIn(cells).has('address')
}

/** A header such as "Address line 1", which looks like a street and its number. */
const NUMBERED_LINE = /\b(line|linha|l[ií]nea|ligne|zeile|address) ?[1-3]$/i

function filled({ cells }: Row): number {
  return cells.filter(Boolean).length
}

const SECOND_LINE_FIELDS: Field[] = ['lat', 'lon', 'x', 'y', 'kg', 'from', 'to']

/** Whether the row is the other half of a header on two lines: units, or "From" and "To" under "Window". */
function completes(row: Row, names: string[]): boolean {
  if (row.cells.some((cell) => /\d\d|^\d/.test(textOf(cell)))) return false
  if (filled(row) === 1 && row.cells[0]) return false
  const [known, offered] = [fieldsNamedIn(names), fieldsNamedIn(row.cells)]
  // With no coordinates, the first order may hold no number, and its id "A" would pass for the Spanish "to".
  const isAddressed = known.has('address') && !namesAPlace(known) && !namesAPlace(offered)
  if (
    isAddressed &&
    row.cells.some((cell, i) => isStreet(cell) || (/^\p{Lu}$/u.test(textOf(cell)) && names[i]))
  )
    return false
  const isUnit = (name: string, i: number): boolean =>
    fieldsNamedIn([name]).has('kg') && weightUnitOf(headerWords(row.cells[i] ?? '')) !== undefined
  const allUnits = most(
    row.cells.filter((cell) => !isNothing(cell)),
    isUnitOrType
  )
  const fillsGap = row.cells.some((cell, i) => !names[i] && fieldsNamedIn([cell]).size > 0)
  return (
    allUnits ||
    fillsGap ||
    names.some(isUnit) ||
    SECOND_LINE_FIELDS.some((field) => offered.has(field) && !known.has(field))
  )
}

function isUnitOrType(cell: Cell): boolean {
  const words = headerWords(cell)

  return (
    Boolean(weightUnitOf(words) ?? (!words.includes(' ') && timeUnitIn(words))) ||
    /^(deg\w*|graus|grad(os)?|k?m|hh mm|units?|text|number|optional|required)$/.test(words)
  )
}

/** A name in the upper row spans the blank cells to its right, as it does when they are merged. */
function stack(upper: Row, lower: Row): string[] {
  let group = ''
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, i) => {
    const [over, under] = [textOf(upper.cells[i]), textOf(lower.cells[i])]
    const standsAlone = fieldsNamedIn([under]).size > 0
    const name =
      !under || over === under ? over || under : standsAlone && !over ? under : `${over || group} ${under}`
    group = under && over !== under ? over || group : ''
    return name.trim()
  })
}
