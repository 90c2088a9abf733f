import { expect, test } from 'vitest'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { dayOf } from '../../testing/day-of'
import { toRoute, toShape } from '../bridge/conversion'
import { Instance } from '../bridge/instance'
import { Stepper } from '../bridge/stepper'
import { anneal } from './anneal'

test('an order that is dear as a stop is flown by a pair that passes far off', () => {
  // Skills keep forty stops around the order on a van with no drone, and two stops 6 km away on one that has one.
  const near = Array.from({ length: 40 }, (_, i) => ({ x: 5 + (i % 8) / 20, y: i / 100, skills: ['near'] }))
  const far = [0, 1].map((i) => ({ x: 5 + i, y: 6, skills: ['far'] }))
  const day = dayOf([...near, ...far, { id: 'Dear', x: 5.17, y: 0.2, kg: 1, serviceMin: 120 }], {
    truck: { costPerKm: 1, costPerHour: 60 },
    fleet: { baseCost: 0 },
    vehicles: [
      { name: 'Van', count: 1, skills: ['near'], drone: { count: 0 } },
      { name: 'Pair', count: 1, skills: ['far'] }
    ]
  })
  const problem = createProblem(day)
  const stepper = new Stepper(new Instance(problem, remainderOf(problem)))
  const { instance } = stepper
  const ids = day.orders.map(({ id }) => id)
  const shapes = [[...ids.slice(0, 40), 'Dear'], ids.slice(40, 42)].map((stops, type) =>
    toShape(instance, { stops, flights: [] }, instance.types[type], new Set(stepper.servable))
  )
  const scalarisation = { perCost: 1, perEnergy: 0, capHours: Infinity, perHourOver: 0 }
  stepper.load(shapes, [], 2, scalarisation)

  const { last } = anneal(stepper, {
    kind: 'anneal',
    start: stepper.snapshot(),
    pairs: 2,
    scalarisation,
    heat: [0.04, 0.04],
    budget: { steps: 64 },
    seed: 1,
    front: new Float64Array()
  })
  const flown = last.routes.flatMap((route) => toRoute(instance, route).flights.map(({ order }) => order))
  expect(flown).toEqual(['Dear'])
})
