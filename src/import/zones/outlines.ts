import { formatMetres, formatNumber } from '../../display/format'
import { cornersAround } from '../../model/day/circle'
import { placeKey, toPoint, type LatLon, type Place } from '../../model/day/place'
import { LIMITS } from '../../model/limits'
import { Refusal } from '../../model/refusal'
import { fieldsOf, listOf, textOf, type Fields } from '../loose'

export interface Outline {
  corners: Place[]
  /** Whether the file gave an area, and not just a point or a line. */
  isArea: boolean
  /** What was not understood, and what is closed in its place. */
  doubt?: string
  layer?: unknown
}

/** How much is closed around what has no area of its own. */
const MARGIN_KM = 0.5
const LEAST_RADIUS_M = 50
const formatMargin = (): string => formatMetres(1000 * MARGIN_KM)

/**
 * Refuses a geometry that it cannot place, since nothing could be closed in its stead. `radius` is what the
 * feature's own fields give, for points that have none.
 */
export function outlinesOf(geometries: Fields[], subject: string, radius: string): Outline[] {
  // A bare point beside an area is where a map puts the area's label.
  const hasPolygon = geometries.some(({ type }) => type === 'Polygon' || type === 'MultiPolygon')
  return geometries
    .filter(({ type, extent }) => !(hasPolygon && type === 'Point' && !extent))
    .flatMap((geometry) =>
      shapesOf(geometry, subject, radius).map((shape) => ({ ...shape, layer: geometry.layer }))
    )
}

function shapesOf({ type, coordinates, extent }: Fields, subject: string, radius: string): Outline[] {
  const line = (positions: unknown): LatLon[] => placesOf(positions, subject)
  const polygon = (rings: unknown): Outline => polygonOf(line(listOf(rings)[0]), listOf(rings).length > 1)
  const circle = (centre: LatLon): Outline =>
    extent ? circleOf(centre, fieldsOf(extent)) : pointOf(centre, radius)
  switch (type) {
    case 'Polygon':
      return [polygon(coordinates)]
    case 'MultiPolygon':
      return listOf(coordinates).map(polygon)
    case 'Point':
      return [circle(line([coordinates])[0])]
    case 'MultiPoint':
      return line(coordinates).map(circle)
    case 'LineString':
      return [lineOf(line(coordinates))]
    case 'MultiLineString':
      return listOf(coordinates).map(line).map(lineOf)
    default: {
      const doubt = `Its shape, “${textOf(type)}”, is not known, so a box ${formatMargin()} beyond it is closed.`
      return [{ corners: boxAround(line(positionsIn(coordinates))), isArea: false, doubt }]
    }
  }
}

function polygonOf(ring: LatLon[], hasHoles: boolean): Outline {
  const corners = isClosed(ring) ? ring.slice(0, -1) : ring
  const boxed = (fault: string, isArea: boolean): Outline => ({
    corners: boxAround(ring),
    isArea,
    doubt: `It has ${fault} corners, so a box ${formatMargin()} beyond it is closed.`
  })
  if (new Set(corners.map(placeKey)).size < 3) return boxed('fewer than three', false)
  if (corners.length > LIMITS.zoneCorners) return boxed(`more than ${formatNumber(LIMITS.zoneCorners)}`, true)
  return { corners, isArea: true, doubt: hasHoles ? 'Its holes are closed too.' : undefined }
}

function circleOf(centre: LatLon, { radius, mayBeFeet }: Fields): Outline {
  const km = Number(textOf(radius)) / 1000
  if (!(km > 0 && km <= LIMITS.zoneRadiusKm)) {
    const doubt = `It is a point with no usable radius, so ${formatMargin()} around it is closed.`
    return { corners: cornersAround(centre, MARGIN_KM), isArea: false, doubt }
  }
  const doubt = mayBeFeet ? 'Its radius may be in feet. It is read as metres, which closes more.' : undefined
  return { corners: cornersAround(centre, km), isArea: true, doubt }
}

/** No format says what unit such a radius has. It is mostly metres, but a small one may well be km or miles. */
function pointOf(centre: LatLon, radius: string): Outline {
  return circleOf(centre, Number(radius) >= LEAST_RADIUS_M ? { radius } : {})
}

/** Many files draw an area as a line that returns to its start. */
function lineOf(line: LatLon[]): Outline {
  if (isClosed(line)) return polygonOf(line, false)
  const doubt = `It is a line, so a box ${formatMargin()} beyond it is closed.`
  return { corners: boxAround(line), isArea: false, doubt }
}

function isClosed(line: LatLon[]): boolean {
  return line.length > 1 && placeKey(line[0]) === placeKey(line[line.length - 1])
}

function boxAround(places: LatLon[]): LatLon[] {
  const sides = (key: keyof LatLon, margin: number, limit: number): number[] => {
    const values = Float64Array.from(places, (place) => place[key]).sort()
    return [Math.max(-limit, values[0] - margin), Math.min(limit, values[values.length - 1] + margin)]
  }
  const [first] = places
  const kmPerDegree = toPoint({ lat: first.lat + 1, lon: first.lon + 1 }, first)
  const [south, north] = sides('lat', MARGIN_KM / kmPerDegree.y, 90)
  const [west, east] = sides('lon', MARGIN_KM / kmPerDegree.x, 180)
  return [
    { lat: south, lon: west },
    { lat: south, lon: east },
    { lat: north, lon: east },
    { lat: north, lon: west }
  ]
}

/** The positions in coordinates that are nested as deeply as GeoJSON's ever are, or less. */
function positionsIn(coordinates: unknown, depth = 3): unknown[] {
  const parts = listOf(coordinates)
  if (depth === 0 || !Array.isArray(parts[0])) return [coordinates]
  return parts.flatMap((part) => positionsIn(part, depth - 1))
}

function placesOf(positions: unknown, subject: string): LatLon[] {
  const unreadable = (): Refusal =>
    new Refusal(`${subject} has coordinates that are not rings of [longitude, latitude].`)
  if (listOf(positions).length === 0) throw unreadable()
  return listOf(positions).map((position) => {
    const [lon, lat] = listOf(position)
    if (typeof lon !== 'number' || typeof lat !== 'number' || Number.isNaN(lon + lat)) throw unreadable()
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon }
    const isSwapped = Math.abs(lon) <= 90 && Math.abs(lat) <= 180
    const advice = isSwapped ? 'The two seem to be swapped.' : 'Export it as WGS 84.'
    throw new Refusal(
      `${subject} has the corner [${lon}, ${lat}], which is not [longitude, latitude] in degrees. ${advice}`
    )
  })
}
