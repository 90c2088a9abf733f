import { kmBetween } from '../../model/day/distance'
import { idDispenser } from '../../model/day/ids'
import type { Preview, Reading, RowProblem } from '../../contract/importing'
import { isPlaced, type Order, type OrderDetails, type UnplacedOrder } from '../../model/day/order'
import { placeKey, placeOf } from '../../model/day/place'
import type { ImportContext } from '../import-context'
import { quote, type Row } from '../table/table'
import { SAME_DEPOT_KM, isDepot } from './depot'
import { Fault, type Warn } from './fault'
import { strayFinder } from './outliers'
import { moveTo, placeColumns } from './place'
import type { Readers } from './readers'
import { placeAt, type Site } from './site'

export interface ReadRows extends Reading, Pick<Preview, 'pending'> {
  depotRows: number[]
  unplacedRows: number[]
}

interface SitedRow {
  row: Row
  site: Site
}

interface OrderRow extends SitedRow {
  details: OrderDetails
}

/** Makes every row an order, an unplaced order, the depot or an error. */
export function readRows(data: Row[], readers: Readers, context: ImportContext): ReadRows {
  const problems: RowProblem[] = []
  const reporter =
    (row: Row, severity: RowProblem['severity'] = 'warning'): Warn =>
    (message, column, fix) =>
      problems.push({
        row: row.number,
        severity,
        message,
        ...(column && { column: column.index }),
        ...(fix && { fix })
      })
  const rows: OrderRow[] = []
  const depots: SitedRow[] = []

  for (const row of data) {
    const [warn, before] = [reporter(row), problems.length]
    try {
      const site = readers.site(row, warn)
      if (!isDepot(row, data, readers.matched, warn))
        rows.push({ row, site, details: readers.order(row, warn) })
      else if (depots.length === 0 || isSameSite(site, depots[0].site, SAME_DEPOT_KM))
        depots.push({ row, site })
      else
        throw new Fault(
          `It is a second depot. Every route starts and ends at the one in row ${depots[0].row.number}.`
        )
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      problems.length = before
      reporter(row, 'error')(error.message, error.column, error.fix)
    }
  }
  const depot = depots.at(0)
  const sited = depot ? [depot, ...rows] : rows
  giveIds(rows, readers, reporter)
  warnOfStrays(sited, readers, context, reporter)
  const orders = rows.map(orderOf)
  const depotPlace = depot && placeAt(depot.site)
  return {
    depot: depotPlace ? placeOf(depotPlace) : null,
    depotRows: depots.map(({ row }) => row.number),
    depotDoubt: depot && doubtAbout(depot.site),
    orders: orders.filter(isPlaced),
    unplaced: orders.flatMap((order) => (isPlaced(order) ? [] : order)),
    unplacedRows: rows.filter(({ site }) => !placeAt(site)).map(({ row }) => row.number),
    // The depot comes first and alone, since an address that fits several places is taken for the one nearest it.
    pending: [pendingIn(depots), pendingIn(rows)].find(({ length }) => length > 0) ?? [],
    problems: [...problems, ...sited.flatMap((each) => addressProblem(each, readers) ?? [])]
  }
}

function isSameSite(a: Site, b: Site, withinKm = 0): boolean {
  const [one, other] = [placeAt(a), placeAt(b)]
  if (one && other) return placeKey(one) === placeKey(other) || kmBetween(one, other) < withinKm
  return 'address' in a && 'address' in b && a.address === b.address
}

function orderOf({ site, details }: OrderRow): Order | UnplacedOrder {
  if ('coordinates' in site) return { ...details, ...site.coordinates }
  const { place, missing = 'It has not been looked up.' } = site.finding ?? {}
  return place ? { ...details, ...place } : { ...details, address: site.address, missing }
}

function doubtAbout(site: Site): Reading['depotDoubt'] {
  if (!('address' in site)) return undefined
  const { place, missing } = site.finding ?? {}
  const reason = missing ? `Its address was not found. ${missing}` : place?.doubt
  return reason ? { address: site.address, reason } : undefined
}

function pendingIn(rows: SitedRow[]): string[] {
  return [...new Set(rows.flatMap(({ site }) => ('address' in site && !site.finding ? site.address : [])))]
}

function addressProblem({ row, site }: SitedRow, { matched }: Readers): RowProblem | undefined {
  const { place, missing } = ('address' in site && site.finding) || {}
  const about = { row: row.number, column: matched.address?.index, needsReview: true } as const
  if (missing) return { ...about, severity: 'error', message: `Its address was not found. ${missing}` }
  if (place?.doubt) return { ...about, severity: 'warning', message: `Its place is doubtful. ${place.doubt}` }
  return undefined
}

function giveIds(rows: OrderRow[], { matched }: Readers, reporter: (row: Row) => Warn): void {
  const dispense = idDispenser(
    [],
    rows.map(({ details }) => details.id)
  )
  const firsts = new Map<string, OrderRow>()
  for (const each of rows.filter(({ details }) => details.id)) {
    const { id } = each.details
    const first = firsts.get(id)
    each.details.id = dispense(id)
    if (first) {
      const where = isSameSite(first.site, each.site) ? 'the same' : 'another'
      const message = `Its id ${quote(id)} is also in row ${first.row.number}, at ${where} place. It is kept as ${quote(each.details.id)}.`
      reporter(each.row)(message, matched.id)
    } else firsts.set(id, each)
  }
  for (const { row, details } of rows.filter(({ details }) => !details.id)) {
    details.id = dispense(`row-${row.number}`)
    if (firsts.size > 0) reporter(row)(`It has no id, and is kept as ${quote(details.id)}.`, matched.id)
  }
}

/** Coordinates far from the rest get a warning. A place that was looked up there is doubtful, unless it was confirmed. */
function warnOfStrays(
  rows: SitedRow[],
  { matched }: Readers,
  context: ImportContext,
  reporter: (row: Row) => Warn
): void {
  const strayOf = strayFinder(rows.flatMap(({ site }) => placeAt(site) ?? []))
  for (const { row, site } of rows) {
    const place = placeAt(site)
    const { message, mend } = (place && strayOf(place)) ?? {}
    if (!message) continue
    if ('coordinates' in site)
      reporter(row)(
        message,
        placeColumns(matched)[0],
        mend && moveTo(mend.place, mend.label, row, matched, context)
      )
    else if (site.finding?.place && site.finding.place.located !== 'remembered')
      site.finding = { place: { doubt: message, ...site.finding.place } }
  }
}
