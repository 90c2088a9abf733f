// npm run bench -- vrplib FOLDER [--seconds 10] [--threads 2] [--seed 1] [--match PATTERN] [--truncate]
// Trucks only and cost only, on VRPLIB instances (NAME.vrp beside NAME.sol): plain, with windows, mixed fleets,
// several depots, reloads or skills. Both our routes and the best known are measured on unrounded distances, or with
// --truncate on distances cut to one decimal. Routes that were found on those may be late on the unrounded ones.
import { readFileSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { createProblem } from '../src/model/day/problem'
import { withBestTiming } from '../src/model/plan/best-timing'
import { PRESETS } from '../src/model/plan/pick'
import { schedule } from '../src/model/plan/schedule'
import { mean } from '../src/solver/indicators/ranks'
import { solve } from '../src/solver/solve'
import { percent, row } from './report'
import { readSearchFlags } from './search-flags'
import { readSolution, readVrplib } from './vrplib/read'
import { truncatedMatrices } from './vrplib/truncate'

async function main(): Promise<void> {
  const { folder, match, options, truncate } = readSearchFlags()
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8')
  const names = readdirSync(folder)
    .filter((file) => file.endsWith('.vrp'))
    .map((file) => basename(file, '.vrp'))
  const gaps: number[] = []
  row('Instance', 'Orders', 'Best known', 'Rules it breaks', 'Tandem', 'Gap', 'Unserved')
  for (const name of names.filter((name) => match.test(name))) {
    const instance = readVrplib(read(`${name}.vrp`))
    const { day } = instance
    const matrices = truncate ? truncatedMatrices(day) : undefined
    const known = readSolution(read(`${name}.sol`), instance)
    const problem = createProblem(day, { matrices })
    const { cost: best, violations } = schedule(
      problem,
      known.map((route) => withBestTiming(problem, route).route)
    )
    const [plan] = await solve({ day, matrices }, { ...options, focus: PRESETS.cheapest })
    // A plan that leaves orders out has no gap, and makes the mean none either.
    gaps.push(plan.unserved.length > 0 ? NaN : plan.cost / best - 1)
    row(
      name,
      day.orders.length,
      best.toFixed(1),
      violations.length,
      plan.cost.toFixed(1),
      percent(gaps[gaps.length - 1]),
      plan.unserved.length
    )
  }
  console.log(`\nMean gap ${percent(mean(gaps))}`)
}

void main()
