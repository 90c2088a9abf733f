import {
  MINUTES_PER_DAY,
  windowsOf,
  type Order,
  type OrderDetails,
  type TimeWindow
} from '../model/day/order'
import { minuteOf, startMinute } from '../model/day/clock'
import type { Parameters } from '../model/day/parameters'
import type { Units } from '../model/units'
import { shownUnit, toShown, units } from './units'

// The window and the sheets word figures through these, so that they always agree. Each takes km, kg or minutes,
// and writes them in the units in force.

const formats = new Map<string, Intl.NumberFormat>()

function withDecimals(value: number, least: number, most: number): string {
  const key = `${least}-${most}`
  const format =
    formats.get(key) ??
    new Intl.NumberFormat('en', { minimumFractionDigits: least, maximumFractionDigits: most })
  formats.set(key, format)
  return format.format(value)
}

/** With thousands marks and at most `decimals` decimals. */
export const formatNumber = (value: number, decimals = 0): string => withDecimals(value, 0, decimals)

export const formatCost = (cost: number): string => formatCostWithin(cost, cost)

/** A part of a total, with the total's decimals, so that the costs of a column line up. */
export function formatCostWithin(cost: number, total: number): string {
  const { currency } = units()
  const decimals = Math.abs(total) < 100 ? 2 : 0
  if (!currency) return formatNumber(cost, decimals)
  const amount = withDecimals(Math.abs(cost), decimals, decimals)
  const minus = cost < 0 && /[1-9]/.test(amount) ? '-' : ''
  return `${minus}${currency}${/[\p{L}.]$/u.test(currency) ? ' ' : ''}${amount}`
}

/** A value with its unit, given the unit that it is stored in. */
export function formatIn(value: number, stored: string, decimals = 0): string {
  const { label, size } = shownUnit(stored)
  return `${formatNumber(value / size, decimals)} ${label}`
}

export const formatKm = (km: number): string => formatIn(km, 'km', 1)
export const formatMetres = (metres: number): string => formatIn(metres, 'm')
export const formatKg = (kg: number): string => formatIn(kg, 'kg', 2)
/** The weight of many parcels, to the one decimal that a sheet's columns have. */
export const formatLoad = (kg: number): string => formatIn(kg, 'kg', 1)
export const formatSpeed = (kmh: number): string => formatIn(kmh, 'km/h')

function formatRoughly(value: number, stored: string): string {
  return formatIn(value, stored, Math.abs(toShown(value, stored)) < 100 ? 1 : 0)
}

export const formatCo2 = (kg: number): string => formatRoughly(kg, 'kg CO₂')

/** A plan's energy, in the unit that the day's `energy` gives it. */
export function formatEnergy(energy: number, kind: Parameters['day']['energy'] = 'load'): string {
  return kind === 'co2' ? formatCo2(energy) : formatRoughly(energy / 1000, 't·km')
}

export const energyTitle = ({ day }: Parameters): string => (day.energy === 'co2' ? 'Emissions' : 'Energy')

/** "3 h 38", or "42 min" below an hour. */
export function formatDuration(hours: number): string {
  const minutes = Math.round(hours * 60)
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)}`
}

/** "11:38" or "11:38 am" for minutes after midnight, and "01:00 +1" on the next day. */
export const formatMinute = (minute: number): string => onClock(minute, units().clock)

/** For a time that is stored, or that a program reads: on the 24-hour clock, whatever the units. */
export const formatMinute24 = (minute: number): string => onClock(minute, '24h')

/** A time of day as the parameters hold it, for minutes after any midnight. */
export const toStoredClock = (minute: number): string => formatMinute24(Math.round(minute) % MINUTES_PER_DAY)

/** The same for a shift's end, whose midnight is the one that closes the day. */
export const toStoredEnd = (minute: number): string => toStoredClock(minute).replace('00:00', '24:00')

/** A time of day that the parameters hold, on the clock in force. */
export const formatStoredClock = (clock: string): string => formatMinute(minuteOf(clock) % MINUTES_PER_DAY)

function onClock(minute: number, clock: Units['clock']): string {
  const rounded = Math.round(minute)
  const days = Math.floor(rounded / MINUTES_PER_DAY)
  const [hour, minutes] = [Math.floor(rounded / 60) % 24, twoDigits(rounded % 60)]
  const time =
    clock === '24h'
      ? `${twoDigits(hour)}:${minutes}`
      : `${hour % 12 || 12}:${minutes} ${hour < 12 ? 'am' : 'pm'}`
  return days > 0 ? `${time} +${days}` : time
}

/** The time of day, `hours` after the day's first start. */
export function formatClock(hours: number, parameters: Parameters): string {
  return formatMinute(startMinute(parameters) + 60 * hours)
}

export function formatWindow({ from, to }: TimeWindow): string {
  return `${formatMinute(from)}–${formatMinute(to)}`
}

/** All of an order's windows, or nothing if it has none. */
export function formatWindows(order: OrderDetails): string {
  return windowsOf(order).map(formatWindow).join(', ')
}

/** "Bakery (A1)", or the id alone. */
export function formatOrder({ id, name }: Pick<Order, 'id' | 'name'>): string {
  return name ? `${name} (${id})` : id
}

/** "1 order", "1,200 orders". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}
