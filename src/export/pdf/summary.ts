import { pairColour } from '../../display/colours'
import {
  energyTitle,
  formatClock,
  formatCo2,
  formatCost,
  formatCostWithin,
  formatCount,
  formatDuration,
  formatEnergy,
  formatNumber,
  formatWindows
} from '../../display/format'
import { toShown, units } from '../../display/units'
import { isPlaced } from '../../model/day/order'
import type { RouteSchedule } from '../../model/plan/scheduled'
import type { Dispatch } from '../dispatch'
import { totalsOf, type Totals } from '../totals'
import { backLabel, droneOnlyWarnings, whereIs } from '../wording'
import { cell, drawCautions, drawFigures, drawHeading, inColumn } from './blocks'
import type { Maps } from './maps'
import { MARKER_RADIUS, drawMarker } from './markers'
import { drawOverviewMap } from './overview-map'
import type { Pages } from './pages'
import { STYLES } from './style'
import { drawTable, type Column, type Row } from './table'

const unservedColumns = (): Column[] => [
  { title: 'Order', fit: [38, 124] },
  { title: 'Deliver to' },
  { title: units().weight, fit: [34, 66], align: 'right' },
  { title: 'Why' },
  { title: 'What would help', fit: [80, 130] }
]

export async function drawSummary(pages: Pages, maps: Maps, dispatch: Dispatch): Promise<void> {
  const { name, problem, schedule, unserved, cautions } = dispatch
  const { parameters } = problem
  const { routes } = schedule
  const { departure, orders, flights } = totalsOf(routes)
  const together = routes.every((route) => route.departure === departure)
  const leaving = `leaving ${together ? 'at' : 'from'} ${formatClock(departure, parameters)}`
  pages.beginSection('Summary')
  pages.write({ text: name, style: STYLES.title })
  pages.write({
    text: `Route sheets for ${formatCount(routes.length, 'pair')}, ${leaving}`,
    style: STYLES.quiet
  })
  drawFigures(pages, [
    ['Orders served', `${formatNumber(orders)} of ${formatNumber(orders + unserved.length)}`],
    ['By drone', formatNumber(flights)],
    ['Cost', formatCost(schedule.cost)],
    ['Time', formatDuration(schedule.time)],
    [`All ${backLabel(...routes).toLowerCase()}`, formatClock(schedule.back, parameters)],
    parameters.day.energy === 'load' && ['Energy', formatEnergy(schedule.energy)],
    ['Emissions, estimated', formatCo2(schedule.co2)]
  ])
  const warning = `${formatCount(unserved.length, 'order')} cannot be served: see “Unserved orders” below.`
  drawCautions(pages, [
    ...cautions,
    ...droneOnlyWarnings(dispatch),
    ...(unserved.length > 0 ? [warning] : [])
  ])
  await drawOverviewMap(pages, maps, dispatch, overviewHeight(pages, dispatch))
  if (routes.length > 0) drawPairs(pages, dispatch)
  if (unserved.length === 0) return
  drawHeading(pages, 'Unserved orders')
  drawTable(pages, unservedColumns(), unserved.map(unservedRow))
}

/** The map gives way to the tables when that keeps the summary to one page. */
function overviewHeight(pages: Pages, { schedule, unserved }: Dispatch): number {
  const tables =
    45 + 20 * (schedule.routes.length + 1) + (unserved.length > 0 ? 75 + 45 * unserved.length : 0)
  const spare = pages.room - tables
  return spare < 250 ? 400 : Math.min(spare, 440)
}

/** A column is left out when it would say nothing of this day. */
function drawPairs(pages: Pages, { problem: { parameters }, schedule: { routes } }: Dispatch): void {
  const { weight, distance } = units()
  const all = totalsOf(routes)
  const clock = (hours: number): string => formatClock(hours, parameters)
  const figures: [title: string, textOf: (totals: Totals) => string, shown?: boolean][] = [
    ['Trips', ({ trips }) => formatNumber(trips), all.trips > routes.length],
    ['Stops', ({ stops }) => formatNumber(stops)],
    ['Orders', ({ orders }) => formatNumber(orders)],
    ['By drone', ({ flights }) => formatNumber(flights), all.flights > 0],
    [`Load, ${weight}`, ({ loadKg }) => inColumn(toShown(loadKg, 'kg'), 1)],
    [`Truck ${distance}`, ({ truckKm }) => inColumn(toShown(truckKm, 'km'), 1)],
    [`Drone ${distance}`, ({ droneKm }) => inColumn(toShown(droneKm, 'km'), 1), all.flights > 0],
    ['Cost', ({ cost }) => formatCostWithin(cost, all.cost)],
    [energyTitle(parameters), ({ energy }) => formatEnergy(energy, parameters.day.energy)],
    [
      'Leave',
      ({ departure }) => clock(departure),
      routes.some(({ departure }) => departure !== all.departure)
    ],
    [backLabel(...routes), ({ back }) => clock(back)]
  ]
  const shown = figures.filter(([, , isShown = true]) => isShown)
  const textsOf = (totals: Totals): string[] => shown.map(([, textOf]) => textOf(totals))
  const isNamed = routes.some(({ vehicle }) => vehicle.name !== undefined)
  const size = shown.length > 9 || isNamed ? 8 : STYLES.body.size
  const rowOf = (route: RouteSchedule): Row => ({
    cells: [
      [],
      ...[route.vehicle.name, ...textsOf(totalsOf([route]))].map((text) =>
        cell({ ...STYLES.body, size }, text)
      )
    ],
    drawFirst: ({ x, y }) =>
      drawMarker(pages, {
        label: String(route.pair),
        shape: 'round',
        colour: pairColour(route.pair - 1),
        at: [x + 4 + MARKER_RADIUS, y + 9.5]
      })
  })
  const total = ['Total', '', ...textsOf(all)].map((text) => cell({ ...STYLES.strong, size }, text))
  const columns: Column[] = [
    { title: 'Pair', fit: [24, 34] },
    { title: isNamed ? 'Vehicle' : '' },
    ...shown.map(([title]): Column => {
      const least = pages.type.width(title, STYLES.label) + (isNamed ? 5 : 20)
      return { title, fit: [Math.max(least, isNamed ? 0 : 46), 76], align: 'right' }
    })
  ]
  drawTable(pages, columns, [...routes.map(rowOf), { cells: total, shaded: true }])
}

function unservedRow({ order, reason, remedy }: Dispatch['unserved'][number]): Row {
  return {
    cells: [
      cell(STYLES.body, order.id),
      [
        ...cell(STYLES.strong, order.name),
        ...cell(STYLES.body, isPlaced(order) ? whereIs(order) : order.address),
        ...cell(
          STYLES.quiet,
          order.window && `Window ${formatWindows(order)}`,
          order.phone && `Tel. ${order.phone}`
        )
      ],
      cell(STYLES.body, formatNumber(toShown(order.kg, 'kg'), 2)),
      cell(STYLES.body, reason),
      cell(STYLES.body, remedy)
    ]
  }
}
