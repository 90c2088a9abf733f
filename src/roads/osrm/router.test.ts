import { afterEach, describe, expect, test } from 'vitest'
import { CUT_OFF, ISLAND, noRoadNear } from '../causes'
import { mockDrive, startOsrmMock } from '../testing/osrm-mock'
import { OsrmRouter, testOsrm } from './router'

const mocks = []
afterEach(() => Promise.all(mocks.splice(0).map((mock) => mock.close())))

async function serve(world?, timeoutMs = 60_000) {
  const mock = await startOsrmMock(world)
  mocks.push(mock)
  return { ...mock, router: new OsrmRouter(mock.url, { timeoutMs, retryMs: [1, 1], gapMs: 0 }) }
}

/** Place `i` is known by its longitude. */
const places = (count) =>
  Array.from({ length: count }, (_, i) => ({ lat: 47 + ((i * 7) % 13) / 1024, lon: 9 + i / 1000 }))
const is = (place, i) => Math.round((place.lon - 9) * 1000) === i
const answering = (status, body = '', headers = {}) => ({
  intercept: (response) => Boolean(response.writeHead(status, headers).end(body))
})

function expectDrives({ size, km, hours }, places) {
  const errors = places.flatMap((from, a) =>
    places.map((to, b) => {
      const { metres, seconds } = mockDrive(from, to)
      return Math.abs(km[a * size + b] * 1000 - metres) + Math.abs(hours[a * size + b] * 3600 - seconds)
    })
  )
  expect(errors.every((error) => error < 0.5)).toBe(true)
}

describe('tables', () => {
  test('come in blocks, and nothing is asked twice', async () => {
    const { router, requests } = await serve()
    expectDrives(await router.table(places(130), {}), places(130))
    expect(requests.splice(0)).toHaveLength(1 + 2 + 2 + 4)
    await router.table(places(130).reverse(), {})
    expect(requests).toHaveLength(0)

    expectDrives(await router.table(places(131), {}), places(131))
    const count = (url, name) => url.searchParams.get(name).split(';').length
    const cells = requests.reduce((sum, url) => sum + count(url, 'sources') * count(url, 'destinations'), 0)
    expect(cells).toBeLessThan(1300)
  })

  test('shrink to what the server takes', async () => {
    const { router } = await serve({ maxTableSize: 7 })
    expectDrives(await router.table(places(30), {}), places(30))
  })

  test('name the places that are far from a road, on none, or cut off either way', async () => {
    const { router } = await serve({
      snap: (place) => (is(place, 2) ? 2400 : is(place, 5) ? undefined : 10),
      noRoute: (from, to) => is(from, 6) || is(to, 8)
    })
    const { offRoad, km } = await router.table(places(10), {})
    expect(offRoad).toEqual([
      { node: 2, cause: 'The nearest road is 2.4 km from it, and the limit is 500 m.' },
      { node: 5, cause: noRoadNear() },
      { node: 6, cause: CUT_OFF },
      { node: 8, cause: CUT_OFF }
    ])
    expect(km[1 * 10 + 9]).toBeCloseTo(mockDrive(places(10)[1], places(10)[9]).metres / 1000, 3)
  })

  test('go by way of the depot where one cell is null, as does the path', async () => {
    const { router } = await serve({ noRoute: (from, to) => is(from, 1) && is(to, 2) })
    const [depot, one, two] = places(3)
    const { offRoad, km } = await router.table([depot, one, two], {})
    expect(offRoad).toEqual([])
    expect(km[1 * 3 + 2]).toBeCloseTo(km[1 * 3] + km[2], 5)
    const paths = await router.paths(
      depot,
      [
        [depot, one],
        [one, two]
      ],
      {}
    )
    expect(paths.map((path) => path.some((place) => is(place, 0)))).toEqual([true, true])
  })

  test('refuse a depot that is near a road only when asked about alone', async () => {
    const isOnIsland = (place) => is(place, 0) || is(place, 1)
    const { router } = await serve({
      snap: (place, request) => (isOnIsland(place) && !request.every(isOnIsland) ? 3000 : 5)
    })
    await expect(router.table(places(4), {})).rejects.toThrow(`is off the roads. ${ISLAND}`)
    expect((await router.table(places(2), {})).offRoad).toEqual([])
  })

  test('name an order that only a later request moves far', async () => {
    const { router } = await serve({
      snap: (place, request) => (is(place, 2) && request.length > 5 ? 900 : 5)
    })
    expect((await router.table(places(4), {})).offRoad.map(({ node }) => node)).toEqual([2])
  })

  test.each([-86.8, -5000])('measure a drive of %d m again, as a route', async (metres) => {
    const { router } = await serve({
      tableMetres: (from, to) => (is(from, 1) && is(to, 2) ? metres : from.lon === to.lon ? -0.1 : undefined)
    })
    expectDrives(await router.table(places(4), {}), places(4))
  })

  test.each([900, undefined])('refuse a depot %s m from a road before sending any order', async (metres) => {
    const { router, requests } = await serve({ snap: () => metres })
    await expect(router.table(places(5), {})).rejects.toThrow(/The depot \(47, 9\) is off the roads/)
    expect(requests).toHaveLength(1)
  })
})

test('many legs are traced in one request, and cut apart', async () => {
  const { router, requests } = await serve()
  const [a, b, c] = [
    { lat: 47, lon: 9 },
    { lat: 47.1, lon: 9.1 },
    { lat: 47.3, lon: 9.2 }
  ]
  const legs = [
    [a, b],
    [c, a],
    [b, c],
    [a, c]
  ]
  expect(await router.paths(a, legs, {})).toEqual(
    legs.map(([from, to]) => [from, { lat: from.lat, lon: to.lon }, to])
  )
  expect(requests).toHaveLength(1)
})

describe('a failing server', () => {
  test('is tried again', async () => {
    const { router } = await serve({
      intercept: (response, count) =>
        count % 3 > 0 && Boolean(count % 3 === 1 ? response.writeHead(502).end() : response.destroy())
    })
    expectDrives(await router.table(places(3), {}), places(3))
  })

  test.each([
    [/failed 3 times: it is busy or out of order \(HTTP 503\)/, answering(503), 3],
    [/does not let Tandem in/, answering(403), 1],
    [/does not answer as OSRM does \(HTTP 200\)/, answering(200, '<html>'), 1],
    [
      /declined the request \(InvalidQuery: bad\)/,
      answering(400, '{"code":"InvalidQuery","message":"bad"}'),
      1
    ],
    [/"distances" is missing/, answering(200, '{"code":"Ok","durations":[[0]]}'), 1],
    [/"durations" is missing/, answering(200, '{"code":"Ok","durations":[[0,1]]}'), 1],
    [/TooBig/, answering(400, '{"code":"TooBig"}'), 1]
  ])('is refused: %s', async (message, world, tries) => {
    const { router, requests } = await serve(world)
    await expect(router.table(places(3), {})).rejects.toMatchObject({
      name: 'Refusal',
      message: expect.stringMatching(message)
    })
    expect(requests).toHaveLength(tries)
  })

  test('is given up on when it stalls, even halfway through an answer', async () => {
    const { router } = await serve(
      { intercept: (response) => Boolean(response.writeHead(200).write('{') || true) },
      50
    )
    await expect(router.table(places(3), {})).rejects.toThrow(
      /failed 3 times: it gave no answer within 0.05 s/
    )
  })

  test('is not followed to another', async () => {
    const other = await serve()
    const { router } = await serve(answering(302, '', { Location: other.url }))
    await expect(router.table(places(3), {})).rejects.toThrow(/redirects/)
    expect(other.requests).toEqual([])
  })

  test.each([
    ['Redirect was cancelled', /redirects to another address/],
    ['net::ERR_CERT_AUTHORITY_INVALID', /certificate is not trusted/],
    ['net::ERR_CONNECTION_REFUSED', /nothing is listening/]
  ])("is explained when Electron's fetch throws %s", async (thrown, message) => {
    const { url, requests } = await serve()
    await expect(testOsrm(url, { fetch: () => Promise.reject(new Error(thrown)) })).rejects.toThrow(message)
    expect(requests).toEqual([])
  })

  test('can be stopped', async () => {
    const stop = new AbortController()
    const { router } = await serve({ intercept: () => !stop.abort() })
    await expect(router.table(places(3), { signal: stop.signal })).rejects.toMatchObject({
      name: 'AbortError'
    })
  })
})

describe('the test of a URL', () => {
  test('takes the address of a server or of its service, and keeps the profile', async () => {
    const { url, requests } = await serve({ snap: () => undefined })
    await testOsrm(` ${url}/ `)
    await testOsrm(`${url}/osrm/route/v1/truck/`)
    expect(requests.map(({ pathname }) => pathname.replace(/[\d.,;]+$/, ''))).toEqual([
      '/table/v1/driving/',
      '/osrm/table/v1/truck/'
    ])
  })

  test("sends a pasted key, and neither OSRM's own options nor the key in a message", async () => {
    const { url, requests } = await serve(answering(403))
    const error = await testOsrm(`${url}/route/v1/car/1,2;3,4?steps=true&key=a%2Bb`).catch((error) => error)
    expect(requests[0].search).toBe('?annotations=duration,distance&generate_hints=false&key=a%2Bb')
    expect(error.message).toBe(`The OSRM server at ${url} does not let Tandem in (HTTP 403).`)
  })

  test('fails a server that does not say how far it moved a place', async () => {
    const [matrix, waypoints] = [Array(2).fill([0, 0]), Array(2).fill({ location: [0, 0] })]
    const table = { durations: matrix, distances: matrix, sources: waypoints, destinations: waypoints }
    const { url } = await serve(answering(200, JSON.stringify({ code: 'Ok', ...table })))
    await expect(testOsrm(url)).rejects.toThrow(/"sources" is missing .* may be too old/)
  })

  test('says what is wrong', async () => {
    const { url } = await serve(answering(404))
    await expect(testOsrm(url)).rejects.toThrow(/does not answer as OSRM does \(HTTP 404\)/)
    await expect(testOsrm(url.replace('http://', ''))).rejects.toThrow(/begins with http/)
    await expect(testOsrm(url.replace('//', '//me:secret@'))).rejects.toThrow(/no user name or password/)
  })
})
