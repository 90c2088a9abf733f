import { vehicleEntrySchema, type Shift, type VehicleEntry } from '../../model/day/parameters'
import { latLonSchema, placeSchema, type Place } from '../../model/day/place'
import { Refusal } from '../../model/refusal'
import { parseAngle } from '../cells/degrees'
import { isNothing } from '../cells/words'
import { parseYesNo } from '../cells/yes-no'
import { parseSkills } from '../rows/details'
import { quote, textOf, type Cell, type Row } from '../table/table'
import type { Column, Field } from './columns'
import * as values from './values'

export type NotedColumns = Partial<Record<Field, Column & values.Notation>>

interface Kind<T> {
  read(cell: Cell, notation: values.Notation): T | undefined
  /** Follows "is not". */
  expected: string
}

const NUMBER = { read: values.readAmount, expected: 'a number' }
const WEIGHT = { read: values.readKg, expected: 'a weight' }
const MINUTES = { read: values.readMinutes, expected: 'a number of minutes' }
const START = { read: values.readStart, expected: 'a time such as 08:00' }
const END = { read: values.readEnd, expected: 'a time such as 16:00' }
const PERIOD = { read: values.readPeriod, expected: 'two times such as 08:00-16:00' }
const YES_OR_NO = { read: parseYesNo, expected: 'yes or no' }
const DEGREES = { read: (cell: Cell) => parseAngle(cell)?.degrees, expected: 'in degrees' }

/** The fields that go by another key in a vehicle's entry. */
const FIELD_OF_KEY: Partial<Record<string, Field>> = {
  capacityKg: 'capacity',
  capacityVolume: 'volume',
  emptyKg: 'emptyWeight',
  speedKmh: 'speed',
  minutes: 'breakMinutes'
}

/** Reads one row's vehicle. An empty cell leaves the day's own setting in force. Refuses the first bad cell. */
export function vehicleIn(row: Row, columns: NotedColumns, shared: Shift): VehicleEntry {
  const cells = new RowCells(row, columns)
  const name = cells.read('name', { read: textOf, expected: 'a name' })
  if (!name) throw new Refusal(`The vehicle has no name in the column ${quote(columns.name?.header)}.`)
  const entry = withoutGaps({
    name,
    count: cells.read('count', NUMBER),
    off: cells.read('off', YES_OR_NO) || cells.read('available', YES_OR_NO) === false || undefined,
    baseCost: cells.read('baseCost', NUMBER),
    skills: cells.read('skills', { read: parseSkills, expected: 'a list of skills' }),
    depot: depotIn(cells),
    truck: truckIn(cells),
    drone: cells.read('drone', {
      read: values.readDrone,
      expected: 'yes, no or an aircraft that Tandem knows'
    }),
    day: shiftIn(cells, shared)
  })
  const { data, error } = vehicleEntrySchema.safeParse(entry)
  if (data) return data
  const [{ path, message }] = error.issues
  const key = String(path.at(-1))
  throw new Refusal(`${cells.describe(FIELD_OF_KEY[key] ?? (key as Field))} ${message}.`)
}

class RowCells {
  constructor(
    private readonly row: Row,
    private readonly columns: NotedColumns
  ) {}

  read<T>(field: Field, kind: Kind<T>): T | undefined {
    const column = this.columns[field]
    const cell = column && this.row.cells[column.index]
    if (!column || cell === undefined || isNothing(cell)) return undefined
    const value = kind.read(cell, column)
    if (value === undefined) throw new Refusal(`${this.describe(field)} is not ${kind.expected}.`)
    return value
  }

  describe(field: Field): string {
    const { index = -1, header = field } = this.columns[field] ?? {}
    return `${quote(this.row.cells[index])} in the column ${quote(header)}`
  }
}

function truckIn(cells: RowCells): VehicleEntry['truck'] {
  return withoutGaps({
    capacityKg: cells.read('capacity', WEIGHT),
    capacityVolume: cells.read('volume', NUMBER),
    emptyKg: cells.read('emptyWeight', WEIGHT),
    costPerKm: cells.read('costPerKm', { ...NUMBER, read: values.readCostPerKm }),
    costPerHour: cells.read('costPerHour', NUMBER),
    speedKmh: cells.read('speed', { ...NUMBER, read: values.readKmh }),
    serviceMin: cells.read('serviceMin', MINUTES),
    stopMin: cells.read('stopMin', MINUTES),
    reloadMin: cells.read('reloadMin', MINUTES),
    co2PerKm: cells.read('co2PerKm', { ...NUMBER, read: values.readCo2Kg })
  })
}

function shiftIn(cells: RowCells, shared: Shift): VehicleEntry['day'] {
  const shift = cells.read('shift', PERIOD)
  return withoutGaps({
    start: cells.read('start', START) ?? shift?.from,
    end: cells.read('end', END) ?? shift?.to,
    maxHours: cells.read('maxHours', { read: values.readHours, expected: 'a number of hours' }),
    break: breakIn(cells, shared.break),
    finish: finishIn(cells)
  })
}

/** What the row leaves out of its break is taken from the break that the fleet shares. */
function breakIn(cells: RowCells, shared: Shift['break']): Shift['break'] | undefined {
  const own = withoutGaps({
    minutes: cells.read('breakMinutes', MINUTES),
    from: cells.read('breakFrom', START),
    to: cells.read('breakTo', END),
    ...cells.read('breakWindow', PERIOD)
  })
  if (!own) return undefined
  const { minutes, from, to } = { ...shared, ...own }
  if (minutes === 0) return null
  if (!from || !to)
    throw new Refusal('The break needs a column "Break window" that says when it may begin, as 11:30-13:30.')
  if (minutes === undefined) throw new Refusal('The break needs a column "Break" with its length in minutes.')
  return { minutes, from, to }
}

function finishIn(cells: RowCells): Shift['finish'] | undefined {
  const coordinates = withoutGaps({
    lat: cells.read('finishLat', DEGREES),
    lon: cells.read('finishLon', DEGREES)
  })
  if (!coordinates)
    return cells.read('finish', { read: values.readFinish, expected: '"depot", "last stop" or coordinates' })
  const { data } = latLonSchema.safeParse(coordinates)
  if (data) return data
  throw new Refusal('Its finishing place needs a latitude from -90 to 90 and a longitude from -180 to 180.')
}

function depotIn(cells: RowCells): Place | undefined {
  const coordinates = withoutGaps({
    lat: cells.read('lat', DEGREES),
    lon: cells.read('lon', DEGREES),
    x: cells.read('x', NUMBER),
    y: cells.read('y', NUMBER)
  })
  if (!coordinates)
    return cells.read('depot', { read: values.readLatLon, expected: 'a latitude and a longitude' })
  const { data } = placeSchema.safeParse(coordinates)
  if (data) return data
  throw new Refusal('Its depot needs a latitude from -90 to 90 and a longitude from -180 to 180, or x and y.')
}

/** The keys that have a value, or nothing if none has. */
function withoutGaps<T extends object>(group: T): T | undefined {
  const entries = Object.entries(group).filter(([, value]) => value !== undefined)
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined
}
