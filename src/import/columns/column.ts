import { isNothing, wordsOf } from '../cells/words'
import { most } from '../statistics'
import { quote, textOf, type Cell, type Row } from '../table/table'
import { headerWords, isAmbiguous, isInGlossary } from './translate'

export interface Column {
  index: number
  header: string
  /** The header's words, translated where the glossary has them. */
  words: string
  /** Without the empty ones. */
  cells: Cell[]
}

export function columnsOf(names: string[], rows: Row[]): Column[] {
  const width = Math.max(names.length, ...rows.map(({ cells }) => cells.length))
  return Array.from({ length: width }, (_, index) => {
    const header = names[index] ?? ''
    const cells = cellsAt(index, rows)
    return { index, header, words: wordsAbove(header, cells, names), cells }
  })
}

/** "Van" and "Tot" are translated only above times of day, and "Via" and "Cap" only beside another translated name. */
function wordsAbove(header: string, cells: Cell[], names: string[]): string {
  const words = headerWords(header)
  if (!isAmbiguous(header) || !/^[a-z]{2,4}\.?$/i.test(header)) return words
  const isMeant = /^time (start|end)$/.test(words)
    ? most(cells, (cell) => /\d:\d|^\d\d?\.[0134][05]$/.test(textOf(cell)))
    : names.some((other) => other !== header && isInGlossary(other))
  return isMeant ? words : wordsOf(header)
}

export function cellsAt(index: number, rows: Row[]): Cell[] {
  return rows.map(({ cells }) => cells[index]).filter((cell) => !isNothing(cell))
}

export function labelOf({ header, index }: Column): string {
  return header ? quote(header) : `column ${index + 1}`
}

/** The label with a value from the column, for a planner who has to choose. */
export function exampleOf(column: Column): string {
  return `${labelOf(column).replace(/^c/, 'C')}, as in ${quote(column.cells[0]).slice(1, -1)}`
}

/** Enough cells to judge by, from all over the column. */
export function sampleOf({ cells }: Column): Cell[] {
  const step = Math.ceil(cells.length / 200)
  return cells.filter((_, i) => i % step === 0)
}
