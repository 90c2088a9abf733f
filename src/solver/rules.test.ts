import { describe, expect, test } from 'vitest'
import { ALGORITHMS } from '../contract/search'
import { createProblem } from '../model/day/problem'
import { beyondTheThesis, withinTheThesis } from '../model/day/thesis-rules'
import { ordersOf } from '../model/plan/plan'
import { schedule } from '../model/plan/schedule'
import { Random } from '../model/random'
import { solve } from './solve'
import { dayOf } from './testing/day-of'
import { randomFleetTask } from './testing/random-task'
import { simulate } from './testing/simulator'

const QUICK = { generations: 3, threads: 1 }

function scattered(count, detailsOf = () => ({})) {
  const random = new Random(count)
  const coordinate = () => 16 * random.next() - 8
  return Array.from({ length: count }, (_, i) => ({ x: coordinate(), y: coordinate(), ...detailsOf(i) }))
}

test('on a day with windows, a drone lands within its endurance, and never before its truck is there', async () => {
  const window = (i) => ({ from: 480 + 60 * (i % 7), to: 600 + 60 * (i % 7) })
  const day = dayOf(
    scattered(40, (i) => (i % 2 ? { kg: 2 } : { window: window(i) })),
    { truck: { serviceMin: 4, speedKmh: 30 }, drone: { hover: true, recoverMin: 2 } }
  )
  const seen = { hovers: 0, recoveriesInAWait: 0 }
  for (const plan of await solve({ day }, QUICK))
    for (const { stops, flights, activities } of schedule(createProblem(day), plan.routes).routes)
      for (const flight of flights) {
        const { landed, takeOff, back, enduranceH, land } = flight
        expect(landed - takeOff).toBeLessThan(enduranceH + 1e-9)
        expect(landed).toBe(Math.max(back, stops[land].arrive))
        if (landed > back) seen.hovers++
        if (landed + 2 / 60 > stops[land].serviceStart) continue
        seen.recoveriesInAWait++
        expect(activities.find((done) => done.kind === 'recover' && done.flight === flight).from).toBe(landed)
      }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0)
})

describe('a stop', () => {
  test('ends the exact search', async () => {
    const day = dayOf(scattered(7, () => ({ kg: 1 })))
    const whole = await solve({ day })
    const stop = new AbortController()
    setImmediate(() => stop.abort())
    const stopped = await solve({ day }, { seconds: 3600, threads: 1 }, { signal: stop.signal })
    expect(whole.length).toBeGreaterThan(1)
    expect(stopped).toMatchObject([{ unserved: [] }])
  })

  test("is heard while a large day's first plan is built, which still serves every order", async () => {
    const day = dayOf(scattered(3000), { truck: { serviceMin: 3 }, day: { maxHours: 8 } })
    const stop = new AbortController()
    setImmediate(() => stop.abort())
    const rounds = []
    const hooks = { signal: stop.signal, onGeneration: (round) => rounds.push(round) }
    const plans = await solve({ day }, { seconds: 3600, threads: 1 }, hooks)
    expect(rounds).toEqual([])
    expect(plans).toHaveLength(1)
    expect(plans[0].routes.flatMap(ordersOf)).toHaveLength(3000)
  })
})

test('pairs keep their numbers when the day is planned again', async () => {
  const villages = [10, -10, 30].flatMap((y) => [0, 1, 2].map((x) => ({ x, y, kg: 300 })))
  const previous = [
    { pair: 7, stops: ['O1', 'O2', 'O3'], flights: [] },
    { pair: 2, stops: ['O4', 'O5', 'O6'], flights: [] }
  ]
  const [{ routes }] = await solve({ day: dayOf(villages), previous }, QUICK)
  expect(routes.map(({ pair, stops }) => `${pair}: ${stops.sort()}`)).toEqual([
    '1: O7,O8,O9',
    '2: O4,O5,O6',
    '7: O1,O2,O3'
  ])
})

test('drones fly through a zone that is switched off', async () => {
  const day = dayOf([
    { x: 3, y: 0 },
    { x: 9, y: 0 },
    { x: 6, y: 4, kg: 1 }
  ])
  const corners = [
    { x: 5, y: 3 },
    { x: 7, y: 3 },
    { x: 6, y: 5 }
  ]
  const cheapest = async (off) =>
    (await solve({ day: { ...day, noFlyZones: [{ name: 'Airfield', corners, off }] } }))[0].cost
  expect(await cheapest(false)).toBe(500 + 26 * 25)
  expect(await cheapest(true)).toBe(500 + 18 * 25 + 10)
})

test.each([6, 30])(
  'with any number of pairs, the front of %i orders stops at twice the least cost',
  async (count) => {
    const day = (pairs) => dayOf(scattered(count), { truck: { serviceMin: 30 }, fleet: { pairs } })
    const spread = async (pairs) => {
      const plans = await solve({ day: day(pairs) }, { generations: 20, threads: 1 })
      return plans.at(-1).cost / plans[0].cost
    }
    const ratio = await spread('any')
    expect(ratio).toBeGreaterThan(1.5)
    expect(ratio).toBeLessThanOrEqual(2)
    expect(await spread(count)).toBeGreaterThan(2)
  }
)

test.each([2, 12])(
  'a far order is served when a stop on the way gives the break (%i orders)',
  async (count) => {
    // The break begins between 12:00 and 13:00. A truck is at the first order at 12:30, and at the second at 13:20.
    const orders = [{ x: 150, y: 0 }, { x: 200, y: 0 }, ...scattered(count - 2)]
    const day = dayOf(orders, { day: { start: '10:00', break: { minutes: 30, from: '12:00', to: '13:00' } } })
    const [plan] = await solve({ day }, QUICK)
    expect(plan.unserved).toEqual([])
    expect(simulate({ day }, plan.routes).faults).toEqual([])
  }
)

test.each([undefined, { from: 480, to: 492 }])(
  'fitting in an order leaves a flight to its door: %j',
  async (window) => {
    const day = dayOf(
      [
        { x: 0.5, y: 0 },
        { x: 9, y: 0 },
        { x: 8, y: 8, kg: 1, window },
        { x: 8, y: 8 }
      ],
      {
        fleet: { pairs: 2 }
      }
    )
    const routes = [{ stops: ['O1', 'O2'], flights: [{ launch: 'O1', order: 'O3', land: 'O2' }] }]
    const [plan] = await solve({ day, start: [{ routes }] }, { insertOnly: true })
    expect(plan).toMatchObject({ routes: [routes[0], { stops: ['O4'] }], unserved: [] })
  }
)

describe("the thesis's algorithms", () => {
  test.each(ALGORITHMS.slice(1))('%s names what it cannot follow', async (algorithm) => {
    const day = dayOf([{ x: 1, y: 0, pickup: true }], {
      truck: { reloadMin: 10 },
      drone: { roundTrip: true }
    })
    await expect(solve({ day }, { algorithm })).rejects.toThrow(
      'cannot follow truck.reloadMin, drone.roundTrip, pickups.'
    )
  })

  test('follow all that they do not name', async () => {
    for (let seed = 0; seed < 40; seed++) {
      const day = withinTheThesis(randomFleetTask(new Random(seed), 10, 1 / 64).day)
      expect(beyondTheThesis(day)).toEqual([])
      const options = { algorithm: 'cnsga2', generations: 1, threads: 1, genetic: { population: 8 } }
      const [plan] = await solve({ day }, options)
      const { faults, energy, cost } = simulate({ day }, plan.routes)
      expect([faults, energy, cost], `seed ${seed}`).toEqual([
        [],
        expect.closeTo(plan.energy),
        expect.closeTo(plan.cost)
      ])
    }
  })
})
