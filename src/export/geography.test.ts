import polyline from '@mapbox/polyline'
import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { describe, expect, test } from 'vitest'
import { cornersAround } from '../model/day/circle'
import { legKey } from '../model/day/roads'
import { exportGeoJson, exportGpx, exportMissions } from './sheets'
import { at, fullDay } from './testing/full-day'
import { planned, smallDay } from './testing/small-day'

test.each([exportGpx, exportGeoJson, exportMissions])('%o refuses a day in x and y', (write) => {
  expect(() => write(smallDay())).toThrow(/needs latitude and longitude.*x and y/)
})

/** One order, reached round a corner and left in a straight line. */
function onRoads(details = {}) {
  const [depot, door] = [at(0, 0), { lat: 0.01, lon: 10.01 }]
  const roadLegs = {
    [legKey(depot, door)]: { km: 7, hours: 0.5, shape: polyline.encode([[0, 10.01]]) },
    [legKey(door, depot)]: { km: 4, hours: 0.25 }
  }
  const orders = [{ id: 'A', ...door, kg: 1, ...details }]
  const fields = { depot, orders, roads: { kind: 'file', path: 'town.osm.pbf' }, roadLegs }
  return planned(fields, [{ stops: ['A'], flights: [] }])
}

describe('GPX', () => {
  /** The order in which the GPX 1.1 schema wants the children that we write. */
  const POINT = /^(name )?(cmt )?(desc )?(type )?$/
  const SEQUENCES = {
    gpx: /^(metadata )?(wpt )*(rte )*(trk )*$/,
    metadata: /^(name )?(desc )?$/,
    rte: /^(name )?(rtept )*$/,
    trk: /^(name )?(trkseg )*$/,
    trkseg: /^(trkpt )*$/,
    ...{ wpt: POINT, rtept: POINT, trkpt: POINT }
  }

  function expectSchemaOrder(element) {
    const [[name, children]] = Object.entries(element)
    if (!SEQUENCES[name]) return
    expect(children.map((child) => `${Object.keys(child)[0]} `).join('')).toMatch(SEQUENCES[name])
    children.forEach(expectSchemaOrder)
  }

  function read(project, options = {}) {
    const { data } = exportGpx(project, options)
    expect(XMLValidator.validate(data)).toBe(true)
    new XMLParser({ preserveOrder: true }).parse(data).forEach(expectSchemaOrder)
    const isArray = (name) => ['wpt', 'rte', 'rtept', 'trk'].includes(name)
    const settings = { ignoreAttributes: false, attributeNamePrefix: '', htmlEntities: true, isArray }
    return new XMLParser(settings).parse(data).gpx
  }

  test('has a route for each trip, through the places where the truck stops', () => {
    const { rte, wpt, trk } = read(fullDay())
    expect(rte.map(({ name, rtept }) => `${name}: ${rtept.map((point) => point.name).join(', ')}`)).toEqual([
      'Pair 2, Van, trip 1: 2-Depot, 2-1 Bakery, 2-2 Garage, 2-Depot',
      'Pair 2, Van, trip 2: 2-Depot, 2-3 School, 2-Depot',
      'Pair 3, Fridge: 3-Depot, 3-1 Hotel, 3-Finish',
      'Pair 5, Bike: 5-Depot, 5-1 Museum'
    ])
    expect(rte[2].rtept[0]).toMatchObject({ lat: '0.017986', lon: '9.910068' })
    expect(wpt[0].desc).toContain('08:15 Collect: Florist (B)')
    expect(trk).toBeUndefined()
  })

  test('has a track along the streets, and text stays text', () => {
    const name = `</name><a b="c">]]>&amp; '東'`
    const { trk, wpt } = read(onRoads({ name, address: 'Bell\u0007 Lane' }))
    expect(trk[0].trkseg.trkpt.map(({ lat, lon }) => `${+lat} ${+lon}`)).toEqual([
      '0 10',
      '0 10.01',
      '0.01 10.01',
      '0 10'
    ])
    expect(wpt[0]).toMatchObject({ name: `1-1 ${name}`, cmt: 'Bell\ufffd Lane' })
  })

  test('can be of one pair, by its number', () => {
    expect(read(fullDay(), { pair: 3 }).rte.map(({ name }) => name)).toEqual(['Pair 3, Fridge'])
    expect(() => exportGpx(fullDay(), { pair: 1 })).toThrow('The plan has no pair 1. Its pairs are 2, 3, 5.')
  })
})

describe('GeoJSON', () => {
  const read = (project, kind) =>
    JSON.parse(exportGeoJson(project).data).features.filter(({ properties }) => properties.kind === kind)

  test('has every order, trip, flight and depot, longitude first', () => {
    const counts = ['order', 'trip', 'flight', 'depot', 'finish'].map((kind) => read(fullDay(), kind).length)
    expect(counts).toEqual([11, 4, 4, 2, 1])
    expect(read(fullDay(), 'order')[1]).toMatchObject({
      geometry: { type: 'Point', coordinates: [at(6, 0).lon, 0] },
      properties: { order: '007', pair: 2, stop: 1, kg: 100, arrival: '08:08', phone: '+44 (0)20 7946 0001' }
    })
  })

  test('a reason that was saved in miles is given in metres', () => {
    const project = onRoads()
    project.orders.push({ id: 'B', ...at(9, 9), kg: 1 })
    project.plans[0].unserved = [{ order: 'B', code: 'off-road', reason: 'No road lies within 1,640 ft.' }]
    expect(read(project, 'order')[1].properties.reason).toBe('No road lies within 500 m.')
  })

  test('a trip follows the streets', () => {
    const [{ geometry, properties }] = read(onRoads(), 'trip')
    expect(geometry.coordinates.join(' ')).toBe('10,0 10.01,0 10.01,0.01 10,0')
    expect(properties).toMatchObject({ km: 11, leave: '08:00', back: '08:45' })
  })
})

describe('missions', () => {
  const degrees = ({ lat, lon }) => [lat, lon]
  const missionOf = (project, letter) =>
    JSON.parse(exportMissions(project, { cruiseHeightM: 45 }).data.get(`pair-2-flight-${letter}.plan`))

  test('take off, hold over the door and land, at the height asked for', () => {
    const { mission, fileType, rallyPoints } = missionOf(fullDay(), 'D')
    const [stop, door, depot] = [at(0, -6), at(-4, -3), at(0, 0)].map(degrees)
    expect(mission.items.map(({ command, frame, params }) => [command, frame, ...params])).toEqual([
      [22, 3, 0, 0, 0, null, ...stop, 45],
      [178, 2, 1, 16.67, -1, 0, 0, 0, 0],
      [16, 3, 60, 0, 0, null, ...door, 45],
      [16, 3, 0, 0, 0, null, ...depot, 45],
      [21, 3, 0, 0, 0, null, ...depot, 0]
    ])
    expect([fileType, rallyPoints.points, mission.plannedHomePosition]).toEqual(['Plan', [], [...stop, 0]])
  })

  test('ask for the speed over the ground that the wind leaves on each leg', () => {
    const project = fullDay()
    const day = { ...project.parameters.day, wind: { kmh: 24, fromDegrees: 0 } }
    const windy = { ...project, parameters: { ...project.parameters, day } }
    // Flight C goes due north and comes back, at 60 km/h through the air.
    const speeds = missionOf(windy, 'C').mission.items.filter(({ command }) => command === 178)
    expect(speeds.map(({ params }) => params[1])).toEqual([10, 23.33])
    expect(exportMissions(windy).data.get('pair-2-read-first.txt')).toContain('24 km/h from the north')
  })

  test('fence off the zones in force nearby, clockwise', () => {
    const project = fullDay()
    const centre = at(0, 3)
    project.noFlyZones.push({
      name: 'Helipad',
      corners: cornersAround(centre, 0.2),
      circle: { centre, radiusKm: 0.2 }
    })
    expect(missionOf(project, 'A').geoFence).toEqual({
      version: 2,
      circles: [{ version: 1, inclusion: false, circle: { center: degrees(centre), radius: 200 } }],
      polygons: [
        { version: 1, inclusion: false, polygon: [at(5, 4), at(6, 4), at(6, 3), at(5, 3)].map(degrees) }
      ]
    })
    expect(missionOf(project, 'D').geoFence).toMatchObject({ circles: [], polygons: [] })
  })

  test('come with notes that a pilot must review them', () => {
    const { data, warnings } = exportMissions(fullDay())
    expect([...data.keys()]).toEqual([
      'pair-2-read-first.txt',
      ...[...'ABCD'].map((each) => `pair-2-flight-${each}.plan`)
    ])
    for (const text of [warnings.join(' '), data.get('pair-2-read-first.txt')])
      expect(text).toMatch(/A pilot must review.*never been flown/)
    expect(data.get('pair-2-read-first.txt')).toMatch(/Flight C.*Warning +No truck can reach.*Flight D/s)
  })
})
