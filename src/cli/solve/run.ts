import { randomUUID } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { NO_PLANS, isSameDay } from '../../model/project/change'
import type { Day } from '../../model/day/day'
import { createProblem } from '../../model/day/problem'
import { formatCount } from '../../display/format'
import type { Plan } from '../../model/plan/plan'
import { chosenPlan, dayOf, plannedDayOf, type Project } from '../../model/project/project'
import type { RoadSource } from '../../model/day/roads'
import { Refusal } from '../../model/refusal'
import type { RoadProgress } from '../../contract/road-progress'
import { ALGORITHM_NAMES, type SomeSearchOptions } from '../../contract/search'
import { PROJECT_EXTENSION, serializeProject, writeProjectFile } from '../../project/file'
import { solve } from '../../solver/solve'
import { geneticOf } from '../genetic'
import { interruptibly } from '../interrupt'
import { EXIT, print, showProgress, tell } from '../output'
import { adviceOnBreak, adviceOnPairs, adviceOnReloads } from './advice'
import { withKey } from './roads'
import type { SolveFlags } from './options'
import { readSolveInput, withFlags } from './input'
import { progressLine, tellFront, tellUnserved } from '../summary'
import { checkTarget } from '../target'

export async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const { out, params, vehicles, noFly, focus } = flags
  const options = searchOptionsOf(flags)
  const { project: before, isProject, rowsLeftOut } = await readSolveInput(file, flags)
  const project = await withFlags(before, flags)
  const day = dayOf(project)
  if (!day) throw new Refusal(`${file} has no depot. Open it in the app and set one.`)
  if (day.orders.length === 0)
    throw new Refusal(`${file} has no orders ${project.unplaced.length > 0 ? 'with a place ' : ''}to plan.`)
  if (flags.insertOnly && !chosenPlan(before))
    throw new Refusal(`--insert-only fits new orders into a project's plan, and ${file} has no plan.`)
  const roadFile = day.roads?.kind === 'file' ? day.roads.path : undefined
  if (out)
    await checkTarget(out, [isProject ? undefined : file, params, vehicles, noFly, roadFile, flags.locate])

  const start = [...new Set([chosenPlan(before) ?? [], before.plans].flat())]
  // What was pinned, edited or compared belongs to the day that it was planned on.
  const kept = isSameDay(day, plannedDayOf(before))
    ? project
    : { ...project, ...NO_PLANS, locked: project.locked }
  const fresh = {
    ...kept,
    plannedDay: undefined,
    searchSeconds: undefined,
    chosen: undefined,
    weights: focus ?? project.weights
  }
  await interruptibly(async (signal) => {
    const planned = await plan(fresh, day, day.roads && withKey(day.roads, flags), start, options, signal)
    tellFront(planned.plans, day)
    // Each plan may leave out other orders, and this is the one that `export` takes.
    const unserved = tellUnserved(chosenPlan(planned)?.unserved ?? [], day, project.unplaced)
    tellAdvice(planned, day, options)
    if (rowsLeftOut > 0 || unserved > 0) process.exitCode = EXIT.incomplete
    if (out) await save(out, planned)
    else print(serializeProject(planned))
  })
}

function tellAdvice(project: Project, day: Day, { algorithm, insertOnly, focus }: SomeSearchOptions): void {
  const { plans, locked, roadLegs } = project
  const [problem, chosen] = [createProblem(day, { legs: roadLegs }), chosenPlan(project)]
  // Only a search of the whole front shows its fast end, and the thesis's algorithms cannot take any number of pairs.
  const showsLimit = algorithm === 'tandem' && !insertOnly && !focus
  const advice = [
    adviceOnReloads(problem, chosen, locked),
    showsLimit && adviceOnPairs(problem, plans, locked),
    adviceOnBreak(problem, chosen)
  ]
  for (const line of advice) if (line) tell(line)
}

/** The search may have taken hours, so a project that cannot go to `path` is put in the temporary folder. */
async function save(path: string, project: Project): Promise<void> {
  try {
    await writeProjectFile(path, project)
    tell(`Saved ${path}.`)
  } catch (error) {
    const rescue = join(tmpdir(), `rescued-${randomUUID()}.${PROJECT_EXTENSION}`)
    await writeProjectFile(rescue, project).then(
      () => tell(`The project is kept in ${rescue}.`),
      () => tell('The temporary folder could not take the project either.')
    )
    throw error
  }
}

function searchOptionsOf(flags: SolveFlags): SomeSearchOptions {
  const { algorithm, seconds, generations, seed, threads, focus, insertOnly } = flags
  const genetic = geneticOf(flags)
  const unused = algorithm === 'tandem' && Object.keys(genetic).find((key) => key in flags)
  if (unused) throw new Refusal(`--${unused} is for the thesis's algorithms. Choose one with --algorithm.`)
  return { algorithm, seconds, generations, seed, threads, focus, insertOnly, genetic }
}

/** The project with its new front, and the road legs that its plans drive. */
async function plan(
  project: Project,
  day: Day,
  source: RoadSource | undefined,
  start: Plan[],
  options: SomeSearchOptions,
  signal: AbortSignal
): Promise<Project> {
  const onProgress = ({ step, share }: RoadProgress): void =>
    showProgress(`${step}: ${Math.round(100 * share)}%`)
  const onUntraced = ({ message }: Refusal): void =>
    tell(`Warning: The drives are drawn as straight lines. Their km and times are the roads'. ${message}`)
  const roads = source && (await (await import('../../roads/open')).openRoads(source, { signal, onProgress }))
  try {
    const matrices = await roads?.matrices(day, { signal, onProgress })
    tell(
      `Planning ${formatCount(day.orders.length, 'order')} with ${ALGORITHM_NAMES[options.algorithm ?? 'tandem']}. Ctrl-C stops and keeps what was found.`
    )
    const plans = await solve({ day, matrices, locked: project.locked, start }, options, {
      signal,
      onProgress: (progress) => showProgress(progressLine(progress, day))
    })
    if (plans.length === 0) throw new Refusal('Stopped before any plan was found.')
    const kept = [plans, project.edited ?? [], project.pinned, project.trucksOnly ?? []].flat()
    return { ...project, plans, roadLegs: await roads?.legs(day, kept, { onProgress, onUntraced }) }
  } finally {
    await roads?.close()
  }
}
