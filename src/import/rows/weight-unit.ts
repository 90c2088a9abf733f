import { units } from '../../display/units'
import { parseNumber, type DecimalMark } from '../cells/number'
import {
  KG_PER,
  isForeignUnit,
  parseWeight,
  weightUnitIn,
  weightUnitOf,
  type WeightUnit
} from '../cells/weight'
import { exampleOf, labelOf, type Column } from '../columns/column'
import type { Matched } from '../columns/matcher'
import { headerWords } from '../columns/translate'
import { namesUnknownUnit, unknownSuffix } from '../columns/unit-word'
import type { ImportContext } from '../import-context'
import { defined, most } from '../statistics'
import { quote, textOf, type Row } from '../table/table'

const ALL_UNITS = Object.keys(KG_PER) as WeightUnit[]
/** Where most orders weigh more than this, they may be in grams. */
const HEAVY_KG = 1000
/** The signs of units have two or three letters. One letter is as likely an index, and more a plain word. */
const UNIT_SIGN = /^[a-z]{2,3}$/
const UNIT_IN_TITLE = /\b(?:weights?|pesos?|poids|\w*gewichte?|units?)\b.*?\b(?:(?:in|em|en) )?(\w+)$/

/** The unit of the weights that name none themselves. */
export function columnUnit(
  { kg, unit }: Matched,
  titles: Row[],
  mark: DecimalMark,
  context: ImportContext
): WeightUnit {
  const column = kg as Column
  const ask = (among: WeightUnit[], why: string): WeightUnit => context.askUnit('weight', among, why)
  const named = weightUnitIn(column.words) ?? unitInTitles(titles)
  const askWhich = (): WeightUnit =>
    ask(
      ALL_UNITS,
      `${labelOf(column)} names a unit of weight that Tandem does not know. Convert it, or say which it is.`
    )
  if (isForeignUnit(column.words) || (!named && namesUnknownUnit(column))) return askWhich()
  if (named) return named
  const amounts = column.cells.flatMap((cell) => parseWeight(cell) ?? [])
  const stated = defined([
    ...amounts.map(({ unit }) => unit),
    ...(unit?.cells ?? []).map((cell) => weightUnitOf(textOf(cell)))
  ])
  const bare =
    amounts.filter(({ unit, number }) => !unit && (parseNumber(number) ?? 0) > 0).length -
    (unit?.cells.length ?? 0)
  const suffix = unknownSuffix(column)
  if (bare > 0 && suffix && UNIT_SIGN.test(suffix)) return askWhich()
  const other = stated.find((unit) => unit !== 'kg')
  if (other && bare > 0)
    return ask(
      ['kg', other],
      `Some weights in ${labelOf(column)} are in ${other}, and some name no unit. What are those in?`
    )
  if (bare > 0 && suffix)
    return askOrWarn(column, `${quote(suffix)} in ${labelOf(column)} may be a unit`, context)
  if (bare > 0 && context.possibleUnits)
    return askOrWarn(column, `${exampleOf(context.possibleUnits)}, may give the unit of weight`, context)
  if (stated.length === 0 && bare > 0 && units().weight === 'lb')
    return ask(['lb', 'kg'], `${labelOf(column)} names no unit. What are its weights in?`)
  if (stated.length === 0 && most(amounts, ({ number }) => (parseNumber(number, mark) ?? 0) > HEAVY_KG))
    context.remarks.add(
      `${labelOf(column)} names no unit and is read as kg, so most orders weigh over a tonne.`
    )
  return 'kg'
}

/** As in "All weights in lb". */
function unitInTitles(titles: Row[]): WeightUnit | undefined {
  const lines = titles.map(({ cells }) => headerWords(cells.map((cell) => textOf(cell)).join(' ')))
  return defined(lines.map((words) => weightUnitOf(UNIT_IN_TITLE.exec(words)?.[1] ?? '')))[0]
}

/**
 * Asks about a word or a column that may be a unit, and may well be none. With nobody to ask, the file is read in
 * kg with a warning, since a refusal would stop many files that are in kg.
 */
function askOrWarn(column: Column, doubt: string, context: ImportContext): WeightUnit {
  if (!context.choices.unattended)
    return context.askUnit('weight', ALL_UNITS, `${doubt}. What are the weights in?`)
  context.remarks.add(
    `${doubt}. ${labelOf(column)} is read as kg: check that, and give --unit weight=kg, g, t, lb or oz.`
  )
  return 'kg'
}
