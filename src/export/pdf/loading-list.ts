import { formatCount, formatLoad } from '../../display/format'
import type { Order } from '../../model/day/order'
import type { RouteSchedule } from '../../model/plan/scheduled'
import { loadingsOf, type Parcel } from '../loading'
import { parcelOf } from '../wording'
import type { Pages } from './pages'
import { MUTED, STYLES, type Style } from './style'
import { heightOf, type Line } from './typesetter'

const MOST_COLUMNS = 3
const GAP = 14
/** About three parcels. A shorter list stays in one column, so that no one reads it across. */
const SHORTEST_COLUMN = 35
const TICK_BOX = 7
/** Where a parcel's stop or flight begins in its column, and where its order does. */
const LABEL_AT = 11
const ORDER_AT = 30
const SPACE = 6
/** An id wraps beyond this width. A name gets this much if it needs it, and may be cut: the rows print it whole. */
const WIDEST = { id: 130, name: 70 }
const MOST_ID_LINES = 3
const TEXT = { ...STYLES.body, size: 8 }

/** For each trip, the parcels in the order that they go aboard, with a box to tick for each. */
export function drawLoadingLists(pages: Pages, route: RouteSchedule): void {
  const loadings = loadingsOf(route)
  const layout = layoutOf(
    pages,
    loadings.flatMap(({ truck, drone }) => [...truck, ...drone])
  )
  for (const { trip, loadKg, truck, drone, pickups } of loadings) {
    const title = route.trips.length > 1 ? `Loading list for trip ${trip}` : 'Loading list'
    pages.y += 10
    pages.keepTogether(64)
    pages.write({ text: `${title}: ${formatLoad(loadKg)}`, style: STYLES.heading })
    drawParcels(pages, layout, 'For the truck, by stop: load the last stop first', truck)
    drawParcels(pages, layout, 'For the drone, by flight: keep these apart, within reach', drone)
    const kg = formatLoad(pickups.reduce((sum, order) => sum + order.kg, 0))
    if (pickups.length > 0)
      pages.write({
        text: `${formatCount(pickups.length, 'pickup')} will need room: ${kg}.`,
        style: STYLES.small
      })
  }
}

interface Layout {
  columns: number
  /** Of one column, and of the ids and the names in it. */
  width: number
  idWidth: number
  nameWidth: number
}

/** As many columns as leave room for the ids, the names and the weights. */
function layoutOf({ type, width: pageWidth }: Pages, parcels: readonly Parcel[]): Layout {
  const widest = (textOf: (order: Order) => string, style: Style): number =>
    SPACE + parcels.reduce((most, { order }) => Math.max(most, type.width(textOf(order), style)), 0)
  const idWidth = Math.min(
    WIDEST.id,
    widest(({ id }) => id, TEXT)
  )
  const others = ORDER_AT + idWidth + widest(weightOf, STYLES.small)
  const needed = others + Math.min(WIDEST.name, widest(({ name = '' }) => name, TEXT) + TEXT.size)
  const columns = Math.max(1, Math.min(MOST_COLUMNS, Math.floor((pageWidth + GAP) / (needed + GAP))))
  const width = (pageWidth + GAP) / columns - GAP
  return { columns, width, idWidth, nameWidth: width - others }
}

const weightOf = (order: Order): string => parcelOf(order).replace(', volume', ', vol.')

interface Entry extends Parcel {
  idLines: Line[]
  height: number
}

/** The list runs down one column and then the next, as far as the page allows. */
function drawParcels(pages: Pages, layout: Layout, title: string, parcels: readonly Parcel[]): void {
  if (parcels.length === 0) return
  const { columns, width, idWidth } = layout
  const entries = parcels.map((parcel): Entry => {
    const lines = pages.type.wrap({ text: parcel.order.id, style: TEXT }, idWidth - SPACE / 2)
    const idLines = lines.slice(0, MOST_ID_LINES)
    if (lines.length > MOST_ID_LINES) idLines[MOST_ID_LINES - 1].text += '…'
    return { ...parcel, idLines, height: Math.max(TEXT.size, heightOf(idLines)) + 1.5 }
  })
  pages.y += 3
  pages.keepTogether(44)
  pages.write({ text: title, style: STYLES.label })
  pages.rule(pages.y + 1)
  pages.y += 4
  while (entries.length > 0) {
    const even = Math.max(SHORTEST_COLUMN, entries.reduce((sum, { height }) => sum + height, 0) / columns)
    let bottom = pages.y
    for (let column = 0; column < columns; column++) {
      let used = 0
      while (entries.length > 0 && used < even - 0.01 && used + entries[0].height <= pages.room) {
        const [entry] = entries.splice(0, 1)
        drawEntry(pages, layout, entry, pages.left + column * (width + GAP), pages.y + used)
        used += entry.height
      }
      bottom = Math.max(bottom, pages.y + used)
    }
    pages.y = bottom
    if (entries.length > 0) pages.turn()
  }
}

function drawEntry(
  { doc, type }: Pages,
  { width, idWidth, nameWidth }: Layout,
  { label, order, idLines }: Entry,
  x: number,
  y: number
): void {
  doc
    .rect(x, y + 1.5, TICK_BOX, TICK_BOX)
    .lineWidth(0.5)
    .stroke(MUTED)
  type.draw({ text: label, style: { ...TEXT, bold: true } }, x + LABEL_AT, y)
  type.drawLines(idLines, x + ORDER_AT, y)
  type.draw({ text: order.name ?? '', style: TEXT }, x + ORDER_AT + idWidth, y, 'left', nameWidth)
  type.draw({ text: weightOf(order), style: STYLES.small }, x + width, y + 0.5, 'right')
}
