import { expect, test } from 'vitest'
import { generateDay } from '../../../import/generate'
import { createProblem } from '../../../model/day/problem'
import { Random } from '../../../model/random'
import { remainderOf } from '../../locks'
import { Instance } from '../bridge/instance'
import { Stepper } from '../bridge/stepper'
import { FirstPlans } from './first-plans'
import { Front } from './front'
import { Interruption } from './interruption'
import { Rounds } from './rounds'
import { Scheduler } from './scheduler'
import { strategyFor } from './strategy'

/** The rounds of each long chain that one thread is given for 1,000 orders on full trucks. No job is carried out. */
async function longChainsIn(generations) {
  const problem = createProblem(generateDay({ orders: 1000, radiusKm: 20, droneShare: 0.5 }))
  const remainder = remainderOf(problem)
  const stepper = new Stepper(new Instance(problem, remainder))
  const front = new Front(stepper.instance, remainder.pairs)
  await new FirstPlans(front, stepper, true, new Interruption(Infinity)).addNew()
  const rounds = new Rounds(1000, 1, generations, Infinity)
  const strategy = strategyFor(stepper.instance, stepper.servable, front.pairs)
  const scheduler = new Scheduler(front, rounds, strategy, stepper, new Random(1))
  const tasks = []
  while (rounds.share < strategy.exploringShare) {
    tasks.push(scheduler.nextTask(tasks))
    rounds.beginJobs(tasks.at(-1).settings.rounds)
  }
  return tasks.filter(({ settings }) => settings.isLong).map(({ settings }) => settings.rounds)
}

test.each([20, 200])('a search of %i generations groups full trucks once', async (generations) => {
  const chains = await longChainsIn(generations)
  expect(chains).toHaveLength(1)
  expect(chains[0]).toBeGreaterThan(generations / 2)
})

test('a longer search groups them several times, and for longer each time', async () => {
  const [once] = await longChainsIn(200)
  const chains = await longChainsIn(2000)
  expect(chains.length).toBeGreaterThan(2)
  expect(Math.min(...chains)).toBeGreaterThan(once)
})
