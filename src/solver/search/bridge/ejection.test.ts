import { expect, test } from 'vitest'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { dayOf } from '../../testing/day-of'
import { toRoute, toShape } from './conversion'
import { Instance } from './instance'
import { Stepper } from './stepper'

const BY_COST = { perCost: 1, perEnergy: 0, capHours: Infinity, perHourOver: 0 }

const cluster = (name, x, y) =>
  Array.from({ length: 70 }, (_, i) => ({ id: name + i, x: x + i / 100, y, kg: 1 }))
const [NORTH, EAST] = [cluster('North', 0, 20), cluster('East', 20, 0)]
const idsOf = (orders) => orders.map(({ id }) => id)

/**
 * Two trucks are full. The eastern one drives north for Stray, and the northern one has Near, which lies by the depot.
 * No small ruin frees both. Returns the trucks' stops after some steps that only ever improve the plan.
 */
function stopsAfterSteps(nearKg) {
  const orders = [
    ...NORTH,
    ...EAST,
    { id: 'Stray', x: 0.3, y: 20.1, kg: 100 },
    { id: 'Near', x: 0, y: 1, kg: nearKg }
  ]
  const parameters = { truck: { capacityKg: 170 }, drone: { count: 0 }, fleet: { pairs: 2 } }
  const problem = createProblem(dayOf(orders, parameters))
  const stepper = new Stepper(new Instance(problem, remainderOf(problem)))
  const { instance, kernel } = stepper
  const shapes = [
    ['Near', ...idsOf(NORTH)],
    [...idsOf(EAST), 'Stray']
  ].map((stops) => toShape(instance, { stops, flights: [] }, instance.types[0], new Set(stepper.servable)))
  stepper.load(shapes, [], 2, BY_COST)
  stepper.begin(stepper.snapshot(), 2, BY_COST, 1)

  for (let step = 0; step < 200; step++)
    if (kernel.step(0, 0, stepper.unit, 2) && kernel.change() < 0) kernel.commit()
    else kernel.rollBack()
  return stepper.snapshot().routes.map((route) => toRoute(instance, route).stops.sort())
}

test.each([100, 95])('an order takes the room of a stop of %i kg at the other end of a full trip', (kg) => {
  const stops = stopsAfterSteps(kg)
  expect(stops).toContainEqual([...idsOf(NORTH), 'Stray'].sort())
  expect(stops).toContainEqual([...idsOf(EAST), 'Near'].sort())
})
