// npm run bench -- stopping FILE... [--seconds 3]
// How long a search of each orders file really takes, at 30 km/h and 11 hours a route, and how soon it heeds Stop.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { parseArgs } from 'node:util'
import { readOrders } from '../src/import/read'
import type { Day } from '../src/model/day/day'
import { withDefaults } from '../src/model/day/parameters'
import { solve } from '../src/solver/solve'
import { row } from './report'

/** When Stop is pressed, as shares of the search. The first is before there is a plan, and the last has the most. */
const STOPS_AT = [0.001, 0.03, 0.1, 0.3, 0.6, 0.95]

function readDay(file: string): Day {
  const { depot, orders } = readOrders(readFileSync(file), basename(file))
  if (!depot) throw new Error(`${file} has no depot`)
  return {
    depot,
    orders,
    parameters: withDefaults({ truck: { speedKmh: 30 }, day: { maxHours: 11 } }),
    noFlyZones: []
  }
}

/** Progress is asked for, as the window does. */
async function secondsTaken(day: Day, seconds: number, signal?: AbortSignal): Promise<number> {
  const started = performance.now()
  await solve({ day }, { seconds, threads: 2 }, { signal, onProgress: () => {} })
  return (performance.now() - started) / 1000
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seconds: { type: 'string', default: '3' } }
  })
  const seconds = Number(values.seconds)
  const stopsAt = STOPS_AT.map((share) => Math.round(1000 * share * seconds))
  row('File', 'Orders', `${seconds} s takes`, ...stopsAt.map((ms) => `Stop at ${ms / 1000} s takes`))
  for (const file of positionals) {
    const day = readDay(file)
    const taken = [await secondsTaken(day, seconds)]
    for (const ms of stopsAt)
      taken.push((await secondsTaken(day, seconds, AbortSignal.timeout(ms))) - ms / 1000)
    row(basename(file), day.orders.length, ...taken.map((each) => each.toFixed(2)))
  }
}

void main()
