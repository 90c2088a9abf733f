import { parseNumber, withoutZeroFraction } from '../cells/number'
import { parseWeight } from '../cells/weight'
import { isNothing, wordsOf } from '../cells/words'
import { parseYesNo } from '../cells/yes-no'
import type { Column } from '../columns/column'
import type { Matched } from '../columns/matcher'
import { textOf, type Cell, type Row } from '../table/table'
import { cellAt, type Warn } from './fault'

/** A start and an end depot this close are one. */
export const SAME_DEPOT_KM = 0.05

const DEPOT =
  'depot|deposito|warehouse|armazem|almacen|bodega|entrepot|(zentral|haupt)?lager|hub|base|cd|dc|centro de distribu\\w+|distribution cent\\w+|magazzino|magazijn|magazyn|depo|gudang|склад|仓库|倉庫'
const END = 'start|end|origin|origem|origen|inicio|fim|fin|depart|arrivee|ziel|ende'
const IS_DEPOT = new RegExp(`^((${END}|main|central) )?(${DEPOT}|${END})( (${END}|central|principal|\\d+))?$`)
const BEGINS_AS_DEPOT = new RegExp(`^(${DEPOT}) `)
const MENTIONS_DEPOT = new RegExp(`\\b(${DEPOT})\\b`)

export function isDepotWord(cell: Cell): boolean {
  return IS_DEPOT.test(wordsOf(cell))
}

/** A depot has no weight, which keeps a customer called "Warehouse" an order. Where it is a guess, it warns. */
export function isDepot(row: Row, rows: Row[], matched: Matched, warn: Warn): boolean {
  const isFirst = row === rows[0]
  const [type, id, name, weight] = [matched.type, matched.id, matched.name, matched.kg].map((column) =>
    cellAt(row, column)
  )
  const kg = isNothing(weight) ? 0 : parseNumber(parseWeight(weight)?.[0].number ?? '')
  const flagged = parseYesNo(type) && isDepotFlag(matched.type)
  const marker = flagged
    ? matched.type
    : [matched.type, matched.id, matched.name].find((column) => wordsOf(cellAt(row, column)) === 'depot')
  if (marker && !(kg && kg > 0)) return true
  if (marker && isOnlyOne(cellAt(row, marker), marker.cells)) {
    warn('It is marked as the depot, so its weight is not read.', matched.kg)
    return true
  }
  if (kg === undefined || kg > 0) return false
  // In a file with no weights, a blank weight says nothing, and "Hub 2" further down is a customer.
  if (!matched.kg && !isFirst) return isDepotWord(type) && isOnlyOne(type, matched.type?.cells ?? [])
  if ([type, id, name].some(isDepotWord)) return true
  // Alone, D may stand for "delivery". The benchmark's files set it against C for "customer".
  if (/^d$/i.test(textOf(type)) && matched.type?.cells.some((cell) => /^c$/i.test(textOf(cell)))) return true
  const number = withoutZeroFraction(textOf(id))
  const numberedZero = isFirst && /^d?0+$/i.test(number)
  const numberedFirst = isFirst && /^(\D?0+|1)?$/.test(number) && !isNothing(weight)
  if (numberedFirst && (numberedZero || kg === -1)) return true
  // Routing problems, known by their x and y or their "demand", put the depot first.
  const isProblem = matched.x !== undefined || /demand/.test(matched.kg?.words ?? '')
  const mention = isFirst ? MENTIONS_DEPOT : BEGINS_AS_DEPOT
  const guessed =
    numberedZero ||
    (numberedFirst && isProblem) ||
    [id, name].some((cell) => mention.test(wordsOf(cell))) ||
    (isNothing(weight) && hasOwnDepotWord(row, rows))
  if (guessed) warn('It has no weight and looks like the depot, so it is read as the depot.', matched.kg)
  return guessed
}

/** Whether the first or last row, and no other, says "Depot" in some column, whatever that is called. */
function hasOwnDepotWord(row: Row, rows: Row[]): boolean {
  if (row !== rows[0] && row !== rows.at(-1)) return false
  const isOwn = (i: number): boolean =>
    rows.every((other) => other === row || !isDepotWord(other.cells[i] ?? ''))
  return rows.length > 1 && row.cells.some((cell, i) => isDepotWord(cell) && isOwn(i))
}

/** Under "Depot", a 1 is a yes unless there is also a 2. */
function isDepotFlag(column?: Column): boolean {
  if (!column || !/depot|deposito|warehouse/.test(column.words)) return false
  return column.cells.slice(0, 20).every((cell) => parseYesNo(cell) !== undefined)
}

/** A mark that several rows with weights share is a kind of customer, or the depot that serves them. */
function isOnlyOne(mark: Cell, cells: Cell[]): boolean {
  const first = cells.findIndex((cell) => textOf(cell) === textOf(mark))
  return !cells.some((cell, i) => i > first && textOf(cell) === textOf(mark))
}
