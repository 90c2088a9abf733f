import type { Unit } from '../../contract/importing'
import { textOf, type Cell } from '../table/table'
import { parseNumber, plainSigns, scaled } from './number'
import { MAX_VALUE_LENGTH, fold, keyMatching } from './words'

export const MINUTES_PER = { min: 1, s: 1 / 60, h: 60, day: 1440 }

const UNIT_WORDS = {
  min: /\b(mins?|minut(e[sn]?|os?))\b/,
  s: /\b(s|secs?|seg|sek|second(e?s)?|segundos?|sekunden?)\b/,
  h: /\b(h|hrs?|hours?|horas?|heures?|std|stunden?)\b/
}

export function timeUnitIn(words: string): Unit<'service'> | undefined {
  return keyMatching(UNIT_WORDS, words)
}

/** A time of day, or a bare number whose unit is its column's. */
export type Moment = { minute: number; date?: string; zoned?: boolean } | { bare: number; text: string }

const DATE = /^(\d{4}-\d\d-\d\d|\d{1,4}[/.-]\d\d?[/.-]\d{2,4})(?:t|,? +)(.*?)( ?(?:z|utc|[-+]\d\d:?\d\d))?$/
const CLOCK =
  /^(\d\d?)(?:(?:[:.]| ?h ?)(\d\d)(?::(\d\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.? ?m?\.?|h|hs|hrs?|uhr|horas?|heures?|min)?$/
/** As Tandem writes a time of the next day: "01:00 +1". */
const NEXT_DAY = / \+1$/
const NAMED = {
  '12:00': /^(noon|midday|meio.dia|mediodia|midi|mittag)$/,
  '00:00': /^(midnight|meia.noite|medianoche|minuit|mitternacht)$/
}

function plain(cell: Cell): string {
  return fold(plainSigns(textOf(cell).slice(0, MAX_VALUE_LENGTH)))
    .replace(/\s+/g, ' ')
    .replace(/(\d)[時时点](?:(\d\d?)分?)?/g, (_, hour, minutes = 0) => `${hour}:${minutes}`)
    .replace(/(?<=\d:)\d(?!\d)/g, '0$&')
    .replace(/分钟?$|мин\.?$/, 'min')
}

export function parseMoment(cell: Cell): Moment | undefined {
  const text = plain(cell)
  if (NEXT_DAY.test(text)) {
    const moment = parseMoment(text.replace(NEXT_DAY, ''))
    return moment && 'minute' in moment ? { ...moment, minute: moment.minute + MINUTES_PER.day } : undefined
  }
  const bare = parseNumber(cell, text.includes(',') ? 'comma' : 'point')
  if (bare !== undefined) return bare >= 0 && !text.endsWith('-') ? { bare, text } : undefined
  const [, date, time = text, zone] = DATE.exec(text) ?? []
  const [, hour, minutes = 0, seconds = 0, half] = CLOCK.exec(keyMatching(NAMED, time) ?? time) ?? []
  if (/^\d+ ?min$/.test(time)) return { minute: parseInt(time) }
  if (!hour || +minutes > 59 || +seconds > 59 || +hour > (half === 'a' ? 12 : half || date ? 23 : 24))
    return undefined
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour
  return { minute: 60 * hours + +minutes + +seconds / 60, date, zoned: Boolean(zone) }
}

const UNTIL =
  /^(?:before|by|until|till|ate(?: as)?|antes d[ae]s?(?: las)?|hasta(?: las)?|avant|jusqu'a|bis|vor|entro le|tot|do|до|<=?|-)(?![a-z]) ?(.+)$/
const AFTER =
  /^(?:after|from|apos(?: as)?|depois das|a partir d[ae]s?(?: las)?|despues de las|desde(?: las)?|apres|ab|nach|dopo le|vanaf|od|после|>=?)(?![a-z]) ?(.+)$|^(.+?) ?-$/
const OPENING = /^(from|between|das?|de(?: las)?|desde(?: las)?|entre|von|zwischen|dalle|van|od|с) /
const BETWEEN =
  / ?(?:-|[~〜至]|\/|\.\.) ?| (?:to|until|and|a|as|a las|ate|hasta|e|y|et|bis|und|alle|tot|do|до|sampai) /g
const ANY_TIME =
  /^(any( ?time)?|all day|eod|end of day|livre|libre|qualquer.*|dia todo|todo el dia|cualquier.*|toute la journee|ganztag\w*|jederzeit|指定なし|指定無し|全天|любое( время)?)$/

/** Whether the cell says in words that the time does not matter. */
export function isAnyTime(cell: Cell): boolean {
  return ANY_TIME.test(plain(cell))
}

/** An open end is absent. */
export interface WindowEnds {
  from?: Moment
  to?: Moment
}

/** The one or more windows in a cell, as in "08:00-10:00; 14:00-16:00". */
export function parseWindows(cell: Cell): WindowEnds[] | undefined {
  const whole = textOf(cell).length <= MAX_VALUE_LENGTH && parseWindow(cell)
  if (whole) return [whole]
  const parts = textOf(cell).split(/[;,|&/\n；、]| (?:and|or|e|y|et|ou|und|oder) /i, 20)
  const windows = parts.filter((part) => part.trim()).map((part) => parseWindow(part.trim()))
  return windows.length > 0 && windows.every((window) => window !== undefined) ? windows : undefined
}

/** The two ends of a window written in one cell. */
export function parseWindow(cell: Cell): WindowEnds | undefined {
  // An end before its start is the next day's anyway, so a "+1" counts only when the start has one too.
  const text = plain(cell).replace(/^([^+]*) \+1$/, '$1')
  if (isAnyTime(cell)) return {}
  if (/^(午前中?|上午)$/.test(text)) return { to: { minute: 720 } }
  // In "2027-03-09 10:11:12 -0500", the dash begins a time zone.
  if (DATE.test(text) && /\d:\d\d:[\d.]+ ?-\d\d:?\d\d$/.test(text)) return undefined
  const range = text.replace(OPENING, '').replace(/^[([](.*), ?(.*)[)\]]$/, '$1-$2')
  for (const { 0: gap, index } of range.matchAll(BETWEEN)) {
    const [start, end] = [range.slice(0, index), range.slice(index + gap.length)]
    const to = parseMoment(end)
    const from = to && startOf(start, end, to)
    if (from) return { from, to }
  }
  const to = parseMoment(UNTIL.exec(text)?.[1] ?? '')
  const from = parseMoment(AFTER.exec(text)?.slice(1).find(Boolean) ?? '')
  return to ? { to } : from && { from }
}

/** The start borrows what only the end spells out: "1-3pm" starts at 13:00, "11-1pm" at 11:00 and "9-12h" at 09:00. */
function startOf(start: string, end: string, to: Moment): Moment | undefined {
  if ('bare' in to || !/^\d\d?([:.]\d\d)?$/.test(start)) return parseMoment(start)
  const late = /p\.? ?m?\.?$/.test(end) ? parseMoment(`${start}pm`) : undefined
  return late && 'minute' in late && late.minute <= to.minute ? late : parseMoment(`${start}h`)
}

/** Minutes, or a bare number whose unit is its column's. */
export function parseDuration(cell: Cell): { minutes: number } | { bare: number } | undefined {
  const text = plain(cell)
  const bare = parseNumber(cell, text.includes(',') ? 'comma' : 'point')
  if (bare !== undefined) return { bare }
  // Two parts are hours and minutes. 05:00 is more likely five minutes than five hours, so it is not read.
  const clock = /^(\d\d?):([0-5]\d):([0-5]\d)$|^(0?[01])(?::| ?h ?)([0-5]\d)(?: ?min)?$/.exec(text)
  if (clock) {
    const [hours, minutes, seconds = 0] = clock.slice(1).filter(Boolean).map(Number)
    return { minutes: 60 * hours + minutes + seconds / 60 }
  }
  const [, number = '', word = ''] = /^([\d.,]+) ?([a-z']+)\.?$/.exec(text) ?? []
  const amount = parseNumber(number)
  const unit = /^(m|mn|')$/.test(word) ? 'min' : timeUnitIn(word)
  return amount === undefined || !unit ? undefined : { minutes: scaled(amount, MINUTES_PER[unit]) }
}
