import { expect, test } from 'vitest'
import { generateDay } from '../../../import/generate'
import { withDefaults } from '../../../model/day/parameters'
import { createProblem } from '../../../model/day/problem'
import { Random } from '../../../model/random'
import { remainderOf } from '../../locks'
import { Instance } from '../bridge/instance'
import { Stepper } from '../bridge/stepper'
import { anneal } from './anneal'
import { FirstPlans } from './first-plans'
import { minimiseFleet } from './fleet-minimisation'
import { Front } from './front'
import { Interruption } from './interruption'
import { TimeMinimiser } from './time-minimiser'

/** The front of a greedy first plan, before and after the time minimiser has had so many jobs. */
async function minimise(day, jobs) {
  const problem = createProblem(day)
  const remainder = remainderOf(problem)
  const stepper = new Stepper(new Instance(problem, remainder))
  const front = new Front(stepper.instance, remainder.pairs)
  await new FirstPlans(front, stepper, false, new Interruption(Infinity)).addNew()
  const before = front.fastest
  const minimiser = new TimeMinimiser(front, stepper.instance, new Random(1))
  for (let i = 0; i < jobs; i++) {
    const [job] = minimiser.jobs({ steps: 200 })
    minimiser.absorb([job.kind === 'anneal' ? anneal(stepper, job) : minimiseFleet(stepper, job)])
  }
  return { before, front }
}

test('it finds ever faster plans that serve every order within the fleet', async () => {
  const day = generateDay({ orders: 40, radiusKm: 20, droneShare: 0.3 })
  const { before, front } = await minimise({ ...day, parameters: withDefaults({ fleet: { pairs: 4 } }) }, 80)
  expect(front.fastest.time).toBeLessThan(0.85 * before.time)
  for (const { routes, unserved } of front.plans) expect([routes.length <= 4, unserved]).toEqual([true, []])
})

test('a limit that no pair can keep to for the furthest order changes nothing', async () => {
  const orders = [
    { id: 'Far', x: 30, y: 0, kg: 50 },
    { id: 'Near', x: -1, y: 0, kg: 990 }
  ]
  const parameters = withDefaults({ fleet: { pairs: 3 } })
  const { before, front } = await minimise({ depot: { x: 0, y: 0 }, orders, parameters, noFlyZones: [] }, 4)
  expect(front.plans).toEqual([before])
})
