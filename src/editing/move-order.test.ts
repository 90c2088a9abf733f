import { describe, expect, test } from 'vitest'
import { isLocked } from '../model/plan/locked'
import { moveOrder } from './move-order'
import { withDefaults } from '../model/day/parameters'
import { PRESETS } from '../model/plan/pick'
import { ordersOf } from '../model/plan/plan'
import { createProblem } from '../model/day/problem'
import { Random } from '../model/random'
import { schedule } from '../model/plan/schedule'
import { toPlan } from '../display/plan'
import { ORDERS, plannedAs, truck } from './testing/day'

const FLOWN = { stops: ['A', 'B', 'C'], flights: [{ launch: 'A', order: 'L', land: 'B' }] }

const edit = (routes, move, fields = {}) => moveOrder(...plannedAs(routes, fields), move)

describe('a move', () => {
  test('puts a stop at a position and prices the change', () => {
    const { plan, change } = edit([truck('A', 'B', 'C')], { order: 'A', route: 0, position: 1 })
    expect(plan.routes).toMatchObject([truck('B', 'A', 'C')])
    // 8 + 6 + 8 + 10 km instead of 20.
    expect(change.cost).toBe(12 * 25)
    expect(change.time).toBeCloseTo(12 / 60)
    expect(change.energy).toBe(8 * 1825 + 6 * 1725 + 8 * 1625 - (2 * 1825 + 6 * 1725 + 2 * 1625))
  })

  test('finds the best position when none is given', () => {
    const { plan } = edit([truck('A', 'C'), truck('N', 'B')], { order: 'B', route: 0 })
    expect(plan.routes).toMatchObject([truck('A', 'B', 'C'), truck('N')])
  })

  test('opens a new pair, and closes one that is left empty', () => {
    const opened = edit([truck('A', 'B')], { order: 'A', route: 1 })
    expect(opened.plan.routes).toMatchObject([truck('B'), truck('A')])
    expect(opened.change.cost).toBe(500 + 4 * 25)
    const closed = edit(opened.plan.routes, { order: 'A', route: 0 })
    expect(closed).toMatchObject({ plan: { routes: [truck('A', 'B')] }, notes: ['One pair fewer leaves.'] })
  })

  test('serves an unserved order', () => {
    const { plan } = edit([FLOWN, truck('N')], { order: 'O', route: 1 })
    expect(plan.unserved).toEqual([])
  })

  test('switches an order to its shortest legal flight, and back', () => {
    const flown = edit([truck('A', 'L', 'B', 'C')], { order: 'L', route: 0, by: 'drone' })
    expect(flown.plan.routes).toMatchObject([FLOWN])
    expect(flown.change.cost).toBe(10 - 8 * 25)
    const driven = edit([FLOWN], { order: 'L', route: 0, by: 'truck' })
    expect(driven).toMatchObject({ change: { cost: 8 * 25 - 10 }, notes: [] })
  })

  test('keeps a flown order flying over the leg it is dropped on, and drives it where it cannot fly', () => {
    expect(edit([FLOWN], { order: 'L', route: 0, position: 2 }).plan.routes[0].flights).toEqual([
      { launch: 'A', order: 'L', land: 'C' }
    ])
    expect(edit([FLOWN], { order: 'L', route: 0, position: 0 })).toMatchObject({
      plan: { routes: [truck('L', 'A', 'B', 'C')] },
      notes: ['L goes by truck instead.']
    })
  })

  test('flies from other stops when it takes a flight’s stop away', () => {
    expect(edit([FLOWN], { order: 'B', route: 1 })).toMatchObject({
      plan: {
        routes: [{ stops: ['A', 'C'], flights: [{ launch: 'A', order: 'L', land: 'C' }] }, truck('B')]
      },
      notes: ['L flies between other stops.']
    })
  })

  test('drives a parcel whose flight has no stops left', () => {
    const { plan, notes } = edit([{ ...FLOWN, stops: ['A', 'B'] }], { order: 'B', route: 1 })
    expect(plan.routes).toMatchObject([truck('A', 'L'), truck('B')])
    expect(notes).toEqual(['L goes by truck instead.'])
  })
})

describe('a refusal', () => {
  const zone = {
    name: 'Airfield',
    corners: [
      { x: 4, y: 3 },
      { x: 6, y: 3 },
      { x: 5, y: 5 }
    ]
  }
  const late = ORDERS.map((order) =>
    order.id === 'A' ? { ...order, window: { from: 480, to: 485 } } : order
  )
  const driven = [truck('A', 'L', 'B', 'C'), truck('N', 'O')]
  const fly = { order: 'L', route: 0, by: 'drone' }

  test.each([
    [
      { order: 'N', route: 0 },
      { parameters: { truck: { capacityKg: 700 } } },
      'would carry 701 kg, and it holds 700'
    ],
    [{ order: 'A', route: 0, position: 3 }, { orders: late }, 'after its window of 08:00–08:05'],
    [{ order: 'A', route: 2 }, { parameters: { fleet: { pairs: 2 } } }, 'The fleet has only 2 pairs'],
    [{ order: 'O', route: 0 }, { parameters: { day: { maxHours: 0.5 } } }, 'the longest allowed is 30 min'],
    [{ ...fly, order: 'B' }, {}, 'B weighs 100 kg, and the drone carries 5 kg'],
    [fly, { noFlyZones: [zone] }, 'would touch the no-fly zone “Airfield”'],
    [fly, { parameters: { drone: { enduranceH: 0.1 } } }, 'the battery gives 5 min'],
    [{ ...fly, route: 2 }, {}, 'needs a stop to launch from'],
    [{ order: 'A', route: 1 }, { locked: [driven[0]] }, 'Pair 1 has left'],
    [{ order: 'A', route: 1 }, { locked: [driven[1]] }, 'Pair 2 has left']
  ])('of %j names the rule', (move, setting, words) => {
    expect(edit(driven, move, setting).refusal).toContain(words)
  })

  test('says when the drone is never free', () => {
    const orders = [...ORDERS, { id: 'M', x: 5, y: -4, kg: 1 }]
    const { refusal } = edit([{ ...FLOWN, stops: ['A', 'B'] }], { ...fly, order: 'M' }, { orders })
    expect(refusal).toBe('The drone is still on another flight when it should leave for M.')
  })
})

test('a route is locked only as it left', () => {
  expect(isLocked(structuredClone(FLOWN), [FLOWN])).toBe(true)
  expect(isLocked(truck('A', 'B', 'C'), [FLOWN])).toBe(false)
})

test('any run of moves keeps the plan legal, loses no order and leaves other routes alone', () => {
  const random = new Random(5)
  const orders = Array.from({ length: 40 }, (_, i) => ({
    id: `O${i}`,
    x: random.next() * 12,
    y: random.next() * 12,
    kg: i % 2 ? 2 : 150,
    window: i % 7 ? undefined : { from: 500, to: 560 }
  }))
  const parameters = withDefaults({ truck: { serviceMin: 1 }, drone: { launchMin: 1 }, day: { maxHours: 3 } })
  const problem = createProblem({ depot: { x: 6, y: 6 }, orders, parameters, noFlyZones: [] })
  let plan = toPlan(problem, [])
  let [refused, mended] = [0, 0]
  for (let step = 0; step < 800; step++) {
    const order = orders[random.below(orders.length)].id
    const route = random.below(Math.min(plan.routes.length + 1, 4))
    const others = plan.routes[route]?.stops.filter((id) => id !== order).length ?? 0
    const position = random.below(2) ? random.below(others + 1) : undefined
    const by = [undefined, 'truck', 'drone'][random.below(3)]
    const outcome = moveOrder({ problem, locked: [], weights: PRESETS.balanced }, plan, {
      order,
      route,
      position,
      by
    })
    if (outcome.refusal) {
      refused++
      continue
    }
    const { routes } = outcome.plan
    expect(schedule(problem, routes).violations).toEqual([])
    expect(new Set(routes.flatMap(ordersOf))).toEqual(new Set([...plan.routes.flatMap(ordersOf), order]))
    if (by) expect(routes.some(({ stops }) => stops.includes(order))).toBe(by === 'truck')
    for (const [index, other] of plan.routes.entries())
      if (index !== route && !ordersOf(other).includes(order)) expect(routes).toContain(other)
    mended += outcome.notes.length
    plan = outcome.plan
  }
  expect(Math.min(refused, mended)).toBeGreaterThan(25)
})
