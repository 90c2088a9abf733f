import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import polyline from '@mapbox/polyline'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { legsOf } from '../model/plan/legs'
import { LIMITS } from '../model/limits'
import { createProblem } from '../model/day/problem'
import { legKey } from '../model/day/roads'
import { IMPERIAL, METRIC } from '../model/units'
import { toPlan } from '../display/plan'
import { setUnits } from '../display/units'
import { noRoadNear } from './causes'
import { openRoads } from './open'
import { roadSourceOf } from './source'
import { startOsrmMock } from './testing/osrm-mock'
import { Town, at, dayAt } from './testing/towns'
import { writePbf } from './testing/write-pbf'

const cacheFolder = mkdtempSync(join(tmpdir(), 'tandem-roads-'))
const source = roadSourceOf(join(cacheFolder, 'ring.osm.pbf'))
const day = { ...dayAt(at(0.5, 0), at(1, 0.5), at(1, 0.5), at(7, 7), at(0, 0.5)), roads: source }
const plan = { routes: [{ stops: ['o4', 'o1', 'o2'], flights: [] }] }
const steps = new Set()
let roads

beforeAll(async () => {
  const ring = new Town({ a: [0, 0], b: [1, 0], c: [1, 1], d: [0, 1] }).streets('abc cda', { oneway: 'yes' })
  writeFileSync(source.path, writePbf(ring))
  roads = await openRoads(source, { cacheFolder, onProgress: ({ step }) => steps.add(step) })
})

afterAll(async () => {
  await roads.close()
  rmSync(cacheFolder, { recursive: true })
})

test('a road file is read with progress, and gives matrices by node', async () => {
  const { size, km, offRoad } = await roads.matrices(day)
  expect(steps.size).toBe(2)
  expect(offRoad).toEqual([{ node: 3, cause: noRoadNear() }])
  expect([0, 1, 2, 4].map((node) => Math.round(km[size + node]))).toEqual([3, 0, 0, 2])
  expect(km[size + 2]).toBe(0)
})

test('a depot off the roads is refused in the units in force', async () => {
  setUnits(IMPERIAL)
  onTestFinished(() => setUnits(METRIC))
  await expect(roads.matrices(dayAt(at(7, 7), at(0, 0)))).rejects.toThrow('within 1,640 ft of it')
})

test('saved legs score a plan exactly as the matrices do, and follow the streets', async () => {
  const matrices = await roads.matrices(day)
  const legs = JSON.parse(JSON.stringify(await roads.legs(day, [plan])))
  const { energy, cost, time } = toPlan(createProblem(day, { matrices }), plan.routes)
  expect(toPlan(createProblem(day, { legs }), plan.routes)).toMatchObject({ energy, cost, time })

  const shape = polyline.decode(legs[legKey(at(0.5, 0), at(0, 0.5))].shape)
  for (const { lat, lon } of [at(0.5, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0.5)])
    expect(shape).toContainEqual([expect.closeTo(lat, 4), expect.closeTo(lon, 4)])
})

test('known legs are traced again only if they measure otherwise', async () => {
  const known = await roads.legs(day, [plan])
  const changed = legKey(at(0.5, 0), at(0, 0.5))
  known[changed].km += 1
  const trace = async (legs) => legs.map(() => 'traced')
  const legs = await legsOf(day, await roads.matrices(day), [plan], trace, known)
  expect(Object.keys(legs).filter((key) => legs[key].shape === 'traced')).toEqual([changed])
})

test('traffic slows every drive, and its saved leg, and changes no km', async () => {
  const slowed = { ...day, roads: { ...source, trafficFactor: 1.5 } }
  const [free, busy] = [await roads.matrices(day), await roads.matrices(slowed)]
  expect(busy).toEqual({ ...free, hours: free.hours.map((hours) => 1.5 * hours) })
  expect((await roads.legs(slowed, [plan]))[legKey(at(0.5, 0), at(0, 0.5))].hours).toBe(busy.hours[4])
})

test('a URL opens a server', async () => {
  const mock = await startOsrmMock()
  const legs = await (await openRoads(roadSourceOf(mock.url))).legs(day, [plan])
  await mock.close()
  expect(legs[legKey(at(0.5, 0), at(0, 0.5))].km).toBeCloseTo(1.1, 3)
})

test('a stop ends the job and leaves the source usable', async () => {
  const stop = new AbortController()
  const other = dayAt(at(0, 0), at(1, 0))
  const stopped = roads.matrices(other, { signal: stop.signal })
  stop.abort()
  await expect(stopped).rejects.toMatchObject({ name: 'AbortError' })
  expect((await roads.matrices(other)).km[1]).toBeCloseTo(1, 3)
})

test.each([
  [/need latitude and longitude/, { ...day, depot: { x: 0, y: 0 }, orders: [] }],
  [/at most 2,000 orders/, { ...day, orders: Array(LIMITS.ordersOnRoads + 1).fill(day.orders[0]) }],
  [/depot .* is off the roads/, dayAt(at(7, 7))]
])('a day is refused: %s', async (message, refused) => {
  await expect(roads.matrices(refused)).rejects.toMatchObject({
    name: 'Refusal',
    message: expect.stringMatching(message)
  })
})

test('a refusal of the file crosses from its thread', async () => {
  const missing = roadSourceOf(join(cacheFolder, 'gone.osm.pbf'))
  await expect(openRoads(missing, { cacheFolder })).rejects.toMatchObject({ name: 'Refusal' })
})
