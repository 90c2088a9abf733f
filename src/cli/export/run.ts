import { stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { FORMATS } from '../../contract/export'
import { formatCount } from '../../display/format'
import { setUnits } from '../../display/units'
import { restated } from '../../display/unserved'
import { prepareExport } from '../../export/files'
import type { ExportOptions } from '../../export/sheets'
import { everythingIn, isFolderFormat, type Targets } from '../../export/targets'
import { chosenPlan, plannedDayOf } from '../../model/project/project'
import { Refusal } from '../../model/refusal'
import { IMPERIAL, METRIC } from '../../model/units'
import { makeFolder, writeSafely } from '../../project/disk'
import { readProjectFile } from '../../project/file'
import type { ExportFlags } from './options'
import { EXIT, tell } from '../output'
import { objectivesInWords, tellUnserved } from '../summary'
import { checkTarget } from '../target'

const openRoads: ExportOptions['openRoads'] = async (source) =>
  (await import('../../roads/open')).openRoads(source)

const NOTHING_ASKED =
  'Say what to write: --pdf FILE, --csv FILE, --xlsx FILE, --gpx FILE, --geojson FILE, --pages FOLDER, --missions FOLDER or --all FOLDER.'

export async function runExport(file: string, flags: ExportFlags): Promise<void> {
  const { weights, all } = flags
  const named: Targets = Object.fromEntries(
    FORMATS.flatMap((format) => (flags[format] ? [[format, flags[format]]] : []))
  )
  if (!all && Object.keys(named).length === 0) throw new Refusal(NOTHING_ASKED)
  setUnits(flags.units === 'imperial' ? IMPERIAL : METRIC)
  const saved = await readProjectFile(file)
  const project = weights ? { ...saved, weights, chosen: undefined } : saved
  const [day, plan] = [plannedDayOf(project), chosenPlan(project)]
  if (!day || !plan) throw new Refusal(`${file} has no plans yet. Make them with tandem solve.`)
  const everything = all ? everythingIn(all, project) : { targets: {}, warnings: [] }
  const targets = { ...everything.targets, ...named }
  refuseClash(targets)
  const inputs = [file, day.roads?.kind === 'file' ? day.roads.path : undefined]
  const namedFiles = FORMATS.flatMap((format) => (!isFolderFormat(format) && named[format]) || [])
  for (const path of namedFiles) await checkTarget(path, inputs)

  const { files, warnings } = await prepareExport(project, targets, optionsOf(flags))
  const inFolders = [...files.keys()].filter((path) => !namedFiles.includes(path))
  for (const path of inFolders) if (await exists(path)) await checkTarget(path, inputs)
  for (const folder of new Set(inFolders.map(dirname))) await makeFolder(folder)
  tell(
    `The plan: ${formatCount(plan.routes.length, 'pair')}, ${objectivesInWords(plan, project.plannedDay ?? project)}.`
  )
  for (const warning of [...everything.warnings, ...warnings]) tell(`Warning: ${warning}`)
  const unserved = tellUnserved(plan.unserved.map(restated), day, project.unplaced)
  for (const [path, data] of files) await writeSafely(path, data)
  tellSaved(namedFiles, inFolders)
  if (unserved > 0) process.exitCode = EXIT.incomplete
}

function optionsOf({
  pair,
  paper,
  decimalComma,
  units,
  arrivalWindow,
  cruiseHeight
}: ExportFlags): ExportOptions {
  const lengths = { arrivalWindowMin: arrivalWindow, cruiseHeightM: cruiseHeight }
  return { pair, paper, decimalComma, imperialColumns: units === 'imperial', openRoads, ...lengths }
}

/** Pages and missions may share a folder, since their files' names differ. */
function refuseClash(targets: Targets): void {
  const given = FORMATS.flatMap((format) => (targets[format] ? { format, path: targets[format] } : []))
  for (const [index, { format, path }] of given.entries()) {
    const other = given.slice(index + 1).find((each) => resolve(each.path) === resolve(path))?.format
    if (other && !(isFolderFormat(format) && isFolderFormat(other)))
      throw new Refusal(`--${format} and --${other} both name ${path}.`)
  }
}

const exists = (path: string): Promise<boolean> => stat(path).then(Boolean, () => false)

function tellSaved(files: string[], inFolders: string[]): void {
  for (const path of files) tell(`Saved ${path}.`)
  const folders = inFolders.map(dirname)
  for (const folder of new Set(folders))
    tell(`Saved ${formatCount(folders.filter((each) => each === folder).length, 'file')} in ${folder}.`)
}
