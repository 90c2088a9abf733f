import type { Unit } from '../../contract/importing'
import { MAX_VALUE_LENGTH } from './words'
import type { Cell } from '../table/table'

export type DecimalMark = Unit<'decimal'>

/** The forms of an unsigned number, by its decimal mark. India groups by two above the thousands. */
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([, '])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i,
  comma: /^(\d*|[1-9]\d{0,2}([. '])\d{3}(\2\d{3})*)(,\d*)?(e[-+]?\d+)?$/i
}

/** Makes plain the minus signs, spaces, apostrophes and wide digits of other keyboards. */
export function plainSigns(text: string): string {
  const plain = /[^ -~]/.test(text)
    ? text
        .replace(/[º˚]/g, '°')
        .replace(/[’‘′´]/g, "'")
        .replace(/[”“″]/g, '"')
        .normalize('NFKC')
        .replace(/[−–—‐]/g, '-')
    : text
  // A leading apostrophe tells a spreadsheet to keep the cell as text.
  return plain.replace(/^'/, '')
}

/** `mark` decides only where both readings are possible, as in 1.234. */
export function parseNumber(cell: Cell, mark: DecimalMark = 'point'): number | undefined {
  if (typeof cell !== 'string') return cell.value
  return readAs(cell, mark) ?? readAs(cell, mark === 'point' ? 'comma' : 'point')
}

/** A number, which may be followed by m³. Other units are not taken, since one column could mix them. */
export function parseVolume(cell: Cell, mark?: DecimalMark): number | undefined {
  return parseNumber(typeof cell === 'string' ? cell.replace(/ ?(m[3³]|cbm)$/i, '') : cell, mark)
}

/** The decimal mark that the cell gives away: `either` for 1.234, and nothing for 1234. */
export function markOf(cell: Cell): DecimalMark | 'either' | undefined {
  if (typeof cell !== 'string' || !/[.,]/.test(cell)) return undefined
  const [point, comma] = [readAs(cell, 'point'), readAs(cell, 'comma')]
  if (point === undefined) return comma === undefined ? undefined : 'comma'
  return comma === undefined ? 'point' : 'either'
}

function readAs(text: string, mark: DecimalMark): number | undefined {
  if (text.length > MAX_VALUE_LENGTH) return undefined
  // Accounting formats write -5 as (5) or 5-.
  const signed = plainSigns(text).replace(/^\((\d\S*)\)$|^(\d\S*)-$/, '-$1$2')
  const digits = signed.replace(/^[-+] ?/, '')
  if (!/^[.,]?\d/.test(digits) || !FORMS[mark].test(digits)) return undefined
  const value = Number(
    mark === 'point' ? digits.replace(/[, ']/g, '') : digits.replace(/[. ']/g, '').replace(',', '.')
  )
  if (!Number.isFinite(value)) return undefined
  return signed.startsWith('-') ? 0 - value : value
}

/** Drops the noise that a change of unit leaves in the last digits. */
export function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(12))
}

/** Data frames write a column of whole numbers as 12.0 once it has a blank. */
export function withoutZeroFraction(text: string): string {
  return text.replace(/^(\d+)\.0$/, '$1')
}
