import type { Day } from '../model/day/day'
import {
  energyTitle,
  formatMinute,
  formatCost,
  formatCount,
  formatDuration,
  formatEnergy,
  formatOrder
} from '../display/format'
import { startMinute } from '../model/day/clock'
import { boundsOf } from '../model/plan/front'
import { PRESETS, backMinute, pick } from '../model/plan/pick'
import type { Objectives, Plan, Unserved } from '../model/plan/plan'
import type { UnplacedOrder } from '../model/day/order'
import { asUnserved } from '../model/project/unplaced'
import type { Progress } from '../contract/search'
import { tell, tellList } from './output'

// Plans in words, for a person at a terminal.

export function objectivesInWords(
  { cost, time, energy }: Objectives,
  { parameters }: Pick<Day, 'parameters'>
): string {
  return `cost ${formatCost(cost)}, ${formatDuration(time)}, ${formatEnergy(energy, parameters.day.energy)}`
}

export function progressLine({ share, seconds, front }: Progress, day: Day): string {
  const line = `${String(Math.floor(100 * share)).padStart(3)}%  ${seconds.toFixed(1)} s  ${formatCount(front.length, 'plan')}`
  return front.length > 0 ? `${line}, best ${objectivesInWords(boundsOf(front).ideal, day)}` : line
}

/** A table of the plans that the app's four buttons pick. */
export function tellFront(front: readonly Plan[], { parameters }: Day): void {
  const rows = Object.entries(PRESETS).map(([name, weights]) => {
    const plan = front[pick(front, weights)]
    const { cost, time, energy, routes } = plan
    return [
      name[0].toUpperCase() + name.slice(1),
      formatCost(cost),
      formatDuration(time),
      formatMinute(backMinute(plan, startMinute(parameters))),
      formatEnergy(energy, parameters.day.energy),
      String(routes.length),
      String(routes.flatMap(({ flights }) => flights).length)
    ]
  })
  const table = [['', 'Cost', 'Time', 'Back by', energyTitle(parameters), 'Pairs', 'Flights'], ...rows]
  const widths = table[0].map((_, i) => Math.max(...table.map((row) => row[i].length)))
  const lines = table.map((row) =>
    row.map((text, i) => (i ? text.padStart(widths[i]) : text.padEnd(widths[i]))).join('   ')
  )
  tell(`The front has ${formatCount(front.length, 'plan')}.\n\n${lines.join('\n')}\n`)
}

/** Lists the orders that the plan leaves out and those that have no place, and returns how many they are. */
export function tellUnserved(left: readonly Unserved[], { orders }: Day, unplaced: UnplacedOrder[]): number {
  const unserved = [...left, ...unplaced.map(asUnserved)]
  if (unserved.length === 0) return 0
  const names = new Map([...orders, ...unplaced].map((order) => [order.id, formatOrder(order)]))
  tell(`${formatCount(unserved.length, 'order')} unserved:`)
  tellList(
    unserved.map(({ order, reason, remedy = '' }) => `  ${names.get(order)}: ${reason} ${remedy}`),
    'the project and its sheets list them all'
  )
  return unserved.length
}
