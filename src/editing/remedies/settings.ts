import { formatDuration, formatMinute, toStoredClock, toStoredEnd } from '../../display/format'
import type { Day } from '../../model/day/day'
import { MINUTES_PER_DAY } from '../../model/day/order'
import type { Shift, Truck, VehicleEntry } from '../../model/day/parameters'
import { TOLERANCE, toMinute, type Problem, type Vehicle } from '../../model/day/problem'

// The settings that remedies change. Each is changed for one kind of vehicle, which may be the day's only one.

/** A guess at how long loading takes. The remedy's label states it, and the planner can change it under Fleet. */
export const RELOAD_MIN = 15
/** Times that a remedy sets are round. */
const ROUND_MIN = 15

export interface Change {
  /** An order to the app, in lower case: "end the shift at 18:15". */
  label: string
  apply(day: Day): Day
  /** The same for all changes to one setting of one vehicle. */
  key?: string
  /** The smaller round changes to that setting, the smallest first. */
  lesser?: Change[]
}

export function withEntry(
  day: Day,
  name: string | undefined,
  edit: (entry: VehicleEntry) => Partial<VehicleEntry>
): Day {
  const vehicles = day.parameters.vehicles.map((entry) =>
    entry.name === name ? { ...entry, ...edit(entry) } : entry
  )
  return { ...day, parameters: { ...day.parameters, vehicles } }
}

function setting<Group extends 'truck' | 'day'>(
  { name }: Vehicle,
  label: string,
  group: Group,
  values: Partial<{ truck: Truck; day: Shift }[Group]>
): Change {
  return {
    label: name === undefined ? label : `${label} for “${name}”`,
    key: JSON.stringify([name, group, Object.keys(values)]),
    apply: (day) =>
      name === undefined
        ? { ...day, parameters: { ...day.parameters, [group]: { ...day.parameters[group], ...values } } }
        : withEntry(day, name, (entry) => ({ [group]: { ...entry[group], ...values } }))
  }
}

const roundUp = (minutes: number): number => ROUND_MIN * Math.ceil(minutes / ROUND_MIN - TOLERANCE)

/** The change to the value `to`, with those to each multiple of `step` on the way there from `from`. */
function stepped(from: number, to: number, step: number, change: (value: number) => Change): Change {
  const between = Math.max(0, Math.ceil((to - from) / step - TOLERANCE) - 1)
  const lesser = Array.from({ length: between }, (_, i) => change(to - step * (between - i)))
  return { ...change(to), lesser }
}

export function laterEnd(problem: Problem, vehicle: Vehicle, back: number): Change {
  return stepped(toMinute(problem, vehicle.end), roundUp(toMinute(problem, back)), ROUND_MIN, (end) =>
    setting(vehicle, `end the shift at ${formatMinute(end)}`, 'day', { end: toStoredEnd(end) })
  )
}

export function earlierStart(problem: Problem, vehicle: Vehicle, hours: number): Change[] {
  const earliest = -roundUp(-toMinute(problem, hours))
  const startAt = (start: number): Change =>
    setting(vehicle, `start at ${formatMinute(start)}`, 'day', { start: toStoredClock(start) })
  return earliest < 0 ? [] : [stepped(toMinute(problem, vehicle.start), earliest, -ROUND_MIN, startAt)]
}

export function longerRoutes(vehicle: Vehicle, hours: number): Change {
  return stepped(60 * vehicle.maxHours, roundUp(60 * hours), ROUND_MIN, (minutes) =>
    setting(vehicle, `allow routes of ${formatDuration(minutes / 60)}`, 'day', { maxHours: minutes / 60 })
  )
}

export function leavingLater(vehicle: Vehicle): Change {
  return setting(vehicle, 'allow later departures', 'day', { leaveLater: true })
}

export function laterBreak(problem: Problem, vehicle: Vehicle, begins: number): Change[] {
  if (!vehicle.break) return []
  const { opens, closes, hours } = vehicle.break
  const from = toStoredClock(Math.round(toMinute(problem, opens)) + MINUTES_PER_DAY)
  const until = (to: number): Change =>
    setting(vehicle, `let the break begin until ${formatMinute(to)}`, 'day', {
      break: { minutes: Math.round(60 * hours), from, to: toStoredClock(to) }
    })
  return [stepped(toMinute(problem, closes), roundUp(toMinute(problem, begins)), ROUND_MIN, until)]
}

export function reloading(vehicle: Vehicle): Change {
  return setting(vehicle, `allow reloads of ${RELOAD_MIN} min`, 'truck', { reloadMin: RELOAD_MIN })
}

export function morePairs({ name, count }: Vehicle, most: number): Change {
  return stepped(0, most, 1, (more) =>
    name === undefined
      ? {
          label: more === 1 ? 'add a pair' : `add ${more} pairs`,
          apply: (day) => withPairs(day, count + more)
        }
      : {
          label: `add ${more === 1 ? 'another' : `${more} more of`} “${name}”`,
          apply: (day) => withEntry(day, name, () => ({ count: count + more }))
        }
  )
}

export function withPairs(day: Day, pairs: Day['parameters']['fleet']['pairs']): Day {
  return { ...day, parameters: { ...day.parameters, fleet: { ...day.parameters.fleet, pairs } } }
}

export function applyAll(day: Day, changes: readonly Change[]): Day {
  return changes.reduce((changed, { apply }) => apply(changed), day)
}
