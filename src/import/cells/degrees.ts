import { textOf, type Cell } from '../table/table'
import { parseNumber, plainSigns } from './number'
import { MAX_VALUE_LENGTH } from './words'

export interface Angle {
  degrees: number
  /** Known when the cell names a hemisphere. */
  axis?: 'lat' | 'lon'
  /** O is east in German, and west in Portuguese, Spanish and French. `degrees` takes it as east. */
  letterO?: boolean
}

const NUMBER = '(\\d+(?:[.,]\\d+)?)'
const SEXAGESIMAL = new RegExp(
  `^${NUMBER}(?: ?[°d:] ?| |$)(?:${NUMBER}(?: ?['m:] ?| |$)(?:${NUMBER} ?(?:"|'')?)?)?$`
)
const HEMISPHERE = 'north|south|east|west|norte|nord|sul|sur|sud|süd|leste|este|est|ost|oeste|ouest|[nsewol]'
const SIDED = new RegExp(`^(?:(${HEMISPHERE}) ?)?([-+] ?)?(\\d.*?) ?(${HEMISPHERE})?$`, 'i')

/** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere. */
export function parseAngle(cell: Cell): Angle | undefined {
  if (typeof cell !== 'string')
    return /[a-df-z]/i.test(cell.text) ? parseAngle(cell.text) : { degrees: cell.value }
  if (cell.length > MAX_VALUE_LENGTH) return undefined
  // No angle reaches a thousand, so a lone mark is always the decimal one.
  const plain = cell.includes(' ') ? undefined : parseNumber(cell, cell.includes(',') ? 'comma' : 'point')
  if (plain !== undefined) return { degrees: plain }
  const [, before, sign, body = '', after] = SIDED.exec(plainSigns(cell)) ?? []
  const size = sizeOf(body)
  if (size === undefined || (before && after)) return undefined
  const side = (before ?? after ?? '').toLowerCase()
  const minus = sign?.startsWith('-')
  const negative = /^(s|w|oe|ou)/.test(side)
  if (minus && side && side !== 'o' && !negative) return undefined
  const degrees = minus || negative ? 0 - size : size
  return side
    ? { degrees, axis: /^[ns]/.test(side) ? 'lat' : 'lon', letterO: side === 'o' && !minus }
    : { degrees }
}

function sizeOf(text: string): number | undefined {
  const parts = SEXAGESIMAL.exec(text)?.slice(1).filter(Boolean)
  if (!parts || parts.slice(0, -1).some((part) => /[.,]/.test(part))) return undefined
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')))
  return minutes < 60 && seconds <= 60 ? degrees + minutes / 60 + seconds / 3600 : undefined
}

const PLAIN = '(-?\\d{1,3}(?:\\.\\d+)?)'
/** Forms that fix the order of their two numbers. In a link to a map, the pin comes before the view's centre. */
const ORDERED: [pattern: RegExp, first: 'lat' | 'lon'][] = [
  [new RegExp(`^(?:srid=4326;)?point ?z? ?\\( ?${PLAIN} ${PLAIN}[ \\d.]*\\)$`, 'i'), 'lon'],
  [new RegExp(`^https?:.*!3d${PLAIN}!4d${PLAIN}`), 'lat'],
  [
    new RegExp(
      `^(?:geo:|https?:.*?(?:[?&](?:q|query|ll|destination)=|@))${PLAIN}(?:,|%2C)[+ ]?${PLAIN}`,
      'i'
    ),
    'lat'
  ],
  [new RegExp(`^\\W*lat[a-z]*["':= ]+${PLAIN}["',; ]+l(?:on|ng)[a-z]*["':= ]+${PLAIN}\\W*$`, 'i'), 'lat'],
  [new RegExp(`^\\W*l(?:on|ng)[a-z]*["':= ]+${PLAIN}["',; ]+lat[a-z]*["':= ]+${PLAIN}\\W*$`, 'i'), 'lon']
]

/** The two angles of one cell, in the order written. */
export function parsePair(cell: Cell): [Angle, Angle] | undefined {
  const text = plainSigns(textOf(cell).slice(0, 10 * MAX_VALUE_LENGTH)).replace(/\s+/g, ' ')
  for (const [pattern, axis] of ORDERED) {
    const [, first, second] = pattern.exec(text) ?? []
    if (first) return [{ degrees: Number(first), axis }, { degrees: Number(second) }]
  }
  // One number with a decimal comma is not two whole degrees.
  if (text.length > MAX_VALUE_LENGTH || (parseNumber(text) !== undefined && text !== '0,0')) return undefined
  const inner = text.replace(/^[([] ?(.*?) ?[)\]]$/, '$1')
  for (const separator of [/ ?[;|/] ?/g, / ?, /g, /,/g, / /g, /(?<=[ns])/gi]) {
    const pairs = [...inner.matchAll(separator)].flatMap(({ 0: gap, index }): [Angle, Angle][] => {
      const [first, second] = [inner.slice(0, index), inner.slice(index + gap.length)].map(parseAngle)
      return first && second && !first.axis === !second.axis ? [[first, second]] : []
    })
    if (pairs.length === 1) return pairs[0]
  }
  return undefined
}
