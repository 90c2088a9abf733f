import { describe, expect, test } from 'vitest'
import { toPlan } from '../display/plan'
import { withDefaults } from '../model/day/parameters'
import { createProblem } from '../model/day/problem'
import { beginsWith } from '../model/plan/locked'
import { PRESETS } from '../model/plan/pick'
import { ordersOf } from '../model/plan/plan'
import { schedule } from '../model/plan/schedule'
import { Random } from '../model/random'
import { moveOrder } from './move-order'
import { firstTrips } from './route-edits'
import { plannedAs, settingOf, truck } from './testing/day'

const edit = (routes, move, fields = {}) => moveOrder(...plannedAs(routes, fields), move)

const RELOADS = { truck: { capacityKg: 500, reloadMin: 10 } }
const TWO_TRIPS = { ...truck('A', 'B', 'N'), reloadAfter: ['B'] }

describe('a new pair', () => {
  const vehicles = [
    { name: 'Lorry', baseCost: 900 },
    { name: 'Van', baseCost: 100, drone: { count: 0 } },
    { name: 'Own', count: 1 }
  ]
  const routes = [{ ...truck('A', 'L', 'B'), vehicle: 'Own', pair: 3 }]
  const fields = { parameters: { vehicles } }

  test('takes the best free vehicle and the lowest free number, and says so', () => {
    expect(edit(routes, { order: 'B', route: 1 }, fields)).toMatchObject({
      plan: { routes: [{ pair: 1, vehicle: 'Van' }, { pair: 3 }] },
      notes: ['Pair 1 is “Van”.']
    })
  })

  test('takes the vehicle that is asked for, if one is free', () => {
    expect(edit(routes, { order: 'B', route: 1, vehicle: 'Lorry' }, fields).plan.routes[0].vehicle).toBe(
      'Lorry'
    )
    expect(edit(routes, { order: 'B', route: 1, vehicle: 'Own' }, fields).refusal).toContain(
      'only 1 of “Own”'
    )
  })

  test('with no drone says so', () => {
    const move = { order: 'L', route: 1, vehicle: 'Van', by: 'drone' }
    expect(edit(routes, move, fields).refusal).toBe('“Van” has no drone.')
  })
})

describe('trips', () => {
  test('a full truck that may reload makes another', () => {
    expect(edit([truck('N')], { order: 'O', route: 0 }, { parameters: RELOADS }).notes).toEqual([
      'Pair 1 makes another trip.'
    ])
  })

  test.each([
    ['ends', ['L']],
    ['begins', ['B']]
  ])('an order dropped beside a reload %s the trip on that side', (trip, reloadAfter) => {
    const move = { order: 'L', route: 0, position: 2, trip }
    expect(edit([TWO_TRIPS], move, { parameters: RELOADS }).plan.routes).toMatchObject([
      { stops: ['A', 'B', 'L', 'N'], reloadAfter }
    ])
  })

  test('an order that is not ready holds its pair, and the note says so', () => {
    const { notes } = edit([truck('A')], { order: 'B', route: 0 }, { details: { B: { ready: 600 } } })
    expect(notes).toEqual(['Pair 1 leaves at 10:00 instead of 08:00.'])
  })

  test('the first trips of a route keep their own flights and break alone', () => {
    const flights = [
      { launch: 'A', order: 'L', land: 'B' },
      { launch: null, order: 'C', land: 'N' }
    ]
    const route = { ...TWO_TRIPS, flights, break: { order: 'B', when: 'reload' } }
    expect(firstTrips(route, 1)).toEqual({ stops: ['A', 'B'], flights: [flights[0]] })
    expect(firstTrips(route, 2)).toEqual(route)
  })
})

describe('a locked pair', () => {
  const left = { ...truck('A', 'B'), pair: 1, departure: 480 }
  const fields = { parameters: RELOADS, locked: [left], now: 600 }

  test('takes a further trip from now, and gives it up again', () => {
    const { plan } = edit([left], { order: 'C', route: 0 }, fields)
    const [{ trips }] = schedule(settingOf(fields).problem, plan.routes).routes
    expect(trips.map(({ leave }) => leave)).toEqual([0, 2])
    expect(edit(plan.routes, { order: 'C', route: 1 }, fields).plan.routes[0]).toEqual(left)
  })

  test('rests in its further trip when the break falls due', () => {
    const parameters = { ...RELOADS, day: { break: { minutes: 30, from: '09:00', to: '10:10' } } }
    const { plan } = edit([left], { order: 'C', route: 0 }, { ...fields, parameters })
    expect(plan.routes[0].break).toEqual({ order: 'B', when: 'reload' })
  })

  test.each([
    ['inside what has left', { position: 1 }, {}],
    ['with no time set', {}, { now: undefined }],
    ['with no reloads', {}, { parameters: {} }]
  ])('takes no order %s', (_, move, changed) => {
    expect(edit([left], { order: 'C', route: 0, ...move }, { ...fields, ...changed }).refusal).toContain(
      'Pair 1 has left'
    )
  })
})

test('any run of moves on a mixed day keeps the plan legal, the locks whole and the numbers as they were', () => {
  const random = new Random(7)
  const orders = Array.from({ length: 24 }, (_, i) => ({
    id: `O${i}`,
    x: random.next() * 12,
    y: random.next() * 12,
    kg: i % 2 ? 2 : 150,
    pickup: i % 9 === 0,
    skills: i % 10 === 4 ? ['cold'] : undefined,
    ready: i % 11 === 5 ? 560 : undefined,
    window: i % 5 ? undefined : { from: 570, to: 680 }
  }))
  const parameters = withDefaults({
    truck: { capacityKg: 450, speedKmh: 30, serviceMin: 4, reloadMin: 10 },
    drone: { hover: true, atDepot: true, roundTrip: true },
    day: { leaveLater: true, end: '14:00', break: { minutes: 20, from: '09:30', to: '10:30' } },
    vehicles: [
      { name: 'Van', count: 2 },
      {
        name: 'Fridge',
        skills: ['cold'],
        depot: { x: 0, y: 0 },
        drone: { count: 0 },
        day: { finish: 'last-stop' }
      }
    ]
  })
  const problem = createProblem({ depot: { x: 6, y: 6 }, orders, parameters, noFlyZones: [], now: 520 })
  const left = { ...truck('O2', 'O6'), pair: 2, vehicle: 'Van', departure: 480 }
  const setting = { problem, locked: [left], weights: PRESETS.balanced }
  let plan = toPlan(problem, [left])
  const seen = new Set()
  for (let step = 0; step < 300; step++) {
    const order = orders[random.below(orders.length)].id
    const route = random.below(plan.routes.length + 1)
    const others = plan.routes[route]?.stops.filter((id) => id !== order).length ?? 0
    const position = random.below(2) ? random.below(others + 1) : undefined
    const [by, trip] = [
      [undefined, 'truck', 'drone'][random.below(3)],
      [undefined, 'ends', 'begins'][random.below(3)]
    ]
    const outcome = moveOrder(setting, plan, { order, route, position, by, trip })
    if (outcome.refusal) continue
    const { routes } = outcome.plan
    const scheduled = schedule(problem, routes)
    expect(scheduled.violations).toEqual([])
    expect(new Set(routes.flatMap(ordersOf))).toEqual(new Set([...plan.routes.flatMap(ordersOf), order]))
    expect(routes.find((other) => beginsWith(other, left))).toMatchObject({ pair: 2, departure: 480 })
    for (const { pair, trips } of scheduled.routes)
      for (const { leave } of trips.slice(pair === 2 ? 1 : 0)) expect(60 * leave).toBeGreaterThan(39.99)
    for (const before of plan.routes)
      for (const id of ordersOf(before).filter((other) => other !== order))
        expect(routes.find((after) => ordersOf(after).includes(id)).pair).toBe(before.pair)
    for (const { activities } of scheduled.routes) for (const { kind } of activities) seen.add(kind)
    for (const { launch, land } of routes.flatMap(({ flights }) => flights))
      seen.add(launch === land ? 'round trip' : launch && land ? 'flight' : 'depot flight')
    plan = outcome.plan
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(['reload', 'break', 'pickup', 'round trip', 'depot flight'])
  )
})
