// npm run bench -- town FILE [SECONDS [LONG_SECONDS]]
// Plans an orders file with the City vans preset, and shows whether the sliders have anything to trade.
// With LONG_SECONDS, it also gives the gap to the front of a search that long.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readOrders } from '../src/import/read'
import { FLEET_PRESETS } from '../src/model/day/presets'
import { createProblem } from '../src/model/day/problem'
import { boundsOf } from '../src/model/plan/front'
import { PRESETS, pick } from '../src/model/plan/pick'
import { schedule } from '../src/model/plan/schedule'
import { solve } from '../src/solver/solve'
import { againstLongRun } from './engine/long-run'
import { percent, row } from './report'

async function main([file, seconds = '10', longSeconds]: string[]): Promise<void> {
  if (!file) throw new Error('Usage: npm run bench -- town FILE [SECONDS [LONG_SECONDS]]')
  const { depot, orders } = readOrders(readFileSync(file), basename(file))
  if (!depot) throw new Error(`${file} has no depot`)
  const day = { depot, orders, parameters: FLEET_PRESETS.city.parameters, noFlyZones: [] }
  const problem = createProblem(day)
  const front = await solve({ day }, { seconds: Number(seconds), threads: 2 })

  row('Plan', 'Cost', 'Hours', 'kg CO₂', 'Pairs', 'Flights', 'Crews waiting')
  for (const [name, weights] of Object.entries(PRESETS)) {
    const { cost, time, co2, routes } = schedule(problem, front[pick(front, weights)].routes)
    const activities = routes.flatMap((route) => route.activities)
    const hoursOf = (some: typeof activities): number =>
      some.reduce((sum, { from, to }) => sum + to - from, 0)
    const waiting =
      hoursOf(activities.filter(({ kind }) => kind === 'wait' || kind === 'await-drone')) /
      hoursOf(activities)
    const flights = routes.flatMap((route) => route.flights).length
    row(name, cost.toFixed(0), time.toFixed(2), co2.toFixed(1), routes.length, flights, percent(waiting))
  }
  const { ideal, nadir } = boundsOf(front)
  console.log(
    `\n${front.length} plans; the slowest takes ${percent(nadir.time / ideal.time - 1)} longer than the fastest`
  )
  if (longSeconds) await againstLongRun(day, Number(seconds), Number(longSeconds))
}

void main(process.argv.slice(2))
