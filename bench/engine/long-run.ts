import type { Day } from '../../src/model/day/day'
import { solve } from '../../src/solver/solve'
import { peakMemory, percent, row } from '../report'
import { meanGap } from './gap'

/** Prints the gap of three short searches to the front of a long one, which has a seed of its own. */
export async function againstLongRun(day: Day, seconds: number, longSeconds: number): Promise<void> {
  const seeds = [1, 2, 3]
  const fronts = []
  for (const seed of seeds)
    fronts.push(await solve({ day }, { seconds, threads: 2, seed }, { onProgress: () => {} }))
  console.log(`Peak memory after three searches of ${seconds} s: ${peakMemory()}`)
  const long = await solve({ day }, { seconds: longSeconds, threads: 2, seed: 4 })
  row('Seed', `Mean gap to the front of ${longSeconds} s`)
  for (const [i, seed] of seeds.entries()) row(seed, percent(meanGap(fronts[i], long)))
}
