import { expect, test } from 'vitest'
import { readZones } from './zones'

const RING = [
  [-51.2, -30],
  [-51.1, -30, 12],
  [-51.1, -29.9],
  [-51.2, -30]
]
const CORNERS = [
  { lat: -30, lon: -51.2 },
  { lat: -30, lon: -51.1 },
  { lat: -29.9, lon: -51.1 }
]
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates })
const feature = (geometry, properties = null) => ({ type: 'Feature', geometry, properties })
const collection = (...features) => ({ type: 'FeatureCollection', features })
const read = (value) => readZones(Buffer.from(`\ufeff${JSON.stringify(value)}`), 'z.geojson')

test('every outline becomes a named zone, longitude first and with its holes closed', () => {
  const zones = read(
    collection(
      feature(polygon(RING, RING), { NAME: 'Airport' }),
      feature(null),
      feature({
        type: 'GeometryCollection',
        geometries: [{ type: 'MultiPolygon', coordinates: [[RING], [RING.slice(0, 3)]] }]
      })
    )
  )
  expect(zones).toEqual(['Airport', 'Zone 2', 'Zone 3'].map((name) => ({ name, corners: CORNERS })))
})

test.each([
  [[1, 2], 'It is not GeoJSON'],
  [collection(), 'It has no polygons'],
  [
    collection(feature(polygon(RING)), feature({ type: 'Point', coordinates: [1, 2] })),
    'Feature 2 is a Point'
  ],
  [polygon([[480000, 6680000], ...RING]), 'It has the corner [480000, 6680000]'],
  [polygon([RING[0], RING[1], RING[0]]), 'It has a polygon of fewer than three corners'],
  [polygon(...RING), 'It has coordinates that are not rings'],
  [collection(...Array(501).fill(feature(polygon(RING)))), 'It has 501 polygons']
])('refusal %#', (value, message) => expect(() => read(value)).toThrow(`z.geojson: ${message}`))
