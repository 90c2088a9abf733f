// npm run bench -- FOLDER [--against FILE] [--seconds 10] [--threads 2] [--seed 1] [--match PATTERN]
//                         [--generations N] [--algorithms tandem,hnsga2] [--plot FILE.svg]
// The gap to reference fronts on a folder of instances. They are in ../best-known.json unless named.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { OBJECTIVES, type Objectives } from '../src/model/plan/plan'
import { ALGORITHM_NAMES, type Algorithm, type Progress } from '../src/contract/search'
import { mean } from '../src/solver/indicators/ranks'
import { solve } from '../src/solver/solve'
import { gaps, meanGap } from './engine/gap'
import { plotGaps, type Curve } from './engine/plot'
import { readInstance } from './instances'
import { percent, row } from './report'

/** The shares of a run at which its live front is measured. */
const MOMENTS = [0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1]

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string' },
    seconds: { type: 'string', default: '10' },
    generations: { type: 'string' },
    threads: { type: 'string', default: '2' },
    seed: { type: 'string', default: '1' },
    match: { type: 'string', default: '' },
    algorithms: { type: 'string', default: 'tandem' },
    plot: { type: 'string' }
  }
})
const [folder] = positionals
const seconds = Number(flags.seconds)

function readReferences(): [name: string, front: Objectives[]][] {
  const file = flags.against ?? join(folder, '..', 'best-known.json')
  const points = JSON.parse(readFileSync(file, 'utf8')) as Record<string, number[][]>
  return readdirSync(folder)
    .map((name) => basename(name, '.txt'))
    .filter((name) => name in points && new RegExp(flags.match).test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => [name, points[name].map(([energy, cost, time]) => ({ energy, cost, time }))])
}

/** Prints the instance's row, and returns its gap at each of the moments. */
async function measure(algorithm: Algorithm, name: string, reference: Objectives[]): Promise<number[]> {
  const live: Progress[] = []
  const bound = flags.generations ? { generations: Number(flags.generations) } : { seconds }
  const options = { algorithm, ...bound, threads: Number(flags.threads), seed: Number(flags.seed) }
  const front = await solve({ day: readInstance(folder, name) }, options, {
    onProgress: (now) => live.push(now)
  })
  const least = (plans: Objectives[], objective: keyof Objectives): number =>
    Math.min(...plans.map((plan) => plan[objective]))
  const covered = mean(gaps(front, reference).map((gap) => Number(gap <= 1e-6)))
  const extremes = OBJECTIVES.map((objective) =>
    percent(least(front, objective) / least(reference, objective) - 1)
  )
  row(
    name,
    front.length,
    live[0].seconds.toFixed(2),
    percent(meanGap(front, reference)),
    percent(covered),
    ...extremes
  )
  const frontAt = (share: number): Objectives[] =>
    share === 1 ? front : (live.filter((now) => now.share <= share).at(-1) ?? live[0]).front
  return MOMENTS.map((share) => meanGap(frontAt(share), reference))
}

async function main(): Promise<void> {
  if (!folder) throw new Error('Name a folder of instances: npm run bench -- FOLDER')
  const curves: Curve[] = []
  for (const algorithm of flags.algorithms.split(',') as Algorithm[]) {
    row(
      ALGORITHM_NAMES[algorithm],
      'Plans',
      'First plan (s)',
      'Mean gap',
      'Covered',
      'Best energy',
      'Best cost',
      'Best time'
    )
    const runs: number[][] = []
    for (const [name, reference] of readReferences()) runs.push(await measure(algorithm, name, reference))
    const points = MOMENTS.map((share, i): [number, number] => [
      share * seconds,
      mean(runs.map((run) => run[i]))
    ])
    const gapsByShare = points.map(([, gap], i) => `${percent(gap)} after ${100 * MOMENTS[i]}%`)
    console.log(`\nMean gap ${gapsByShare.join(', ')} of the search`)
    console.log(`Worst instance ${percent(Math.max(...runs.map((run) => run[MOMENTS.length - 1])))}\n`)
    curves.push({ name: ALGORITHM_NAMES[algorithm], points })
  }
  if (flags.plot) writeFileSync(flags.plot, plotGaps(curves))
}

void main()
