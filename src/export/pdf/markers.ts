import { distance, type Frame, type Spot } from './frame'
import type { Pages } from './pages'
import { drawDiamond } from './shapes'
import { INK, MUTED, PAPER_WHITE } from './style'

/** A round marker is a stop or a pair; a diamond is a delivery by drone. */
export interface Marker {
  label: string
  shape: 'round' | 'diamond'
  colour: string
  at: Spot
}

export const MARKER_RADIUS = 7
/** Between the centres of two markers that just clear each other. */
export const APART = 2 * MARKER_RADIUS + 1

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))
const TRIES = 150

export function drawMarker({ doc, type }: Pages, { label, shape, colour, at }: Marker): void {
  const round = shape === 'round'
  if (round)
    doc
      .circle(...at, MARKER_RADIUS)
      .lineWidth(0.7)
      .fillAndStroke(colour, PAPER_WHITE)
  else drawDiamond(doc, at, MARKER_RADIUS + 0.5, colour)
  const size = Math.min(round ? 7.8 : 7.2, (round ? 18 : 11) / label.length)
  const style = { size, bold: true, colour: round ? PAPER_WHITE : INK }
  type.draw({ text: label, style }, at[0], at[1] - 0.64 * size, 'centre')
}

/**
 * No marker covers another, nor a `reserved` spot. One that would is moved aside, with a line to its true place;
 * where there is no room nearby, a dot is all that it gets.
 */
export function drawMarkers(pages: Pages, frame: Frame, markers: readonly Marker[], reserved: Spot[]): void {
  const { doc } = pages
  const taken = [...reserved]
  const isFree = (spot: Spot): boolean =>
    frame.contains(spot, MARKER_RADIUS + 1) && taken.every((other) => distance(spot, other) >= APART)
  const take = (spot: Spot | undefined): Spot | undefined => {
    if (spot) taken.push(spot)
    return spot
  }
  const inPlace = markers.map(({ at }) => (isFree(at) ? take(at) : undefined))
  const spots = markers.map(({ at }, i) => inPlace[i] ?? take(spiral(at).find(isFree)))

  for (const [i, { at }] of markers.entries()) {
    if (inPlace[i]) continue
    doc.moveTo(...at).lineTo(...(spots[i] ?? at))
    doc.lineWidth(0.5).stroke(MUTED)
    doc.circle(...at, 1.3).fill(INK)
  }
  for (const [i, at] of spots.entries()) if (at) drawMarker(pages, { ...markers[i], at })
}

/** Spots spread evenly around a centre, nearest first. */
function spiral([x, y]: Spot): Spot[] {
  return Array.from({ length: TRIES }, (_, i) => {
    const reach = MARKER_RADIUS + 3 + 3.5 * Math.sqrt(i)
    return [x + reach * Math.cos(i * GOLDEN_ANGLE), y + reach * Math.sin(i * GOLDEN_ANGLE)]
  })
}
