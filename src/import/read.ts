import { FAR_FROM_DEPOT_KM, kmBetween } from '../model/day/distance'
import { formatCount, formatKm } from '../display/format'
import { groupAlike } from '../display/problems'
import type { Finding } from '../contract/addresses'
import type { Choices, Field, Mapping, Preview, Question, Reading, RowProblem } from '../contract/importing'
import { isLatLon, latLonSchema, pointSchema, type LatLon, type Place } from '../model/day/place'
import { Refusal, parseOrRefuse } from '../model/refusal'
import { wordsOf } from './cells/words'
import type { Findings } from './import-context'
import { naming } from './naming'
import { previewOf } from './preview'
import { median } from './statistics'
import { openSource } from './table/open'
import { quote } from './table/table'

export interface ReadingOptions extends Pick<
  Choices,
  'encoding' | 'sheet' | 'headerRow' | 'units' | 'defaultWeight' | 'date' | 'closed'
> {
  /** Latitude and longitude, or x and y for a file of x and y. It replaces the file's depot. */
  depot?: [number, number]
  /** By header, or by number from 1. An empty name says that no column holds the field. */
  columns?: Partial<Record<Field, string>>
}

type PlacedReading = Omit<Reading, 'unplaced'>

/** One finding for each address. `near` is the depot, if that is known. */
export type LookUp = (addresses: string[], near?: LatLon) => Promise<Finding[]>

/** Reads a file with nobody to ask: a question becomes a refusal that names the options which answer it. */
export function readOrders(bytes: Uint8Array, fileName: string, options: ReadingOptions = {}): PlacedReading {
  return naming(fileName, () => readingOf(previewer(bytes, options)(), options))
}

/** Like `readOrders`, but the rows that have an address and no coordinates are looked up. */
export async function readAndLocate(
  bytes: Uint8Array,
  fileName: string,
  options: ReadingOptions,
  lookUp: LookUp
): Promise<Reading> {
  const findings = new Map<string, Finding>()
  const read = naming(fileName, () => previewer(bytes, options, findings))
  for (;;) {
    const preview = naming(fileName, read)
    const { pending, depot, unplaced } = preview
    if (pending.length === 0) return { ...naming(fileName, () => readingOf(preview, options)), unplaced }
    const found = await lookUp(pending, degreesOf(options) ?? (depot && isLatLon(depot) ? depot : undefined))
    for (const [i, address] of pending.entries()) findings.set(address, found[i])
  }
}

function degreesOf({ depot }: ReadingOptions): LatLon | undefined {
  return depot && latLonSchema.safeParse({ lat: depot[0], lon: depot[1] }).data
}

/** Opens the file once, and gives the function that reads its rows with the findings as they then stand. */
function previewer(bytes: Uint8Array, options: ReadingOptions, findings?: Findings): () => Preview {
  const { columns: names = {}, depot, date = 'all', closed = 'keep', ...others } = options
  const choices: Choices = { ...others, date, closed, unattended: true }
  const source = openSource(bytes, options.encoding)
  const read = (): Preview => previewOf(source, choices, degreesOf(options), findings)
  if (Object.keys(names).length > 0) {
    const { headers } = read()
    choices.columns = Object.fromEntries(
      Object.entries(names).map(([field, name]) => [field, columnNamed(name, headers)])
    )
  }
  return read
}

function readingOf(preview: Preview, { depot: given }: ReadingOptions): PlacedReading {
  if (preview.question) throw refusalFor(preview.question, preview.headers)
  const { orders } = preview
  const problems = summarised(preview.problems)
  if (orders.length === 0 && problems.every(({ severity }) => severity !== 'error'))
    throw new Refusal('It has no orders.')
  if (!given) return { depot: preview.depot, depotDoubt: preview.depotDoubt, orders, problems }
  const depot = depotAt(given, preview)
  return { depot, orders, problems: [...distanceWarning(depot, preview), ...problems] }
}

/** Beyond this many, like warnings are given as one. Every error and every doubtful place keeps its own row. */
const MOST_ALIKE = 20

function summarised(problems: RowProblem[]): RowProblem[] {
  const plain = problems.map(({ row, severity, message }) => ({ row, severity, message }))
  const long = groupAlike(plain.filter((_, i) => !problems[i].needsReview)).filter(
    (group) => group.length > MOST_ALIKE && group[0].severity === 'warning'
  )
  const groupOf = new Map(long.flatMap((group) => group.map((problem) => [problem, group] as const)))
  return plain.flatMap((problem) => {
    const group = groupOf.get(problem)
    if (!group) return problem
    if (problem !== group[0]) return []
    const message = `${problem.message} The like holds for ${formatCount(group.length - 1, 'more row')}.`
    return { ...problem, message, rows: group.map(({ row }) => row) }
  })
}

function columnNamed(name: string, headers: string[]): number | null {
  if (name === '') return null
  const where = (matches: (header: string) => boolean): number[] =>
    headers.flatMap((header, i) => (matches(header) ? i : []))
  const exact = where((header) => header === name)
  const found =
    exact.length > 0 ? exact : where((header) => header !== '' && wordsOf(header) === wordsOf(name))
  if (found.length === 1) return found[0]
  if (found.length > 1)
    throw new Refusal(
      `Columns ${found.map((i) => i + 1).join(' and ')} are both called "${name}". Give the number of one.`
    )
  if (/^[1-9]\d*$/.test(name) && Number(name) <= headers.length) return Number(name) - 1
  const there = headers.some(Boolean)
    ? `Its columns are ${headers.filter(Boolean).map(quote).join(', ')}.`
    : `It has no header, so give a number from 1 to ${headers.length}.`
  throw new Refusal(`It has no column "${name}". ${there}`)
}

const REMEDIES = {
  'default-weight': '--default-kg N  (Count each order as N kg)',
  locate: '--locate FILE.osm.pbf|URL  (Look the addresses up)'
}

function refusalFor({ text, answers, remedy }: Question, headers: string[]): Refusal {
  const flags = answers.map((answer) => `${flagsFor(answer, headers)}  (${answer.label})`)
  const lines = [...flags, ...(remedy ? [REMEDIES[remedy]] : [])].map((line) => `\n  ${line}`)
  if (answers.length === 0 && remedy)
    lines.push('\n  --column FIELD=HEADER  (Read a column that was overlooked)')
  const hint =
    lines.length > 0 ? ' Give one of:' : ' If a column was overlooked, name it with --column FIELD=HEADER.'
  return new Refusal(text + hint + lines.join(''))
}

function flagsFor({ columns = {}, units = {}, date }: Mapping, headers: string[]): string {
  const named = Object.entries(columns).filter(([, index]) => index !== null)
  const nameOf = (index: number | null): string => {
    if (index === null) return ''
    const header = headers[index]
    const usable = /^[^"$`\\!\n]+$/.test(header) && headers.indexOf(header) === headers.lastIndexOf(header)
    return usable ? header : String(index + 1)
  }
  const pairs = (named.length > 0 ? named : Object.entries(columns)).map(
    ([field, index]) => `${field}=${nameOf(index)}`
  )
  return [
    ...pairs.map((pair) => `--column ${/^[\w=]+$/.test(pair) ? pair : `"${pair}"`}`),
    ...Object.entries(units).map(([kind, unit]) => `--unit ${kind}=${unit}`),
    ...(date ? [`--date ${date}`] : [])
  ].join(' ')
}

function depotAt([first, second]: [number, number], { columns }: Preview): Place {
  if (columns.x !== undefined) return parseOrRefuse(pointSchema, { x: first, y: second }, '--depot')
  const depot = latLonSchema.safeParse({ lat: first, lon: second }).data
  if (!depot)
    throw new Refusal('--depot needs a latitude from -90 to 90 and then a longitude from -180 to 180.')
  return depot
}

function distanceWarning(depot: Place, { orders, headerRow }: Preview): RowProblem[] {
  const km = median(orders.map((order) => kmBetween(order, depot)))
  if (!isLatLon(depot) || !(km > FAR_FROM_DEPOT_KM)) return []
  return [
    {
      row: headerRow || 1,
      severity: 'warning',
      message: `The orders are about ${formatKm(Math.round(km))} from the depot.`
    }
  ]
}
