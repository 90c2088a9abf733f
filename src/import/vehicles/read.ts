import type { FleetDay, ImportedVehicles } from '../../contract/vehicles'
import { formatCount } from '../../display/format'
import { AS_SHOWN } from '../../display/wording'
import { contradictionIn } from '../../model/day/contradictions'
import type { VehicleEntry } from '../../model/day/parameters'
import { LIMITS } from '../../model/limits'
import { Refusal } from '../../model/refusal'
import { markOf, parseNumber } from '../cells/number'
import { isNothing } from '../cells/words'
import { HEADER_DEPTH } from '../columns/header'
import { naming } from '../naming'
import { openSource } from '../table/open'
import { quote, type Row, type Table } from '../table/table'
import { columnsOf, type Column, type Columns, type Field } from './columns'
import { vehicleIn, type NotedColumns } from './row'
import { readFinish, readLatLon } from './values'

interface Sheet extends Columns {
  body: Row[]
  separator?: string
}

const MOST_ERRORS_LISTED = 10
const SIGN_OF_ORDERS = /^(kg|weight|peso|poids|gewicht|order|customer|window)\b/
const COORDINATES: Field[] = ['lat', 'lon', 'depot', 'finish', 'finishLat', 'finishLon']

/** Reads a table with a row for each kind of vehicle. One bad row refuses it all, as half a fleet misleads. */
export function readVehicles(bytes: Uint8Array, fileName: string, day: FleetDay): ImportedVehicles {
  return naming(fileName, () => {
    const sheet = withoutNamedPlaces(sheetOfVehicles(openSource(bytes, undefined, 'vehicles').tables))
    const { columns, doubts } = withNotation(sheet)
    return { vehicles: vehiclesIn(sheet, columns, day), warnings: [...unreadWarning(sheet), ...doubts] }
  })
}

/** The sheet, and the header in it, that names the most of what a vehicle has. */
function sheetOfVehicles(tables: Table[]): Sheet {
  const size = ({ read }: Columns): number => Object.keys(read).length
  const named = tables
    .flatMap(({ rows, separator }) =>
      rows
        .slice(0, HEADER_DEPTH)
        .map(({ cells }, at) => ({ ...columnsOf(cells), body: rows.slice(at + 1), separator }))
    )
    .filter(({ read }) => read.name)
  const [sheet] = named.filter((each) => !holdsOrders(each)).sort((a, b) => size(b) - size(a))
  if (!sheet && named.length > 0)
    throw new Refusal(
      'It looks like a table of orders. Call the column of what a vehicle carries "Capacity".'
    )
  if (!sheet) throw new Refusal('No column names the vehicles. Call one "Name", "Plate" or "Driver".')
  if (sheet.body.length === 0) throw new Refusal('It has a header, but no vehicles.')
  if (sheet.body.length > LIMITS.vehicles)
    throw new Refusal(
      `It has more rows than the limit of ${LIMITS.vehicles}. Put like vehicles in one row, with a column "Count".`
    )
  return sheet
}

function holdsOrders({ read, unread }: Columns): boolean {
  return !read.capacity && unread.some(({ words }) => SIGN_OF_ORDERS.test(words))
}

/** A column of depots or finishes that holds only names or addresses cannot be placed, and is left unread. */
function withoutNamedPlaces(sheet: Sheet): Sheet {
  const [read, unread] = [{ ...sheet.read }, [...sheet.unread]]
  for (const [field, readPlace] of [
    ['depot', readLatLon],
    ['finish', readFinish]
  ] as const) {
    const column = read[field]
    if (!column || filledCells(sheet, column).some(readPlace)) continue
    delete read[field]
    unread.push(column)
  }
  return { ...sheet, read, unread }
}

function filledCells({ body }: Sheet, { index }: Column): Row['cells'] {
  return body.map(({ cells }) => cells[index]).filter((cell) => !isNothing(cell))
}

/** A column's decimal mark is the one that its cells give away, or else the one that goes with the separator. */
function withNotation(sheet: Sheet): { columns: NotedColumns; doubts: string[] } {
  const columns: NotedColumns = {}
  const doubts: string[] = []
  for (const [field, column] of Object.entries(sheet.read) as [Field, Column][]) {
    const cells = filledCells(sheet, column)
    const shown = cells.map(markOf).find((mark) => mark === 'point' || mark === 'comma')
    const mark = shown ?? (sheet.separator === ';' ? 'comma' : 'point')
    const doubtful = shown ? undefined : cells.find((cell) => markOf(cell) === 'either')
    if (doubtful && field !== 'name' && !COORDINATES.includes(field))
      doubts.push(
        `${quote(doubtful)} in the column ${quote(column.header)} was read as ${parseNumber(doubtful, mark)}.`
      )
    columns[field] = { ...column, mark }
  }
  return { columns, doubts }
}

function unreadWarning(sheet: Sheet): string[] {
  const headers = sheet.unread
    .filter((column) => filledCells(sheet, column).length > 0)
    .map(({ header }) => quote(header))
  if (headers.length === 0) return []
  return [
    headers.length > 1
      ? `The columns ${headers.join(', ')} were not read.`
      : `The column ${headers[0]} was not read.`
  ]
}

function vehiclesIn({ body, read, unread }: Sheet, columns: NotedColumns, day: FleetDay): VehicleEntry[] {
  const width = Object.keys(read).length + unread.length
  const rowOfName = new Map<string, number>()
  const vehicles: VehicleEntry[] = []
  const errors: string[] = []
  for (const row of body) {
    try {
      if (row.cells.slice(width).some((cell) => !isNothing(cell)))
        throw new Refusal('It has more cells than the header. Put a cell that holds a separator in quotes.')
      const vehicle = vehicleIn(row, columns, day.parameters.day)
      const earlier = rowOfName.get(vehicle.name.toLowerCase())
      if (earlier) throw new Refusal(`The name “${vehicle.name}” is already in row ${earlier}.`)
      rowOfName.set(vehicle.name.toLowerCase(), row.number)
      const contradiction = contradictionIn({ ...day.parameters, vehicles: [vehicle] }, day.depot, AS_SHOWN)
      if (contradiction) throw new Refusal(contradiction)
      vehicles.push(vehicle)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      errors.push(`Row ${row.number}: ${error.message}`)
    }
  }
  if (errors.length === 0) return vehicles
  const rest = errors.length - MOST_ERRORS_LISTED
  const listed = [...errors.slice(0, MOST_ERRORS_LISTED), ...(rest > 0 ? [`And ${rest} more.`] : [])]
  throw new Refusal([`${formatCount(errors.length, 'row')} cannot be read.`, ...listed].join('\n'))
}
