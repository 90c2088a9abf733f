import { withWindows, type OrderDetails } from '../../model/day/order'
import { isPickup } from '../cells/labels'
import { isNothing } from '../cells/words'
import { parseYesNo } from '../cells/yes-no'
import { cellsAt, type Column } from '../columns/column'
import type { Layout } from '../columns/header'
import type { Matched } from '../columns/matcher'
import type { ImportContext } from '../import-context'
import { defined } from '../statistics'
import { quote, textOf, type Row } from '../table/table'
import { addressReader } from './address'
import { detailReaders } from './details'
import { cellAt, type RowReader } from './fault'
import { linesOf } from './line-items'
import { loadReader } from './load'
import { markFinder } from './marks'
import { placeReader } from './place'
import { serviceReader } from './service'
import { shapeChecker, splitWeightChecker } from './shape'
import { siteReader, type Site } from './site'
import { isTotalLabel } from './sort'
import { weightReader } from './weight'
import { windowsReader } from './window'

export interface Readers {
  matched: Matched
  site: RowReader<Site>
  /** The id is empty where the row has none, and may be another row's too. */
  order: RowReader<OrderDetails>
}

const MANGLED_ID = /^\d{4}-\d\d-\d\d( \d\d:\d\d)?$|^\d\d?[-. ]+\p{L}{3}$|^\d[.,]\d+E\+\d+$/u

/** Settles each column's units from the values in `data`, which may raise the context's question. */
export function readersFor(
  data: Row[],
  columns: Matched,
  { names, above }: Layout,
  separator: string | undefined,
  context: ImportContext
): Readers {
  const lines = data.flatMap(linesOf)
  const matched: Matched = Object.fromEntries(
    Object.entries(columns).map(([field, column]) => [
      field,
      { ...column, cells: cellsAt(column.index, lines) }
    ])
  )
  const markOf = markFinder(matched, separator, context)
  const checkShape = shapeChecker(data, names.length, separator)
  const checkWeight = splitWeightChecker(data, names, matched, separator)
  const address = addressReader(matched)
  const site = siteReader(placeReader(matched, markOf, context), address, matched, context)
  const kg = weightReader(matched, above, markOf, context)
  const windows = windowsReader(matched, context)
  const serviceMin = serviceReader(matched.service_min, context)
  const marksPickup = pickupMarker(matched.type)
  const details = detailReaders(matched, separator, context)
  const load = loadReader(data, matched, { kg, volume: details.volume }, context)

  return {
    matched,
    site(row, warn) {
      checkShape(row, warn)
      return site(row, warn)
    },
    order(row, warn) {
      checkWeight(row, warn)
      const text = (field: keyof Matched): string | undefined =>
        textOf(cellAt(row, matched[field])) || undefined
      // What any line item needs, its order needs.
      const ofLines = <T>(reader: RowReader<T | undefined>): T[] =>
        defined(linesOf(row).map((line) => reader(line, warn)))
      const notes = ofLines((line) => textOf(cellAt(line, matched.notes))).filter((note) => !isNothing(note))
      const skills = [...new Set(ofLines(details.skills).flat())]
      const id = text('id') ?? ''
      const order: OrderDetails = {
        id: isNothing(id) && !/^n/i.test(id) ? '' : id,
        name: text('name'),
        address: address(row, warn),
        ...load(row, warn),
        ...withWindows(windows(row, warn)),
        serviceMin: serviceMin(row, warn),
        notes: [...new Set(notes)].join('; ') || undefined,
        phone: details.phone(row, warn),
        priority: greatest(ofLines(details.priority)),
        skills: skills.length > 0 ? skills : undefined,
        pickup: marksPickup(text('type') ?? '') || undefined,
        ready: greatest(ofLines(details.ready))
      }
      if (MANGLED_ID.test(id))
        warn(
          `Its id ${quote(id)} looks like one that a spreadsheet turned into a date or rounded.`,
          matched.id
        )
      if (isTotalLabel(id))
        warn('It looks like a total, but has a place and is read as an order.', matched.id)
      if (row.hidden) warn('It is hidden or filtered out in the sheet, and is read all the same.')
      return Object.fromEntries(
        Object.entries(order).filter(([, value]) => value !== undefined)
      ) as OrderDetails
    }
  }
}

function pickupMarker(column?: Column): (type: string) => boolean | undefined {
  if (column && isPickup(column.words)) return parseYesNo
  // Alone, P may stand for "parcel" or "pallet". Route planners set it against D for "delivery".
  const usesLetters = column?.cells.includes('D')
  return (type) => isPickup(type) || (usesLetters && type === 'P')
}

function greatest(numbers: number[]): number | undefined {
  return numbers.length > 0 ? Math.max(...numbers) : undefined
}
