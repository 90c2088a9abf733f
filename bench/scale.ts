// npm run bench -- scale 1000|5000 [SEED]
// The default engine on large days, which are generated from the seed. Each part is a run of its own, so that its peak
// memory is too.
import { generateDay } from '../src/import/generate'
import type { Day } from '../src/model/day/day'
import { solve } from '../src/solver/solve'
import { againstLongRun } from './engine/long-run'
import { peakMemory } from './report'

const [size, seed = '1'] = process.argv.slice(2)
const dayOf = (orders: number): Day =>
  generateDay({ orders, radiusKm: 30, droneShare: 0.5, seed: Number(seed) })

async function firstPlan(): Promise<void> {
  const reports: number[] = []
  const started = performance.now()
  const onProgress = (): number => reports.push((performance.now() - started) / 1000)
  const plans = await solve({ day: dayOf(5000) }, { seconds: 10, threads: 2 }, { onProgress })
  const seconds = (performance.now() - started) / 1000
  console.log(
    `5,000 orders: first plan after ${reports[0].toFixed(2)} s; ${plans.length} plans after ${seconds.toFixed(1)} s`
  )
  console.log(`${plans[0].unserved.length} unserved; peak memory ${peakMemory()}`)
}

const PARTS: Record<string, () => unknown> = {
  1000: () => againstLongRun(dayOf(1000), 30, 600),
  5000: firstPlan
}
const part = PARTS[size]
if (!part || !/^\d+$/.test(seed)) throw new Error('Usage: npm run bench -- scale 1000|5000 [SEED]')
part()
