import { Command } from 'commander'
import { parse } from 'node:path'
import { formatCount } from '../../display/format'
import { FLEET_PRESETS } from '../../model/day/presets'
import { createProject, type Project } from '../../model/project/project'
import { Refusal } from '../../model/refusal'
import { PROJECT_EXTENSION, readProjectFile } from '../../project/file'
import { headOf } from '../file-head'
import { tell, tellList } from '../output'
import { readParametersFile } from '../parameters'
import { readOrdersFile, withReadingOptions } from '../reading'
import { roadsOf } from './roads'
import type { SolveFlags } from './options'
import { withVehiclesFile } from './vehicles'
import { zonesOf } from './zones'

export interface Input {
  project: Project
  /** Whether the file was a project, which the result may then replace. */
  isProject: boolean
  rowsLeftOut: number
}

export async function readSolveInput(file: string, flags: SolveFlags): Promise<Input> {
  const isProject = file.endsWith(`.${PROJECT_EXTENSION}`) || beginsAsProject(await headOf(file))
  if (!isProject) return { ...(await projectOfOrders(file, flags)), isProject }
  const option = withReadingOptions(new Command()).options.find((each) => each.attributeName() in flags)
  if (option) throw new Refusal(`${option.long} is for orders files, and ${file} is a project.`)
  return { project: await readProjectFile(file), isProject, rowsLeftOut: 0 }
}

/** Of all JSON, only GeoJSON can be a file of orders. */
function beginsAsProject(head: string): boolean {
  return /^\s*\{/.test(head) && !/"type"\s*:\s*"(Feature|Point)|"features"\s*:/.test(head)
}

async function projectOfOrders(file: string, flags: SolveFlags): Promise<Omit<Input, 'isProject'>> {
  const { problems, ...reading } = await readOrdersFile(file, flags)
  const { depot, unplaced } = reading
  const errors = problems.filter(({ severity }) => severity === 'error')
  // The row of an unplaced order has an error, but the order stays in the day.
  const rowsLeftOut = new Set(errors.map(({ row }) => row)).size - unplaced.length
  const listed = [...errors, ...problems.filter(({ severity }) => severity !== 'error')]
  tellList(
    listed.map(({ row, severity, message }) => `${file}, row ${row}: ${severity}: ${message}`),
    '`tandem orders` lists them all'
  )
  const rows = formatCount(rowsLeftOut, 'bad row')
  if (rowsLeftOut > 0 && !flags.skipBadRows)
    throw new Refusal(`${file} has ${rows}. Mend the file, or add --skip-bad-rows to plan the rest.`)
  if (rowsLeftOut > 0) tell(`Leaving out ${rows}.`)
  if (!depot) throw new Refusal(`${file} has no depot. Give one with --depot LAT,LON.`)
  return { project: createProject({ name: parse(file).name, ...reading }), rowsLeftOut }
}

/** The project with the parameters, vehicles, zones and roads that the flags give. */
export async function withFlags(project: Project, flags: SolveFlags): Promise<Project> {
  const changed = { ...project, roads: roadsOf(project.roads, flags), now: flags.now ?? project.now }
  if (flags.preset) changed.parameters = FLEET_PRESETS[flags.preset].parameters
  if (flags.params) changed.parameters = await readParametersFile(flags.params, changed.parameters)
  if (flags.vehicles) changed.parameters = await withVehiclesFile(flags.vehicles, changed)
  return { ...changed, noFlyZones: await zonesOf(changed, flags) }
}
