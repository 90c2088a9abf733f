import { MINUTES_PER_DAY } from '../model/day/order'
import { IMPERIAL, METRIC } from '../model/units'
import { formatKg, formatKm, formatMetres, formatMinute } from './format'
import { shownUnit, withUnits } from './units'

const FORMATS = { km: formatKm, m: formatMetres, kg: formatKg }

/** By each label that a figure may have, such as "mi": its size in the stored unit, and the formatter of that. */
const LABELS = new Map(
  [METRIC, IMPERIAL].flatMap((system) =>
    Object.entries(FORMATS).map(([stored, format]) => {
      const { label, size } = withUnits(system, () => shownUnit(stored))
      return [label, { size, format }] as const
    })
  )
)

const AMOUNT = new RegExp(`(\\d[\\d,]*(?:\\.\\d+)?) (${[...LABELS.keys()].join('|')})\\b`, 'g')
const TIME = /\b(\d\d?):(\d\d)(?: ([ap])m\b)?(?: \+(\d+))?/g

/**
 * A sentence of Tandem's that was worded and stored earlier, with its distances, weights and times in the units
 * now in force. It must quote none of a user's text, which could look like a figure.
 */
export function restate(sentence: string): string {
  return sentence.replace(AMOUNT, restateAmount).replace(TIME, restateTime)
}

function restateAmount(_: string, amount: string, label: string): string {
  const { size, format } = LABELS.get(label)!
  return format(size * Number(amount.replaceAll(',', '')))
}

function restateTime(_: string, hours: string, minutes: string, half?: string, days = '0'): string {
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  return formatMinute(Number(days) * MINUTES_PER_DAY + 60 * hour + Number(minutes))
}
