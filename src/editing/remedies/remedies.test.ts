import { describe, expect, test } from 'vitest'
import { toPlan } from '../../display/plan'
import { createProblem } from '../../model/day/problem'
import { legKey } from '../../model/day/roads'
import { solve } from '../../solver/solve'
import { ORDERS, settingOf, truck } from '../testing/day'
import { lowered } from './lower'
import { pairsLimitOf } from './pairs-limit'
import { remediesForFullFleet, remediesForOrder } from './remedies'

const search = (day) => solve({ day }, { generations: 2, threads: 1 })

async function planned(fields) {
  const { problem } = settingOf({ orders: ORDERS.filter(({ id }) => 'ACN'.includes(id)), ...fields })
  const [plan] = await search(problem.day)
  return { problem, plan, locked: [], day: problem.day }
}

async function expectAllServed(remedies) {
  for (const { label, day } of remedies)
    for (const { unserved } of await search(day)) expect(unserved, label).toEqual([])
}

const labelsOf = (remedies) => remedies.map(({ label }) => label)
const fridge = { name: 'Fridge', skills: ['cold'], off: true }
const rest = (from, to) => ({ minutes: 30, from, to })

// C is 10 minutes from the depot.
describe('the next plan serves the order after a remedy for', () => {
  test.each([
    ['no-vehicle', {}, { vehicles: [fridge] }, ['Switch on “Fridge”']],
    [
      'skills',
      { skills: ['cold'] },
      { vehicles: [{ name: 'Van' }, fridge] },
      ['Switch on “Fridge”', 'Give “Van” the skill “cold”']
    ],
    ['too-heavy', { kg: 2500 }, {}, ['Split it into 3 orders']],
    [
      'too-heavy',
      { kg: 1800 },
      { fleet: { pairs: 1 } },
      ['Split it into 2 orders and add 2 pairs', 'Split it into 2 orders and allow reloads of 15 min']
    ],
    [
      'too-heavy',
      { kg: 1800 },
      { day: { end: '08:15' } },
      ['Split it into 2 orders and end the shift at 08:30']
    ],
    ['too-bulky', { volume: 7 }, { truck: { capacityVolume: 4 } }, ['Split it into 2 orders']],
    ['window', { window: { from: 420, to: 485 } }, {}, ['Start at 07:45']],
    ['shift-end', {}, { day: { end: '08:15' } }, ['End the shift at 08:30']],
    [
      'shift-end',
      {},
      { vehicles: [{ name: 'Van', count: 2, day: { end: '08:15' } }] },
      ['End the shift at 08:30 for “Van”']
    ],
    ['too-long', {}, { day: { maxHours: 0.25 } }, ['Allow routes of 30 min']],
    [
      'too-long',
      { window: { from: 720, to: 780 } },
      { day: { maxHours: 1 } },
      ['Allow later departures', 'Allow routes of 4 h 15']
    ],
    ['break', {}, { day: { break: rest('08:01', '08:01') } }, ['Let the break begin until 08:15']],
    ['break', {}, { day: { break: rest('08:05', '08:15'), end: '08:40' } }, ['End the shift at 09:00']]
  ])('%s: %j with %j', async (code, C, parameters, labels) => {
    const setting = await planned({ details: { C: { ...C, drone: false } }, parameters })
    expect(setting.plan.unserved).toContainEqual(expect.objectContaining({ order: 'C', code }))
    const remedies = remediesForOrder(setting, 'C')
    expect(labelsOf(remedies)).toEqual(labels)
    await expectAllServed(remedies)
    for (const { day } of remedies) expect(remediesForOrder({ ...setting, day }, 'C')).toEqual([])
  })

  test.each([
    [{ fleet: { pairs: 1 }, truck: { capacityKg: 450 } }, ['Add a pair', 'Allow reloads of 15 min']],
    [{ fleet: { pairs: 1 }, day: { end: '08:21' } }, ['Add a pair', 'End the shift at 08:30']],
    [{ fleet: { pairs: 1 }, day: { maxHours: 0.35 } }, ['Add a pair', 'Allow routes of 30 min']],
    [
      { vehicles: [{ name: 'Van' }], truck: { capacityKg: 450 } },
      ['Add another “Van”', 'Allow reloads of 15 min for “Van”']
    ],
    [
      { vehicles: [{ name: 'Van' }, fridge], day: { maxHours: 0.35 } },
      ['Switch on “Fridge”', 'Allow routes of 30 min for “Van”']
    ]
  ])('fleet-full: %j', async (parameters, labels) => {
    const setting = await planned({ parameters })
    const remedies = remediesForFullFleet(setting)
    expect(labelsOf(remedies)).toEqual(labels)
    await expectAllServed(remedies)
    for (const { day } of remedies) expect(remediesForFullFleet({ ...setting, day })).toEqual([])
  })

  test.each([
    [{ fleet: { pairs: 1 } }, 'Use as many pairs as needed'],
    [{ vehicles: [{ name: 'Van' }] }, 'Add 7 more of “Van”']
  ])('fleet-full with many orders left: %j', async (parameters, label) => {
    const orders = Array.from({ length: 80 }, (_, i) => ({ id: `O${i}`, x: i % 9, y: i / 9, kg: 100 }))
    const remedies = remediesForFullFleet(await planned({ orders, parameters }))
    expect(labelsOf(remedies)).toEqual([label])
    await expectAllServed(remedies)
  })
})

test.each([
  ['not-ready', { details: { C: { ready: 600, window: { from: 480, to: 540 } } } }],
  ['window', { details: { C: { window: { from: 480, to: 540 } } }, now: 600 }],
  ['too-heavy', { details: { C: { kg: 100_000 } } }]
])('no setting is offered for %s with %j', async (code, fields) => {
  const setting = await planned(fields)
  expect(setting.plan.unserved).toMatchObject([{ order: 'C', code }])
  expect(remediesForOrder(setting, 'C')).toEqual([])
})

test('a remedy asks for no further pair where moving a stop makes room', async () => {
  // Neither route has room for C as they stand, but one truck can take both A and N.
  const details = { A: { kg: 500 }, N: { kg: 500 }, C: { kg: 900, window: { from: 420, to: 485 } } }
  const setting = await planned({ details, parameters: { fleet: { pairs: 2 } } })
  const plan = toPlan(setting.problem, [truck('A'), truck('N')])
  const remedies = remediesForOrder({ ...setting, plan }, 'C')
  expect(labelsOf(remedies)).toEqual(['Start at 07:45'])
  await expectAllServed(remedies)
})

test('an end that is enough for the order alone, but not beside the others, is not offered alone', async () => {
  const orders = [
    { id: 'N', x: 0, y: 10, kg: 100 },
    { id: 'C', x: 20, y: 0, kg: 100 }
  ]
  const setting = await planned({ orders, parameters: { fleet: { pairs: 1 }, day: { end: '08:30' } } })
  const remedies = remediesForOrder(setting, 'C')
  expect(labelsOf(remedies)).toEqual(['End the shift at 08:45 and add a pair', 'End the shift at 09:00'])
  await expectAllServed(remedies)
})

test.each([false, true])('a search lowers what the greedy proof asks for (on roads: %s)', async (onRoads) => {
  // The plan doubles back along the road. In a better order, all would take 40 minutes.
  const orders = [6, 1, 5, 2, 7, 3, 20].map((x) => ({ id: `O${x}`, x, y: 0, kg: 100 }))
  const { day: estimated } = settingOf({
    orders,
    parameters: { fleet: { pairs: 1 }, day: { maxHours: 0.6 } }
  }).problem
  const xs = [0, ...orders.map(({ x }) => x)]
  const km = Float32Array.from(xs.flatMap((from) => xs.map((to) => Math.abs(from - to))))
  const matrices = onRoads ? { size: 8, km, hours: km.map((leg) => leg / 60), offRoad: [] } : undefined
  const day = { ...estimated, roads: onRoads ? { kind: 'file', path: 'roads.osm' } : undefined }
  const problem = createProblem(day, { matrices })
  const setting = {
    problem,
    plan: toPlan(problem, [truck('O6', 'O1', 'O5', 'O2', 'O7', 'O3')]),
    locked: [],
    day: problem.day
  }
  const first = remediesForOrder(setting, 'O20').at(-1)
  expect(first.label).toBe('Allow routes of 1 h 00')
  const least = await lowered(setting, first, (task) => solve(task, { generations: 2, threads: 1 }))
  expect(least.label).toBe('Allow routes of 45 min')
})

test('a wait that can be the break is not asked for twice', async () => {
  const orders = [{ id: 'C', x: 10, y: 0, kg: 100, window: { from: 780, to: 840 } }]
  const day = { end: '13:00', break: { minutes: 60, from: '10:00', to: '11:00' } }
  const remedies = remediesForOrder(await planned({ orders, parameters: { day } }), 'C')
  expect(labelsOf(remedies)).toEqual(['End the shift at 13:15'])
})

test('a window after midnight that the first start makes missed is moved to the night shift', async () => {
  const night = { skills: ['night'], window: { from: 30, to: 120 }, ready: 15 }
  const vehicles = [{ name: 'Van' }, { name: 'Owl', skills: ['night'], day: { start: '22:00' } }]
  const setting = await planned({ details: { A: night, C: night }, parameters: { vehicles } })
  expect(setting.plan.unserved[1]).toEqual({
    order: 'C',
    code: 'window',
    reason:
      "Its window counts as this morning's, and closed at 02:00, before the day's first start at 08:00.",
    remedy: 'If it is meant for the night shift of “Owl”, write it as 00:30 +1–02:00 +1.'
  })
  const [one, all, ...others] = remediesForOrder(setting, 'C')
  expect(labelsOf([one, all, ...others])).toEqual([
    'Set its window to 00:30 +1–02:00 +1',
    'Move 2 such orders to the coming night'
  ])
  expect(one.day.orders[1]).toMatchObject({ window: { from: 1470, to: 1560 }, ready: 1455 })
  expect((await search(one.day))[0].unserved).toMatchObject([{ order: 'A' }])
  await expectAllServed([all])
})

test.each([
  [{}, ['Add a pair', 'Allow reloads of 15 min']],
  [{ maxHours: 1 }, ['Add a pair', 'Allow reloads of 15 min and allow routes of 1 h 30']]
])('a late order that only a locked pair could take is offered a reload, with %j', async (shift, labels) => {
  const orders = ORDERS.filter(({ id }) => 'AC'.includes(id))
  const { problem } = settingOf({ orders, now: 540, parameters: { fleet: { pairs: 1 }, day: shift } })
  const locked = [{ ...truck('A'), departure: 480 }]
  const again = (day) => solve({ day, locked }, { generations: 2, threads: 1 })
  const [plan] = await again(problem.day)
  expect(plan.unserved).toMatchObject([{ order: 'C', remedy: 'Allow reloads, or add a pair.' }])
  const remedies = remediesForFullFleet({ problem, plan, locked, day: problem.day })
  expect(labelsOf(remedies)).toEqual(labels)
  for (const { day } of remedies) expect((await again(day))[0].unserved).toEqual([])
})

test('the parts of an order keep its details, add up to it, and take no id that is in use', async () => {
  const orders = [
    { id: 'C', name: 'Quarry', x: 1, y: 1, kg: 2500 },
    { id: 'C-2', x: 2, y: 2, kg: 1 }
  ]
  const [{ day }] = remediesForOrder(await planned({ orders }), 'C')
  expect(day.orders.map(({ id, name, kg }) => [id, name, kg])).toEqual([
    ['C', 'Quarry', 833.333],
    ['C-3', 'Quarry', 833.334],
    ['C-4', 'Quarry', 833.333],
    ['C-2', undefined, 1]
  ])
})

test('on roads, a remedy takes its times from the roads', () => {
  const { day: estimated } = settingOf({ parameters: { day: { end: '09:00' } } }).problem
  const places = { depot: { lat: 0, lon: 0 }, orders: [{ id: 'C', lat: 0, lon: 0.01, kg: 10 }] }
  const day = { ...estimated, ...places, roads: { kind: 'file', path: 'roads.osm' } }
  const matrices = {
    size: 2,
    km: Float32Array.of(0, 60, 60, 0),
    hours: Float32Array.of(0, 1, 1, 0),
    offRoad: []
  }
  const problem = createProblem(day, { matrices })
  const [remedy] = remediesForOrder({ problem, plan: toPlan(problem, []), locked: [], day }, 'C')
  expect(remedy).toMatchObject({ label: 'End the shift at 10:00', day: { roads: day.roads } })
})

describe('the number of pairs', () => {
  const orders = [...'ABCD'].map((id, i) => ({ id, x: [9, -9, 0, 0][i], y: [0, 0, 9, -9][i], kg: 10 }))
  const limitOf = (parameters, ...routes) => {
    const { problem } = settingOf({ orders, parameters })
    return pairsLimitOf(problem, [toPlan(problem, routes)], [])
  }

  test('holds the front back when more would be faster, and lifting it gives a faster plan', async () => {
    const { reason, remedy } = limitOf({}, truck('A', 'B'), truck('C', 'D'))
    expect(reason).toContain('the limit of 2 pairs')
    expect(Math.min(...(await search(remedy.day)).map(({ time }) => time))).toBeCloseTo(18 / 60)
    const van = (...stops) => ({ ...truck(...stops), vehicle: 'Van' })
    expect(limitOf({ vehicles: [{ name: 'Van' }] }, van(...'ABCD')).remedy.label).toBe('Add another “Van”')
  })

  test('is judged on a saved day too, which knows only the roads that its plans drive', () => {
    const depot = { lat: 0, lon: 0 }
    const stops = orders.map(({ id, kg, x, y }) => ({ id, kg, lat: y / 111, lon: x / 111 }))
    const path = [depot, ...stops, depot]
    const legs = Object.fromEntries(
      path.slice(1).map((to, i) => [legKey(path[i], to), { km: 18, hours: 0.3 }])
    )
    const { day } = settingOf({ parameters: { fleet: { pairs: 1 } } }).problem
    const problem = createProblem(
      { ...day, depot, orders: stops, roads: { kind: 'file', path: 'a' } },
      { legs }
    )
    const plan = toPlan(problem, [truck(...'ABCD')])
    expect(plan.time).toBeCloseTo(1.5)
    expect(pairsLimitOf(problem, [plan], []).reason).toContain('the limit of 1 pair')
  })

  test('does not when a pair is spare, any may be used, or more could not help', () => {
    expect(limitOf({ fleet: { pairs: 3 } }, truck('A', 'B'), truck('C', 'D'))).toBeUndefined()
    expect(limitOf({ fleet: { pairs: 'any' } }, truck('A', 'B'), truck('C', 'D'))).toBeUndefined()
    expect(limitOf({ fleet: { pairs: 4 } }, ...orders.map(({ id }) => truck(id)))).toBeUndefined()
  })
})
