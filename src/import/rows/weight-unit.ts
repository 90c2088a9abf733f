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
import { wordsOf } from '../cells/words'
import { labelOf, type Column } from '../columns/column'
import type { Matched } from '../columns/matcher'
import { headerWords } from '../columns/translate'
import { CUSTOMER, ORDER, PER_ITEM, TOTAL, WEIGHT, has } from '../columns/vocabulary'
import type { ImportContext } from '../import-context'
import { defined, most } from '../statistics'
import { textOf, type Row } from '../table/table'

const ALL_UNITS = Object.keys(KG_PER) as WeightUnit[]
/** Where most orders weigh more than this, they may be in grams. */
const HEAVY_KG = 1000
const UNIT_IN_TITLE = /\b(?:weights?|pesos?|poids|\w*gewichte?|units?)\b.*?\b(?:(?:in|em|en) )?(\w+)$/
/** Words that say which weight it is, and so are no unit. */
const QUALIFIER = has(
  `(net|est|avg|sum|real|brut|opt|approx|aprox|liquid|requ|obrig|oblig)\\w*|(?!hundred)\\w{3,}(ed|ly)|invoice|qty|quantity|day|gross|lordo|actual|average|num\\w*|decimal|float|load|cargo|goods|demand|product|${WEIGHT.source}|${TOTAL.source}|${PER_ITEM.source}|${ORDER}|${CUSTOMER}`
)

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
  if (isForeignUnit(column.words) || (!named && hasUnknownUnit(column)))
    return ask(
      ALL_UNITS,
      `${labelOf(column)} names a unit of weight that Tandem does not know. Convert it, or say which it is.`
    )
  if (named) return named
  const amounts = column.cells.flatMap((cell) => parseWeight(cell) ?? [])
  const stated = defined([
    ...amounts.map(({ unit }) => unit),
    ...(unit?.cells ?? []).map((cell) => weightUnitOf(textOf(cell)))
  ])
  const bare =
    amounts.filter(({ unit, number }) => !unit && (parseNumber(number) ?? 0) > 0).length -
    (unit?.cells.length ?? 0)
  const other = stated.find((unit) => unit !== 'kg')
  if (stated.length === 0 && bare > 0 && units().weight === 'lb')
    return ask(['lb', 'kg'], `${labelOf(column)} names no unit. What are its weights in?`)
  if (stated.length === 0 && most(amounts, ({ number }) => (parseNumber(number, mark) ?? 0) > HEAVY_KG))
    context.remarks.add(
      `${labelOf(column)} names no unit and is read as kg, so most orders weigh over a tonne.`
    )
  if (!other || bare <= 0) return 'kg'
  return ask(
    ['kg', other],
    `Some weights in ${labelOf(column)} are in ${other}, and some name no unit. What are those in?`
  )
}

/** As in "All weights in lb". */
function unitInTitles(titles: Row[]): WeightUnit | undefined {
  const lines = titles.map(({ cells }) => headerWords(cells.map((cell) => textOf(cell)).join(' ')))
  return defined(lines.map((words) => weightUnitOf(UNIT_IN_TITLE.exec(words)?.[1] ?? '')))[0]
}

/** Whether an unknown word stands where headers put a unit, or is in a script in which it could be one. */
function hasUnknownUnit({ header, words }: Column): boolean {
  const [, bracketed, last] =
    /[([]\s*([\p{L}\p{M}.]+)\s*[)\]]|(?:[,/]| in | em | en ) ?([\p{L}\p{M}]+)\.?$/u.exec(
      header.normalize('NFKC')
    ) ?? []
  const word = headerWords(bracketed ?? last ?? '')
  if (word && !QUALIFIER.test(word) && !/^(брутто|нетто)$/.test(word)) return true
  const foreign = words.split(' ').filter((word) => /[^\p{sc=Latin}\d]/u.test(word))
  // In a header that is all in another script, a longer word more likely says what is weighed.
  const isShort = (word: string): boolean => word.length <= (/\p{sc=Han}/u.test(word) ? 1 : 3)
  return WEIGHT.test(wordsOf(header)) ? foreign.length > 0 : foreign.some(isShort)
}
