import { parseYesNo } from '../cells/yes-no'
import { textOf } from '../table/table'
import type { Column } from './column'
import {
  isForeignWord,
  isKg,
  isSign,
  isSureUnit,
  isUnit,
  isUnitUnderItsHeader,
  isUnknownCode
} from './unit-sign'

// Whether the values of a column are units of weight.

/** Whether a bare "Unit" gives weights in more than kg. It may as well count pieces, or name a branch. */
export function holdsMoreThanKg(column: Column): boolean {
  const values = valuesOf(column)
  const hasKg = values.some(isKg)
  return values
    .filter((text) => !isKg(text))
    .some((text) => isUnitUnderItsHeader(text) || isForeignWord(text) || (hasKg && isUnknownCode(text)))
}

/** Whether the values can only be units of weight, and not all kg. */
export function holdsUnits(column: Column): boolean {
  const values = valuesOf(column)
  // "T" may be true or a truck, and "MT" a state, unless "KG" stands with them.
  const isPlain = (text: string): boolean =>
    isKg(text) || (isSureUnit(text) && !/^([a-zA-Z]|[A-Z]{2})$/.test(text))
  const [units, others] = [values.filter(isUnit), values.filter((text) => !isUnit(text))]
  return values.some(isPlain) && others.every(isSign) && units.length >= others.length && !values.every(isKg)
}

/** Whether some values are or look like units. `isInPlace` says that the column stands where a unit would. */
export function mayHoldUnits(column: Column, isInPlace: boolean): boolean {
  return repeatsSigns(column, isInPlace) || mixesInUnits(valuesOf(column), isInPlace)
}

/** Whether one or two signs come over and over, as units do and names do not. */
function repeatsSigns(column: Column, isInPlace: boolean): boolean {
  const values = valuesOf(column)
  const repeats = values.length === 1 || (values.length === 2 && column.cells.length >= 4)
  const areIdeograms = values.every((text) => /^\p{Lo}$/u.test(text))
  return repeats && (isInPlace || areIdeograms) && values.every((text) => isSign(text) && !isKg(text))
}

/** Whether the values are a few short words, of which one is a unit other than kg. */
function mixesInUnits(values: string[], isInPlace: boolean): boolean {
  const areFewWords = values.length <= 6 && values.every((text) => /^\D{1,10}$/.test(text))
  const isFlag = values.length > 1 && values.every((text) => parseYesNo(text) !== undefined)
  if (!areFewWords || isFlag) return false
  const units = values.filter(isUnit)
  const hasOtherUnit = units.some((text) => !isKg(text) && (isInPlace || isSureUnit(text)))
  return hasOtherUnit && (units.length === values.length || units.some((text) => text.length > 1))
}

function valuesOf({ cells }: Column): string[] {
  return [...new Set(cells.map((cell) => textOf(cell)))]
}
