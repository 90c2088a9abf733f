import { formatClock, formatKm, formatLoad, formatNumber } from '../../display/format'
import { pairTitle } from '../../display/pair'
import { pairColour } from '../../display/colours'
import type { RouteSchedule } from '../../model/plan/scheduled'
import type { Dispatch } from '../dispatch'
import { haltsOf, type Halt } from '../steps'
import { totalsOf } from '../totals'
import { backLabel } from '../wording'
import { drawCautions, drawFigures, drawHeading, type Figure } from './blocks'
import { drawLoadingLists } from './loading-list'
import type { Maps } from './maps'
import { drawNavigationCodes } from './navigation'
import type { Pages } from './pages'
import { PairMaps, type Stretch } from './pair-maps'
import { RouteRows, routeColumns } from './route-rows'
import { STYLES } from './style'
import { drawTable } from './table'

/** The pages that one driver takes along. */
export async function drawPair(
  pages: Pages,
  maps: Maps,
  dispatch: Dispatch,
  route: RouteSchedule
): Promise<void> {
  pages.beginSection(`Pair ${route.pair}`)
  drawTitle(pages, dispatch, route)
  drawFigures(pages, headlineOf(route, dispatch))
  drawCautions(pages, dispatch.cautions)
  const pairMaps = new PairMaps(pages, maps, dispatch, route)
  const rows = new RouteRows(pages, dispatch, route)
  const halts = haltsOf(route)
  const drawHalts = (some: Halt[]): void => {
    drawNavigationCodes(pages, dispatch.problem, some)
    drawTable(
      pages,
      routeColumns(),
      some.flatMap((halt) => rows.of(halt))
    )
  }
  await pairMaps.drawWhole()
  if (pairMaps.closeUps.length === 0) drawHalts(halts)
  for (const stretch of pairMaps.closeUps) {
    const { first, last } = stretch
    drawHeading(
      pages,
      first < last ? `Stops ${first} to ${last}` : `Stop ${first}`,
      pairMaps.heightOf(stretch)
    )
    await pairMaps.drawCloseUp(stretch)
    drawHalts(haltsIn(halts, stretch))
  }
  drawLoadingLists(pages, route)
}

/** The first stretch begins at the depot, and each runs on until the next begins. */
function haltsIn(halts: Halt[], { first, last }: Stretch): Halt[] {
  const indexOf = (visit: number): number => halts.findIndex(([step]) => step.visit === visit)
  const end = indexOf(last + 1)
  return halts.slice(first === 1 ? 0 : indexOf(first), end < 0 ? undefined : end)
}

function headlineOf(route: RouteSchedule, { problem: { parameters } }: Dispatch): Figure[] {
  const { departure, back, loadKg, trips, orders, stops, truckKm, flights, droneKm } = totalsOf([route])
  return [
    ['Leave', formatClock(departure, parameters)],
    [backLabel(route), formatClock(back, parameters)],
    trips > 1 && ['Trips', formatNumber(trips)],
    ['Load', formatLoad(loadKg)],
    ['Orders', formatNumber(orders)],
    ['Stops', formatNumber(stops)],
    ['Truck', formatKm(truckKm)],
    flights > 0 && ['Flights', formatNumber(flights)],
    flights > 0 && ['Drone', formatKm(droneKm)]
  ]
}

function drawTitle(pages: Pages, { name, pair, schedule }: Dispatch, route: RouteSchedule): void {
  const { doc, type, right } = pages
  const { x, y } = pages.reserve(38)
  const width = pages.width - 220
  // Numbers can have gaps after planning again, and "Pair 5 of 3" would puzzle a driver.
  const isCounted = pair === undefined && schedule.routes.every((each, index) => each.pair === index + 1)
  const title = pairTitle(route, isCounted ? schedule.routes.length : undefined)
  const size = Math.max(11, STYLES.title.size * Math.min(1, (width - 24) / type.width(title, STYLES.title)))
  doc.roundedRect(x, y + 4, 6, 32, 2).fill(pairColour(route.pair - 1))
  type.draw(
    { text: title, style: { ...STYLES.title, size } },
    x + 14,
    y + STYLES.title.size - size,
    'left',
    width
  )
  type.draw({ text: name, style: STYLES.quiet }, x + 14, y + 25, 'left', width)
  for (const [label, from, to] of [
    ['Driver', 200, 80],
    ['Truck', 70, 0]
  ] as const) {
    type.draw({ text: label, style: STYLES.small }, right - from, y + 25)
    doc
      .moveTo(right - from, y + 24)
      .lineTo(right - to, y + 24)
      .lineWidth(0.4)
      .stroke(STYLES.small.colour)
  }
}
