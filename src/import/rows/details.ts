import type { Field } from '../../contract/importing'
import { orderSchema, type Order } from '../../model/day/order'
import { parsePriority } from '../cells/labels'
import { parseVolume } from '../cells/number'
import { parseMoment, timeUnitIn } from '../cells/time'
import { isNothing } from '../cells/words'
import { parseYesNo } from '../cells/yes-no'
import { labelOf, type Column } from '../columns/column'
import { subjectOf, type Matched } from '../columns/matcher'
import { ImportContext } from '../import-context'
import { quote, textOf, type Cell } from '../table/table'
import { isDepotWord } from './depot'
import { cellAt, type RowReader } from './fault'
import { markFinder } from './marks'

type Details = Pick<Order, 'volume' | 'priority' | 'skills' | 'ready' | 'phone'>

const SCHEMAS = orderSchema.options[0].shape
const ONE_IS_FIRST = /\b1 (is )?(high|top|most|urgent|first)|\brank/

/**
 * Reads what an order can do without. A column in doubt is left unread, with a warning, and taken out of `matched`.
 * One that the planner chose is read, and its doubtful cells get the warnings.
 */
export function detailReaders(
  matched: Matched,
  separator: string | undefined,
  context: ImportContext
): { [K in keyof Details]-?: RowReader<Details[K]> } {
  const isChosen = (field: Field): boolean => context.choices.columns?.[field] !== undefined

  function reader<K extends keyof Details>(
    field: K,
    parse: (cell: Cell) => Details[K],
    doubt?: string
  ): RowReader<Details[K]> {
    const column = matched[field]
    if (!column) return () => undefined
    const valueOf = (cell: Cell): Details[K] => SCHEMAS[field].safeParse(parse(cell)).data as Details[K]
    const whyNot = (cell: Cell): string => `${quote(cell)} cannot be ${subjectOf(field)}.`
    const bad = column.cells.find((cell) => valueOf(cell) === undefined && !isDepotWord(cell))
    const cause = doubt ?? (bad && whyNot(bad))
    if (cause && !isChosen(field)) {
      context.remarks.add(`The column ${labelOf(column)} was not read: ${cause}`)
      delete matched[field]
      return () => undefined
    }
    return (row, warn) => {
      const cell = cellAt(row, column)
      if (isNothing(cell)) return undefined
      const value = valueOf(cell)
      if (value === undefined) warn(`${whyNot(cell)} It is not read.`, column)
      return value
    }
  }

  // The question about 1.234 is put to the planner only about a column that they chose.
  const trial = isChosen('volume')
    ? context
    : new ImportContext({ units: { decimal: context.choices.units?.decimal } })
  const mark = matched.volume && markFinder(matched, separator, trial)(matched.volume)
  for (const remark of trial.remarks) context.remarks.add(remark)
  const volume = reader(
    'volume',
    (cell) => parseVolume(cell, mark),
    trial.question?.text.replace(/ Which.*/, '')
  )
  const isRank = ONE_IS_FIRST.test(matched.priority?.words ?? '')
  const priority = reader(
    'priority',
    parsePriority,
    isRank ? 'a greater number must be the more important.' : undefined
  )
  const skills = reader('skills', parseSkills)
  const ready = reader('ready', (cell) => parseReady(cell, matched.ready, context))
  if (
    matched.ready?.words === 'ready' &&
    !isChosen('ready') &&
    !(matched.window ?? matched.from ?? matched.to)
  )
    context.remarks.add(
      `${labelOf(matched.ready)} is read as the time at which an order is ready to load, and not as the opening of a window.`
    )
  const phone = reader('phone', (cell) => textOf(cell).replace(/^'/, ''))
  return { volume, priority, skills, ready, phone }
}

/** A yes or a no names no skill. */
export function parseSkills(cell: Cell): string[] | undefined {
  if (/^\p{L}{2,}$/u.test(textOf(cell)) && parseYesNo(cell) !== undefined) return undefined
  const names = textOf(cell)
    .split(/[,;|\n]/)
    .map((name) => name.replace(/^[\s["']+|[\s\]"']+$/g, ''))
  return [...new Set(names.filter(Boolean))]
}

/** A bare number is taken for minutes after midnight only where the header or the file's windows say so. */
function parseReady(cell: Cell, column: Column | undefined, { units }: ImportContext): number | undefined {
  const moment = parseMoment(cell)
  if (!moment || 'minute' in moment) return moment?.minute
  return (timeUnitIn(column?.words ?? '') ?? units.time) === 'min' ? moment.bare : undefined
}
