import { expect, test } from 'vitest'
import { createDraft } from './draft'
import { graft } from './graft'

const AIM = { perCost: 1, perEnergy: 0, capHours: Infinity, perHourOver: 0 }
const route = (cost, ...orders) => ({
  stops: [0, ...orders, 0],
  over: [0, ...orders.map(() => 0)],
  cost,
  energy: 0,
  time: 0
})

const plan = createDraft([route(10, 1, 2), route(10, 3), route(10, 4, 5)], [])
const donor = createDraft([route(5, 1, 3), route(9, 2), route(4, 4), route(4, 5)], [])

test('takes each group of routes that serves the same orders for less', () => {
  expect(graft(plan, donor, AIM, 4, new Int32Array(6)).cost).toBe(22)
  expect(graft(donor, plan, AIM, 4, new Int32Array(6))).toBe(donor)
})

test('keeps within the fleet', () => {
  const { routes } = graft(plan, donor, AIM, 3, new Int32Array(6))
  expect(routes).toEqual([route(10, 4, 5), route(5, 1, 3), route(9, 2)])
})

test('leaves alone the routes that differ in which orders they serve', () => {
  const short = createDraft([route(10, 1)], [2])
  expect(graft(short, createDraft([route(1, 2)], [1]), AIM, 1, new Int32Array(3))).toBe(short)
})
