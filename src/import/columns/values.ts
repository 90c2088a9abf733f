import type { Field } from '../../contract/importing'
import { mayBeDate } from '../cells/date'
import { parseAngle, parsePair } from '../cells/degrees'
import { parsePriority } from '../cells/labels'
import { parseNumber, parseVolume } from '../cells/number'
import { isAnyTime, parseDuration, parseMoment, parseWindows } from '../cells/time'
import { parseWeight, weightUnitOf } from '../cells/weight'
import { parseVehicle, parseYesNo } from '../cells/yes-no'
import { most } from '../statistics'
import { textOf, type Cell } from '../table/table'
import { sampleOf, type Column } from './column'
import { namesVehicle } from './qualifiers'

const isNumber = (cell: Cell): boolean => parseNumber(cell) !== undefined
const isWindowEnd = (cell: Cell): boolean => parseMoment(cell) !== undefined || isAnyTime(cell)
const isText = (): boolean => true
const isPlace = (cell: Cell): boolean => parsePair(cell)?.some(({ degrees }) => degrees % 1 !== 0) ?? false

/** Coordinates of a door have more decimals than prices and sizes do. */
export function isPreciseAngle(cell: Cell): boolean {
  const degrees = parseAngle(cell)?.degrees ?? NaN
  return Math.abs(degrees) <= 180 && degrees !== Number(degrees.toFixed(2))
}

const FITS: Record<Field, (cell: Cell) => unknown> = {
  id: isText,
  name: isText,
  address: isText,
  house_number: isText,
  address2: isText,
  district: isText,
  postcode: isText,
  city: isText,
  notes: isText,
  type: isText,
  lat: isPreciseAngle,
  lon: isPreciseAngle,
  coordinates: isPlace,
  x: isNumber,
  y: isNumber,
  kg: parseWeight,
  unit: (cell) => weightUnitOf(textOf(cell)),
  quantity: isNumber,
  drone: (cell) => (parseYesNo(cell) ?? parseVehicle(cell)) !== undefined,
  from: isWindowEnd,
  to: isWindowEnd,
  from2: isClockTime,
  to2: isClockTime,
  window: parseWindows,
  service_min: parseDuration,
  phone: (cell) => /\d.*\d.*\d/.test(textOf(cell)),
  volume: (cell) => parseVolume(cell) !== undefined,
  priority: (cell) => parsePriority(cell) !== undefined,
  skills: isText,
  ready: parseMoment,
  date: mayBeDate,
  status: isText,
  item: isText
}

/** Whether most of the column's values could be the field's. */
export function fits(field: Field, column: Column): boolean {
  if (field !== 'drone' || !namesVehicle(column.words)) return most(sampleOf(column), FITS[field])
  // A column of vans and lorries alone was written with no drone in mind.
  return most(sampleOf(column), (cell) => parseVehicle(cell) !== undefined) && column.cells.some(parseVehicle)
}

export function fitsEverywhere(field: Field, { cells }: Column): boolean {
  return cells.every((cell) => FITS[field](cell))
}

/** A cell that cannot be the field's, to show why the column is not. */
export function misfitIn(field: Field, { cells }: Column): Cell {
  return cells.find((cell) => !FITS[field](cell)) ?? cells[0]
}

export function fitsNowhere(field: Field, column: Column): boolean {
  return !sampleOf(column).some((cell) => FITS[field](cell))
}

export function isClockTime(cell: Cell): boolean {
  const moment = parseMoment(cell)
  return moment !== undefined && 'minute' in moment
}

export function numbersOf({ cells }: Column): number[] {
  return cells.map((cell) => parseNumber(cell) ?? NaN)
}

export function isRising(numbers: number[]): boolean {
  return numbers.every((number, i) => i === 0 || number > numbers[i - 1])
}

/** Noughts and ones alone. A nought at the top, or at both ends, is a depot beside orders of one unit each. */
export function isFlag(column: Column): boolean {
  const numbers = withoutTotal(numbersOf(column))
  const ofOrders = numbers[0] === 0 ? numbers.slice(1, -1) : numbers
  return (
    numbers.every((number) => number === 0 || number === 1) && numbers.includes(1) && ofOrders.includes(0)
  )
}

function withoutTotal(numbers: number[]): number[] {
  const above = numbers.slice(0, -1)
  const sum = above.reduce((total, number) => total + number, 0)
  return sum > 1 && sum === numbers.at(-1) ? above : numbers
}

/** Values that tell what they are under any header. */
const TELLTALES: Partial<Record<Field, (cell: Cell) => unknown>> = {
  coordinates: (cell) => parsePair(cell)?.every(({ degrees }) => degrees !== Number(degrees.toFixed(2))),
  lat: (cell) => parseAngle(cell)?.axis === 'lat' && isPreciseAngle(cell),
  lon: (cell) => parseAngle(cell)?.axis === 'lon' && isPreciseAngle(cell),
  // A lone letter may be a flat's number, as in 12G.
  kg: (cell) => parseWeight(cell)?.[0].unit && /[a-z]{2}$|\d [gt]$/i.test(textOf(cell)),
  window: (cell) =>
    /\d(:\d|h|\s?[ap]m)/i.test(textOf(cell)) && Object.keys(parseWindows(cell)?.[0] ?? {}).length === 2
}

export function tellsOf(field: Field, column: Column): boolean {
  const telltale = TELLTALES[field]
  return telltale !== undefined && most(sampleOf(column), telltale)
}
