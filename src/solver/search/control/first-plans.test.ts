import { expect, test, vi } from 'vitest'
import { generateDay } from '../../../import/generate'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { Instance } from '../bridge/instance'
import { Stepper } from '../bridge/stepper'
import { FirstPlans } from './first-plans'
import { Front } from './front'

/** A day that takes several batches of orders to plan, with a spy on the plans that its front is offered. */
function setUp() {
  const problem = createProblem(generateDay({ orders: 400, radiusKm: 20, droneShare: 0.5 }))
  const stepper = new Stepper(new Instance(problem, remainderOf(problem)))
  const front = new Front(stepper.instance, Infinity)
  const firstPlans = (isDue) => new FirstPlans(front, stepper, false, { isDue })
  return { front, firstPlans, offer: vi.spyOn(front, 'offer') }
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
