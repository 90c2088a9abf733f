import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { toPoint } from '../../model/day/place'
import { toPolygon, touches, zoneSchema } from '../../model/day/zone'
import { readZones } from './read'

const RING = [
  [-51.2, -30],
  [-51.1, -30, 12],
  [-51.1, -29.9],
  [-51.2, -30]
]
const CORNERS = RING.slice(0, 3).map(([lon, lat]) => ({ lat, lon }))
const DEPOT = { lat: -30, lon: -51.2 }
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates })
const circle = (coordinates, radius) => ({
  type: 'Point',
  coordinates,
  extent: { subType: 'Circle', radius }
})
const feature = (geometry, properties = null) => ({ type: 'Feature', geometry, properties })
const collection = (...features) => ({ type: 'FeatureCollection', features })
const published = (geometry, properties = {}) =>
  feature(geometry, { identifier: 'Z1', country: 'BRA', type: 'PROHIBITED', ...properties })

function read(value, places = [DEPOT]) {
  const bytes =
    value instanceof Uint8Array ? value : `\ufeff${typeof value === 'string' ? value : JSON.stringify(value)}`
  const result = readZones(Buffer.from(bytes), 'z', places)
  for (const zone of result.zones) expect(zoneSchema.parse(zone)).toEqual(zone)
  return result
}

/** Whether the zone holds the point so many km east of the depot. */
function closes(zone, km) {
  const point = { x: km, y: 0 }
  return touches(toPolygon(zone, DEPOT), point, point)
}

test('in GeoJSON, every outline becomes a named zone, longitude first and with its holes closed', () => {
  const parts = { type: 'MultiPolygon', coordinates: [[RING], [RING.slice(0, 3)]] }
  const { zones, warnings } = read(
    collection(
      feature(polygon(RING, RING), { NAME: 'Airport', type: 'civil' }),
      feature(null),
      feature({ type: 'GeometryCollection', geometries: [parts] })
    )
  )
  expect(zones).toEqual([
    { name: 'Airport', corners: CORNERS, doubt: 'Its holes are closed too.' },
    { name: 'Zone 2', corners: CORNERS },
    { name: 'Zone 3', corners: CORNERS }
  ])
  expect(warnings[1]).toContain('“Feature 2” has no outline')
})

test('ED-318 gives a zone for each layer, with its terms', () => {
  const layer = { lower: 0, lowerReference: 'AGL', upper: 1500, upperReference: 'AMSL', uom: 'ft' }
  const geometries = [
    { ...polygon(RING), layer },
    { ...circle([-51.2, -30], 2000), layer: { lower: 50, lowerReference: 'AGL' } }
  ]
  const schedule = [
    { day: ['SAT', 'SUN'], startTime: '09:00:00Z', endTime: '17:30:00Z' },
    { day: ['ANY'], startEvent: 'SS', endEvent: 'SR' }
  ]
  const { zones, warnings } = read(
    collection(
      published(
        { type: 'GeometryCollection', geometries },
        {
          name: [
            { text: 'Estádio', lang: 'pt-BR' },
            { text: 'Stadium', lang: 'en-GB' }
          ],
          type: 'REQ_AUTHORIZATION',
          limitedApplicability: [{ endDateTime: '2031-03-01T12:00:00-03:00', schedule }]
        }
      )
    )
  )
  expect(zones[0]).toEqual({
    name: 'Stadium',
    corners: CORNERS,
    restriction: 'Needs authorisation',
    heights: 'From the ground to 1,500 ft above sea level',
    times: 'Until 2031-03-01 12:00 UTC-03:00, Sat Sun 09:00 UTC to 17:30 UTC, daily sunset to sunrise'
  })
  expect(zones[1].heights).toBe('From 50 m above ground up')
  expect([closes(zones[1], 2), closes(zones[1], 2.02), warnings]).toEqual([true, false, []])
})

describe('ED-269', () => {
  const zone = (restriction, horizontalProjection, uomDimensions = 'M') => ({
    identifier: restriction,
    country: 'BRA',
    type: 'COMMON',
    restriction,
    applicability: [{ permanent: 'YES' }],
    geometry: [{ uomDimensions, upperLimit: 120, upperVerticalReference: 'AGL', horizontalProjection }]
  })
  const round = { type: 'Circle', center: [-51.2, -30], radius: 900 }
  const list = [zone('PROHIBITED', round), zone('NO_RESTRICTION', polygon(RING))]

  test.each([[{ features: list }], [{ UASZoneList: list }], [list]])('is read in wrapper %#', (file) => {
    const { zones } = read(file)
    expect(zones).toMatchObject([
      {
        name: 'PROHIBITED',
        restriction: 'Prohibited',
        heights: 'Up to 120 m above ground',
        times: 'At all times'
      },
      { corners: CORNERS, off: true }
    ])
    expect([zones[0].off, closes(zones[0], 0.9), closes(zones[0], 0.91)]).toEqual([undefined, true, false])
  })

  test('a radius beside heights in feet is read as the larger', () => {
    const [feet] = read([zone('PROHIBITED', round, 'FT')]).zones
    expect([closes(feet, 0.9), feet.doubt]).toEqual([true, expect.stringContaining('may be in feet')])
  })
})

describe('KML', () => {
  const ring = `<LinearRing><coordinates>\n -51.2,-30,0 -51.1, -30\n\t-51.1,-29.9 -51.2,-30 </coordinates></LinearRing>`
  const area = `<Polygon><outerBoundaryIs>${ring}</outerBoundaryIs></Polygon>`
  const kml = (body) => `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2">${body}</kml>`
  const link = (href) => `<NetworkLink><name>More</name><Link><href>${href}</href></Link></NetworkLink>`
  const file = kml(`<Document><Folder><Placemark>
    <name>Pris&#227;o &amp; yard</name><TimeSpan><begin>2031-01-05</begin></TimeSpan>
    <ExtendedData><Data name="Restriction"><value>PROHIBITED</value></Data>
      <SchemaData><SimpleData name="upper_limit">400 ft</SimpleData></SchemaData></ExtendedData>
    <MultiGeometry><Point><coordinates>-51.15,-29.98</coordinates></Point>${area}</MultiGeometry>
    </Placemark><Placemark><name><![CDATA[<b>007</b>]]></name>${ring}</Placemark></Folder></Document>`)
  const zones = [
    {
      name: 'Prisão & yard',
      corners: CORNERS,
      restriction: 'Prohibited',
      heights: 'Up to 400 ft',
      times: 'From 2031-01-05'
    },
    { name: '<b>007</b>', corners: CORNERS }
  ]

  test('is read through its folders', () => expect(read(file)).toEqual({ zones, warnings: [] }))

  test('is read from all the files of a KMZ, and a link that leaves it is named', () => {
    const kmz = (href) => zipSync({ 'doc.kml': strToU8(kml(link(href))), 'files/a.kml': strToU8(file) })
    expect(read(kmz('files/a.kml'))).toEqual({ zones, warnings: [] })
    expect(read(kmz('elsewhere.kml')).warnings).toEqual([expect.stringContaining('“More” has no outline')])
  })

  test.each([
    ['damaged or cut short', file.slice(0, -60)],
    ['only links to other files', kml(link('elsewhere.kml'))],
    ['defines XML entities', `<!DOCTYPE kml [<!ENTITY a "b">]>${file}`],
    ['not KML', '<html></html>'],
    ['Placemark 1 (“Prisão & yard”) has coordinates that', file.replace('-29.9 ', '-29.9,')],
    ['no KML file', zipSync({ 'a.txt': strToU8('a') })],
    ['damaged archive', zipSync({ 'a.kml': strToU8(file) }).slice(0, 99)]
  ])('is refused: %s', (message, value) => expect(() => read(value)).toThrow(message))
})

test.each([
  [published(polygon(RING), { type: 'SPECIAL' }), 'restriction is not one'],
  [published(polygon(RING), { limitedApplicability: [{ startDateTime: 'Easter' }] }), 'times could not'],
  [published({ type: 'Point', coordinates: [-51.2, -30] }), 'no usable radius'],
  [published({ type: 'LineString', coordinates: RING.slice(0, 2) }), 'It is a line'],
  [published({ type: 'Arc', coordinates: [RING] }), '“Arc”, is not known'],
  [published(polygon([RING[0], RING[1], RING[0]])), 'fewer than three'],
  [
    published(polygon(Array.from({ length: 20_001 }, (_, i) => [-51.2 + i / 1e6, -30 + (i % 2) / 1e3]))),
    'more than'
  ]
])('what is not understood is closed, and named: %#', (odd, doubt) => {
  const { zones, warnings } = read(collection(odd, feature(polygon(RING))))
  expect([closes(zones[0], 0.4), zones[0].off]).toEqual([true, undefined])
  expect(zones[0].doubt).toContain(doubt)
  expect(warnings).toEqual([expect.stringContaining('“Z1” was not fully understood')])
})

describe("a country's file", () => {
  const kmEast = (km) => [DEPOT.lon + km / toPoint({ ...DEPOT, lon: DEPOT.lon + 1 }, DEPOT).x, DEPOT.lat]
  const spaced = (km) =>
    collection(...Array.from({ length: 900 }, (_, i) => published(circle(kmEast(i * km), 1))))

  test('gives the zones near the day, and one that surrounds it', () => {
    const file = spaced(3)
    file.features.push(published(circle(kmEast(100), 300_000)))
    const { zones, leftOut } = read(file)
    expect([zones.length, leftOut]).toEqual([8, expect.stringContaining('893 zones more than 20 km')])
  })

  test('gives the nearest where they are dense', () => expect(read(spaced(0.03)).leftOut).toContain('5 km'))

  test('is refused if the day cannot hold its own zones, or has no places', () => {
    expect(() => read(spaced(0))).toThrow("It has 900 zones among this day's places")
    expect(() => read(spaced(3), [])).toThrow('Import the orders first')
  })
})

test('a far zone is warned of only if swapping brings it near', () => {
  const swapped = polygon(RING.map(([lon, lat]) => [lat, lon]))
  const far = polygon(RING.map(([lon, lat]) => [lon + 9, lat]))
  const { zones, warnings } = read(collection(feature(swapped, { name: 'Port' }), feature(far)))
  expect([zones.length, warnings]).toEqual([2, [expect.stringMatching(/^“Port” lies far .* swapped/)]])
  expect(read(collection(published(swapped)))).toMatchObject({
    zones: [],
    warnings: [expect.stringContaining('swapped')]
  })
})

test.each([
  [[1, 2], 'It is not GeoJSON'],
  [collection(), 'It has no polygons'],
  [collection(feature({ type: 'Point', coordinates: [1, 2] })), 'It has no polygons'],
  [polygon([[480000, 6680000], ...RING]), 'It has the corner [480000, 6680000]'],
  [
    polygon([[-33.9, 151.2], ...RING]),
    'It has the corner [-33.9, 151.2], which is not [longitude, latitude] in degrees. The two seem'
  ],
  [polygon(...RING), 'It has coordinates that are not rings'],
  [collection(feature(polygon(RING)), feature(polygon())), 'Feature 2 has coordinates that are not rings']
])('refusal %#', (value, message) => expect(() => read(value)).toThrow(`z: ${message}`))

test('a point with a field for its radius is a circle, unless that is too small to be metres', () => {
  const zoneOf = (radius) =>
    read(
      collection(feature({ type: 'Point', coordinates: [-51.2, -30] }, { radius }), feature(polygon(RING)))
    ).zones[0]
  expect([closes(zoneOf(2000), 1.99), closes(zoneOf(2000), 2.05), zoneOf(2000).doubt]).toEqual([
    true,
    false,
    undefined
  ])
  expect(zoneOf(3).doubt).toContain('no usable radius')
})
