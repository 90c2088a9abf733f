import { drawZone } from './backdrop'
import type { Spot } from './frame'
import type { Pages } from './pages'
import { drawCross, drawDepot, drawFlight, drawRoad } from './shapes'
import { ALERT, STYLES } from './style'

const LABELS = {
  depot: 'Depot',
  truck: 'Truck',
  drone: 'Drone',
  zone: 'No-fly zone',
  unserved: 'Unserved'
}

export type LegendEntry = keyof typeof LABELS

const HEIGHT = 20

/** One line under a map. `note` goes at its right end. */
export function drawLegend(
  pages: Pages,
  shown: Partial<Record<LegendEntry, boolean>>,
  colour: string,
  note: string
): void {
  const { y } = pages.reserve(HEIGHT)
  let x = pages.left
  for (const entry of Object.keys(LABELS) as LegendEntry[]) {
    if (!shown[entry]) continue
    x += drawSymbol(pages, entry, [x, y + 9], colour) + 4
    pages.type.draw({ text: LABELS[entry], style: STYLES.small }, x, y + 4.2)
    x += pages.type.width(LABELS[entry], STYLES.small) + 12
  }
  pages.type.draw({ text: note, style: STYLES.small }, pages.right, y + 4.2, 'right')
}

/** Returns its width. */
function drawSymbol(pages: Pages, entry: LegendEntry, [x, y]: Spot, colour: string): number {
  const at = (across: number, down = 0): Spot => [x + across, y + down]
  switch (entry) {
    case 'depot':
      drawDepot(pages.doc, at(4.5), 4.5)
      return 9
    case 'truck':
      drawRoad(pages.doc, [[at(0), at(18)]], colour, 1.8)
      return 18
    case 'drone':
      drawFlight(pages.doc, [[at(0), at(20)]], colour, 1)
      return 20
    case 'zone':
      drawZone(pages, [at(0, -4), at(14, -4), at(14, 4), at(0, 4)], { x, y: y - 4, width: 14, height: 8 })
      return 14
    case 'unserved':
      drawCross(pages.doc, at(3), ALERT)
      return 6
  }
}
