import { declutter } from './declutter'
import { paintTrack, paintZone, type Brush } from './paint-lines'
import { BADGE_RADIUS, paintBadge, paintDepot, paintMarker, paintRing } from './paint-markers'
import type { Marker, Scene } from './scene'

export interface Highlight {
  /** The pair that is singled out. */
  route?: number
  order?: string
}

const FADED = 0.16
/** With more markers than this on screen, lines and dots are drawn fine. */
const CROWD = 350
/** Numbers on fewer than this share of the stops would be noise, so that none are shown. */
const LEAST_NUMBERED = 0.4

export function paintScene(brush: Brush, scene: Scene, { route, order }: Highlight = {}): void {
  const { context, viewport } = brush
  const markers = scene.markers
    .map(({ order, kind, route, number, at }): Marker => ({
      order,
      kind,
      route,
      number,
      at: viewport.toScreen(at)
    }))
    .filter(({ at }) => viewport.shows(at))
  const inFront = (marker: Marker): boolean => route === undefined || (marker.route ?? route) === route
  const front = markers.filter(inFront)
  for (const zone of scene.zones) paintZone(brush, zone)

  if (route !== undefined) {
    context.globalAlpha = FADED
    for (const [index, track] of scene.tracks.entries())
      if (index !== route) paintTrack(brush, track, index, markers.length > CROWD)
    for (const marker of markers) if (!inFront(marker)) paintMarker(brush, marker, markers.length > CROWD)
    context.globalAlpha = 1
  }

  const fine = front.length > CROWD
  for (const [index, track] of scene.tracks.entries())
    if ((route ?? index) === index) paintTrack(brush, track, index, fine)
  for (const marker of front) if (marker.kind !== 'unserved') paintMarker(brush, marker, fine)
  if (!fine) for (const marker of numbered(front)) paintBadge(brush, marker)
  for (const marker of front) if (marker.kind === 'unserved') paintMarker(brush, marker, fine)
  if (scene.depot) paintDepot(brush, viewport.toScreen(scene.depot))

  for (const marker of markers.filter((marker) => marker.order.id === order)) {
    paintRing(brush, marker.at)
    if (marker.kind === 'stop') paintBadge(brush, marker)
  }
}

function numbered(markers: Marker[]): Marker[] {
  const stops = markers.filter(({ kind }) => kind === 'stop')
  const spaced = declutter(stops, 2 * BADGE_RADIUS + 2)
  return spaced.length >= LEAST_NUMBERED * stops.length || spaced.length < 20 ? spaced : []
}
