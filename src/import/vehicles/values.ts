import { toStoredClock, toStoredEnd } from '../../display/format'
import { units } from '../../display/units'
import type { Shift, VehicleEntry } from '../../model/day/parameters'
import { latLonSchema, type LatLon } from '../../model/day/place'
import { AIRCRAFT } from '../../model/day/presets'
import { KM_PER_MILE } from '../../model/units'
import { parsePair } from '../cells/degrees'
import { parseNumber, scaled, type DecimalMark } from '../cells/number'
import { parseDuration, parseMoment, parseWindow, type Moment } from '../cells/time'
import { KG_PER, parseWeight, weightUnitIn } from '../cells/weight'
import { wordsOf } from '../cells/words'
import { parseYesNo } from '../cells/yes-no'
import type { Cell } from '../table/table'

// Each function reads one kind of cell, and gives `undefined` for a cell of any other kind.

/** What a column says about all its cells. */
export interface Notation {
  /** Of the header. */
  words: string
  mark: DecimalMark
}

export function readAmount(cell: Cell, { mark }: Notation): number | undefined {
  return parseNumber(typeof cell === 'string' ? cell.replace(/R?\p{Sc}/u, '').trim() : cell, mark)
}

export function readKg(cell: Cell, { words, mark }: Notation): number | undefined {
  return parseWeight(cell)
    ?.map(({ number, unit }) =>
      scaled(parseNumber(number, mark) ?? 0, KG_PER[unit ?? weightUnitIn(words) ?? units().weight])
    )
    .reduce((sum, kg) => sum + kg)
}

export function readCostPerKm(cell: Cell, notation: Notation): number | undefined {
  const cost = readAmount(cell, notation)
  return cost && /\bmi(le|leage)?\b/.test(notation.words) ? scaled(cost, 1 / KM_PER_MILE) : cost
}

export function readKmh(cell: Cell, notation: Notation): number | undefined {
  const speed = readAmount(cell, notation)
  const { words } = notation
  const isMph = /\bmph\b/.test(words) || (units().distance === 'mi' && !/\b(km|kmh|kph)\b/.test(words))
  return speed && isMph ? scaled(speed, KM_PER_MILE) : speed
}

/** Vans' emissions are mostly published in grams. */
export function readCo2Kg(cell: Cell, notation: Notation): number | undefined {
  const amount = readAmount(cell, notation)
  return amount && scaled(amount, KG_PER[weightUnitIn(notation.words) ?? 'kg'])
}

export function readMinutes(cell: Cell): number | undefined {
  const duration = parseDuration(cell)
  return duration && ('bare' in duration ? duration.bare : duration.minutes)
}

export function readHours(cell: Cell): number | undefined {
  const moment = parseMoment(cell)
  return moment && ('bare' in moment ? moment.bare : moment.minute / 60)
}

export function readStart(cell: Cell): string | undefined {
  const minute = minuteAt(parseMoment(cell))
  return minute === undefined ? undefined : toStoredClock(minute)
}

export function readEnd(cell: Cell): string | undefined {
  const minute = minuteAt(parseMoment(cell))
  return minute === undefined ? undefined : toStoredEnd(minute)
}

export function readPeriod(cell: Cell): { from: string; to: string } | undefined {
  const window = parseWindow(cell)
  const [from, to] = [minuteAt(window?.from), minuteAt(window?.to)]
  return from === undefined || to === undefined
    ? undefined
    : { from: toStoredClock(from), to: toStoredEnd(to) }
}

/** A bare number is a whole hour, as in "6", or a time without its colon, as in "0630". */
function minuteAt(moment: Moment | undefined): number | undefined {
  if (!moment || 'minute' in moment) return moment?.minute
  const [, hour, minutes = 0] = /^([01]?\d|2[0-4])(?:\.?([0-5]\d))?$/.exec(moment.text) ?? []
  return hour ? 60 * +hour + +minutes : undefined
}

export function readLatLon(cell: Cell): LatLon | undefined {
  const pair = parsePair(cell)
  if (!pair) return undefined
  const [lat, lon] = pair[0].axis === 'lon' ? pair.reverse() : pair
  return latLonSchema.safeParse({ lat: lat.degrees, lon: lon.degrees }).data
}

/** Yes, no, or the name of an aircraft that the Fleet tab offers. */
export function readDrone(cell: Cell): VehicleEntry['drone'] {
  const hasDrone = parseYesNo(cell)
  if (hasDrone !== undefined) return { count: hasDrone ? 1 : 0 }
  const lettersOf = (name: Cell): string => wordsOf(name).replaceAll(' ', '')
  const [, figures] =
    Object.entries(AIRCRAFT).find(([name]) => lettersOf(cell).includes(lettersOf(name))) ?? []
  return figures && { count: 1, ...figures }
}

export function readFinish(cell: Cell): Shift['finish'] | undefined {
  const words = wordsOf(cell)
  if (/^(depot|base|return)$/.test(words)) return 'depot'
  return /^(last stop|open)$/.test(words) ? 'last-stop' : readLatLon(cell)
}
