import { ADDRESS_PARTS } from '../../contract/importing'
import { withoutZeroFraction } from '../cells/number'
import { isNothing } from '../cells/words'
import type { Column } from '../columns/column'
import type { Matched } from '../columns/matcher'
import { defined } from '../statistics'
import { textOf } from '../table/table'
import { cellAt, type RowReader } from './fault'

/** Joins the parts of an address in the order of their columns, which follows the custom of the file's country. A postcode alone is no address. */
export function addressReader(matched: Matched): RowReader<string | undefined> {
  const inOrder = (columns: (Column | undefined)[]): Column[] =>
    defined(columns).sort((a, b) => a.index - b.index)
  const street = inOrder([matched.address, matched.house_number])
  const rest = inOrder(ADDRESS_PARTS.map((field) => matched[field])).filter((part) => !street.includes(part))
  return (row) => {
    const textsIn = (columns: Column[]): string[] =>
      columns
        .map((column) => withoutZeroFraction(textOf(cellAt(row, column)).replace(/^'(?=\d)/, '')))
        .filter((text) => !isNothing(text))
    const line = textsIn(street).join(' ')
    if (!line && textsIn(defined([matched.city, matched.district, matched.address2])).length === 0)
      return undefined
    // A whole address often has its city and postcode in columns of their own as well.
    const said = line.split(',').slice(1).join()
    return (
      [line, ...textsIn(rest).filter((text) => !said.includes(text))].filter(Boolean).join(', ') || undefined
    )
  }
}
