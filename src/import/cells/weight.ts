import type { Unit } from '../../contract/importing'
import { textOf, type Cell } from '../table/table'
import { parseNumber, plainSigns } from './number'
import { MAX_VALUE_LENGTH, fold, keyMatching, wordsOf } from './words'

export type WeightUnit = Unit<'weight'>

export const KG_PER: Record<WeightUnit, number> = {
  kg: 1,
  g: 0.001,
  t: 1000,
  lb: 0.45359237,
  oz: 0.028349523125
}

const UNIT_WORDS: Record<WeightUnit, RegExp> = {
  kg: /^(kgs?|кг|公斤|千克|キロ|kgm|(k|qu)ilos?|(k|qu)ilogram(s|mes?|m|as?|os?)?)$/,
  g: /^(g|г|гр|克|grammi|grs?|gms?|grm|gram(s|mes?|m|as?|os?)?)$/,
  t: /^(t|т|тонны?|吨|噸|トン|mt|tn|tne|tons?|tonn?(e[sn]?)?|toneladas?|tonnellate)$/,
  lb: /^(lbs?|lbr|pounds?|libras?|livres?)$/,
  oz: /^(oz|ounces?|on[cz]as?|onces?|unzen?)$/
}

/** The unit that the text names, and nothing else: "lb", "lb(s)", "Pounds (lb)" or "metric tons". */
export function weightUnitOf(text: string): WeightUnit | undefined {
  const names = fold(text.normalize('NFKC'))
    .replace(/\(s\)|^metric[ _]?| metri(cas?|ques?)$|\.?\)?$/g, '')
    .split(/ ?\(/)
  const [unit, ...others] = names.map((name) => keyMatching(UNIT_WORDS, name))
  return others.every((other) => other === unit) ? unit : undefined
}

/** The unit among a header's words. The last wins, so that the G of "G.W. (kg)" is no gram. */
export function weightUnitIn(words: string): WeightUnit | undefined {
  const parts = words.replace(/\b(g|gr) (w|wt|weight)\b/, '').split(' ')
  const unitOf = (word: string): WeightUnit | undefined =>
    weightUnitOf(word.replace(/^(.*weight|.*gewicht|peso|poids|wt)(in|em|en)?/, ''))
  return parts.map(unitOf).filter(Boolean).at(-1)
}

const FOREIGN_UNIT =
  /\b(mg|dag|dkg|hg|dt|dz|st|stones?|cwt|pfund|zentner|arrobas?|sacas?|[qk]u?inta\w+|kwintal|qq|qtls?|jin|catty|kati|picul|maunds?|seer|viss|pud|tan|tuny?|ton[ae]|tonna|tonnia|ons|kt|(milli|centi|de[ck]a|he[ck]to|mega)gram\w*|kiloton\w*|short|long|us|10{2,3}|000|(10|k|thousands?|tsd|mil) (kgs?|lbs?|t))\b/
/** Tonnes, grams, pounds and local measures, in other scripts. */
const FOREIGN_SIGNS =
  '톤 그램 파운드 근 斤 两 担 磅 グラム ポンド 貫 ц центнер пуд фунт тонна τόνοι τόνος טון طن تن رطل टन क्विंटल ตัน กรัม'
    .split(' ')
    .map((sign) => wordsOf(sign))

/** Whether the words name a unit of weight, or a multiple of one, that is not converted. */
export function isForeignUnit(words: string): boolean {
  return FOREIGN_UNIT.test(words) || words.split(' ').some((word) => FOREIGN_SIGNS.includes(word))
}

interface Amount {
  number: Cell
  unit?: WeightUnit
}

/** The amounts that add up to the cell's weight: one for "3.2", "3,2 kg" or "kg 3.2", and two for "2 lb 3 oz". */
export function parseWeight(cell: Cell): Amount[] | undefined {
  if (typeof cell !== 'string') {
    const [shown = ''] = /\p{L}+/u.exec(cell.text.replace(/e[-+]\d+$/i, '')) ?? []
    const unit = weightUnitOf(shown)
    return shown && !unit ? undefined : [{ number: cell, unit }]
  }
  if (parseNumber(cell) !== undefined) return [{ number: cell }]
  if (cell.length > MAX_VALUE_LENGTH) return undefined
  const text = plainSigns(textOf(cell)).replace(/^(\p{L}+)\.? ?(\d.*)$/u, '$2 $1')
  const parts = [...text.matchAll(/([^\p{L}]+)(\p{L}+\.?)/guy)]
  const amounts = parts.map(([, number, unit]) => ({ number: number.trim(), unit: weightUnitOf(unit) }))
  const whole = parts.map(([part]) => part).join('') === text
  const sound = amounts.every(({ number, unit }) => unit && parseNumber(number) !== undefined)
  const shape = amounts.length === 1 || /^(lb,oz|kg,g|t,kg)$/.test(amounts.map(({ unit }) => unit).join())
  return whole && sound && shape ? amounts : undefined
}
