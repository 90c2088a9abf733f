import { utils, write, type BookType, type WorkBook } from '@e965/xlsx'

// Builders of the files that tests and the benchmark read.

export function textFile(...lines: string[]): Uint8Array {
  return Buffer.from(lines.join('\n'))
}

/** A cell is a value, or a SheetJS cell object. `change` adds what cells cannot say, such as merges. */
export function workbookFile(
  sheets: Record<string, unknown[][]>,
  bookType: BookType = 'xlsx',
  change?: (book: WorkBook) => void
): Uint8Array {
  const book = utils.book_new()
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name)
  change?.(book)
  return write(book, { type: 'buffer', bookType, bookSST: true, compression: true })
}
