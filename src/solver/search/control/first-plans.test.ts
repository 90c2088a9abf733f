import { expect, test, vi } from 'vitest'
import { generateDay } from '../../../import/generate'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { dayOf } from '../../testing/day-of'
import { Instance } from '../bridge/instance'
import { Stepper } from '../bridge/stepper'
import { FirstPlans } from './first-plans'
import { Front } from './front'

/** The usual day takes several batches of orders to plan. `offer` spies on the plans that its front is offered. */
function setUp(day = generateDay({ orders: 400, radiusKm: 20, droneShare: 0.5 })) {
  const problem = createProblem(day)
  const stepper = new Stepper(new Instance(problem, remainderOf(problem)))
  const front = new Front(stepper.instance, Infinity)
  const firstPlans = (isDue) => new FirstPlans(front, stepper, false, { isDue })
  return { problem, front, firstPlans, offer: vi.spyOn(front, 'offer') }
}

test('the very first plan is completed however soon the search is stopped', async () => {
  const { front, firstPlans } = setUp()
  await firstPlans(async () => true).addNew()
  expect(front.plans).toHaveLength(1)
  expect(front.plans[0].unserved).toEqual([])
})

test.each([
  ['new', (plans) => plans.addNew()],
  ['repaired', (plans) => plans.addRepaired([[]])]
])('a later %s plan is given up halfway when the search is stopped', async (_, add) => {
  const { firstPlans, offer } = setUp()
  await firstPlans(async () => false).addNew()
  const dueAfterStart = vi.fn(async () => true).mockResolvedValueOnce(false)
  await add(firstPlans(dueAfterStart))
  expect(dueAfterStart).toHaveBeenCalledTimes(2)
  expect(offer).toHaveBeenCalledTimes(1)

  await add(firstPlans(async () => false))
  expect(offer).toHaveBeenCalledTimes(2)
})

test("each route of a very large day's first plan keeps to a narrow sector of its nearest depot", async () => {
  const depots = [-50, 50].map((x) => ({ x, y: 0 }))
  const orders = depots.flatMap((depot, seed) =>
    generateDay({ orders: 1600, radiusKm: 20, droneShare: 0.5, seed }).orders.map(({ x, y, kg }) => ({
      x: depot.x + x,
      y,
      kg
    }))
  )
  const vehicles = depots.map((depot, i) => ({ name: `Van ${i}`, count: 60, depot }))
  const { problem, front, firstPlans } = setUp(dayOf(orders, { vehicles }))
  await firstPlans(async () => false).addNew()

  const [{ routes, unserved }] = front.plans
  const widths = routes.map(({ type, stops }) => {
    const places = stops.slice(1).map((stop) => problem.points[stop])
    const own = places.filter(({ x }) => Math.abs(x - depots[type].x) <= 20)
    const bearings = own.map(({ x, y }) => Math.atan2(y, x - depots[type].x))
    return { strays: places.length - own.length, radians: Math.max(...bearings) - Math.min(...bearings) }
  })
  expect(unserved).toEqual([])
  // The routes that are open when one depot's orders end may take the first of the other's.
  expect(widths.filter(({ strays }) => strays > 0).length).toBeLessThanOrEqual(8)
  expect(Math.max(...widths.map(({ radians }) => radians))).toBeLessThan(Math.PI / 2)
})
