import { afterEach, describe, expect, test } from 'vitest'
import { CUT_OFF, NO_ROAD_NEAR } from '../causes'
import { mockDrive, startOsrmMock } from '../testing/osrm-mock'
import { OsrmRouter, testOsrm } from './router'

const mocks = []
afterEach(() => Promise.all(mocks.splice(0).map((mock) => mock.close())))

async function serve(world?, timeoutMs = 60_000) {
  const mock = await startOsrmMock(world)
  mocks.push(mock)
  return { ...mock, router: new OsrmRouter(mock.url, { timeoutMs, retryMs: [1, 1] }) }
}

/** Door `i` is known by its longitude. */
const doors = (count) =>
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
    expectDrives(await router.table(doors(130), {}), doors(130))
    expect(requests.splice(0)).toHaveLength(1 + 2 + 2 + 4)
    await router.table(doors(130).reverse(), {})
    expect(requests).toHaveLength(0)

    expectDrives(await router.table(doors(131), {}), doors(131))
    const count = (url, name) => url.searchParams.get(name).split(';').length
    const cells = requests.reduce((sum, url) => sum + count(url, 'sources') * count(url, 'destinations'), 0)
    expect(cells).toBeLessThan(1300)
  })

  test('shrink to what the server takes', async () => {
    const { router } = await serve({ maxTableSize: 7 })
    expectDrives(await router.table(doors(30), {}), doors(30))
  })

  test('name the doors that are far from a road, on none, or cut off either way', async () => {
    const { router } = await serve({
      snap: (place) => (is(place, 2) ? 2400 : is(place, 5) ? undefined : 10),
      noRoute: (from, to) => is(from, 6) || is(to, 8)
    })
    const { offRoad, km } = await router.table(doors(10), {})
    expect(offRoad).toEqual([
      { node: 2, cause: 'The nearest road is 2.4 km from it, and the limit is 500 m.' },
      { node: 5, cause: NO_ROAD_NEAR },
      { node: 6, cause: CUT_OFF },
      { node: 8, cause: CUT_OFF }
    ])
    expect(km[1 * 10 + 9]).toBeCloseTo(mockDrive(doors(10)[1], doors(10)[9]).metres / 1000, 3)
  })

  test('go by way of the depot where one cell is null, as does the path', async () => {
    const { router } = await serve({ noRoute: (from, to) => is(from, 1) && is(to, 2) })
    const [depot, one, two] = doors(3)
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

  test.each([900, undefined])('refuse a depot %s m from a road before sending any order', async (metres) => {
    const { router, requests } = await serve({ snap: () => metres })
    await expect(router.table(doors(5), {})).rejects.toThrow(/The depot \(47, 9\) is off the roads/)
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
        count % 3 > 0 && Boolean(count % 3 === 1 ? response.writeHead(429).end() : response.destroy())
    })
    expectDrives(await router.table(doors(3), {}), doors(3))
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
    await expect(router.table(doors(3), {})).rejects.toMatchObject({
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
    await expect(router.table(doors(3), {})).rejects.toThrow(
      /failed 3 times: it gave no answer within 0.05 s/
    )
  })

  test('is not followed to another', async () => {
    const other = await serve()
    const { router } = await serve(answering(302, '', { Location: other.url }))
    await expect(router.table(doors(3), {})).rejects.toThrow(/redirects/)
    expect(other.requests).toEqual([])
  })

  test('can be stopped', async () => {
    const stop = new AbortController()
    const { router } = await serve({ intercept: () => !stop.abort() })
    await expect(router.table(doors(3), { signal: stop.signal })).rejects.toMatchObject({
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

  test('says what is wrong', async () => {
    const { url } = await serve(answering(404))
    await expect(testOsrm(url)).rejects.toThrow(/does not answer as OSRM does \(HTTP 404\)/)
    await expect(testOsrm(url.replace('http://', ''))).rejects.toThrow(/begins with http/)
    await expect(testOsrm(url.replace('//', '//me:secret@'))).rejects.toThrow(/no user name or password/)
  })
})
