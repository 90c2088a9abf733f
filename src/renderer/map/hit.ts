import L from 'leaflet'
import type { Point } from '../../model/place'
import type { Viewport } from './projection'
import type { Marker, Scene } from './scene'

export type Hit =
  | { kind: 'door'; markers: Marker[] }
  | { kind: 'depot' }
  /** `leg` is the index of the stop that a truck's leg ends at. A flight has none. */
  | { kind: 'route'; route: number; leg?: number }

const MARKER_REACH_PX = 11
const LINE_REACH_PX = 6

/** What is under the pointer: a marker rather than a line, and the nearest of its kind. */
export function hitAt(scene: Scene, viewport: Viewport, pointer: L.Point): Hit | undefined {
  const onScreen = (point: Point): L.Point => L.point(viewport.toScreen(point))
  const distance = (point: Point): number => pointer.distanceTo(onScreen(point))
  const marker = nearest(scene.markers, ({ at }) => distance(at), MARKER_REACH_PX)
  if (marker) {
    const atDoor = scene.markers.filter(({ at }) => at.x === marker.at.x && at.y === marker.at.y)
    return { kind: 'door', markers: atDoor }
  }
  if (scene.depot && distance(scene.depot) < MARKER_REACH_PX) return { kind: 'depot' }

  const toLine = (points: Point[]): number =>
    points.reduce((least, point, i) => {
      const previous = points[Math.max(0, i - 1)]
      return Math.min(least, L.LineUtil.pointToSegmentDistance(pointer, onScreen(previous), onScreen(point)))
    }, Infinity)
  const lines = scene.tracks.flatMap(({ legs, flights }, route) =>
    [...legs, ...flights].map((points, i) => ({ route, points, leg: i < legs.length ? i : undefined }))
  )
  const line = nearest(lines, ({ points }) => toLine(points), LINE_REACH_PX)
  return line && { kind: 'route', route: line.route, leg: line.leg }
}

function nearest<T>(items: readonly T[], distanceTo: (item: T) => number, reach: number): T | undefined {
  let best: T | undefined
  for (const item of items) {
    const distance = distanceTo(item)
    if (distance < reach) [best, reach] = [item, distance]
  }
  return best
}
