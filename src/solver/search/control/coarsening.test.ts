import { expect, test } from 'vitest'
import { withDefaults } from '../../../model/day/parameters'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { Instance } from '../bridge/instance'
import { createScalarisation } from '../bridge/scalarisation'
import { NONE } from '../bridge/snapshot'
import { Stepper } from '../bridge/stepper'
import { refine } from './coarsening'

test('a light order that goes back slows its route, rather than take an idle pair far out', () => {
  const problem = createProblem({
    depot: { x: 0, y: 0 },
    orders: [
      { id: 'Heavy', x: 20, y: 0, kg: 900, drone: false },
      { id: 'Light', x: 10, y: 0, kg: 1, serviceMin: 15 }
    ],
    parameters: withDefaults({ drone: { enduranceH: 0.001 }, fleet: { pairs: 2 } }),
    noFlyZones: []
  })
  const stepper = new Stepper(new Instance(problem, remainderOf(problem)))
  const anyPrices = { perCost: 1, perEnergy: 0, capHours: Infinity, perHourOver: 0 }
  stepper.load([{ type: 0, stops: [0, 1], over: [NONE, NONE] }], [], 2, anyPrices)
  const coarse = stepper.snapshot()

  const hurried = createScalarisation(coarse, 0.5, coarse.time, 2)
  const refined = refine(stepper, { leftOut: new Set([2]), loadShare: 1 }, coarse, 2, hurried)
  expect(refined.routes.map(({ stops }) => stops)).toEqual([[0, 2, 1]])
  expect(refined.time).toBeCloseTo(coarse.time + 0.25)
})
