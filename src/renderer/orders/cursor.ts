/** A cell of the table. The header is row -1. */
export interface Cursor {
  row: number
  column: number
}

const PAGE_ROWS = 10

/** Where a key takes the cursor, as in a spreadsheet. Other keys give nothing. */
export function moved(
  { row, column }: Cursor,
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  rows: number,
  columns: number
): Cursor | undefined {
  const far = ctrlKey || metaKey
  const targets: Record<string, [number, number] | undefined> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [Math.max(0, row - PAGE_ROWS), column],
    PageDown: [row + PAGE_ROWS, column],
    Home: [far ? 0 : row, 0],
    End: [far ? rows : row, columns]
  }
  const target = targets[key]
  return target && { row: clamp(target[0], -1, rows - 1), column: clamp(target[1], 0, columns - 1) }
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value))
}
