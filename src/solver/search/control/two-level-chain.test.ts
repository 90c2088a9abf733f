import { expect, test } from 'vitest'
import { generateDay } from '../../../import/generate'
import { withDefaults } from '../../../model/day/parameters'
import { createProblem, orderAt } from '../../../model/day/problem'
import { ordersOf } from '../../../model/plan/plan'
import { schedule } from '../../../model/plan/schedule'
import { Random } from '../../../model/random'
import { remainderOf } from '../../locks'
import { solve } from '../../solve'
import { Instance } from '../bridge/instance'
import { forEachOrder } from '../bridge/snapshot'
import { Stepper } from '../bridge/stepper'
import { anneal } from './anneal'
import { FirstPlans } from './first-plans'
import { Front } from './front'
import { Interruption } from './interruption'
import { TwoLevelChain } from './two-level-chain'

const [ROUNDS, COARSE_ROUNDS] = [25, 15]
const SETTINGS = { target: { pace: 0.02, energyShare: 0.5, strictness: 2 }, hot: 2.5, threads: 1 }

const dayOf = (droneShare, parameters = {}) => ({
  ...generateDay({ orders: 240, radiusKm: 20, droneShare }),
  parameters: withDefaults(parameters)
})

async function begin(day, rounds = ROUNDS) {
  const problem = createProblem(day)
  const remainder = remainderOf(problem)
  const stepper = new Stepper(new Instance(problem, remainder))
  const front = new Front(stepper.instance, remainder.pairs)
  await new FirstPlans(front, stepper, false, new Interruption(Infinity)).addNew()
  const chain = TwoLevelChain.create({ ...SETTINGS, rounds }, front, stepper, new Random(1))
  const ordersIn = (...routes) => {
    const orders = []
    for (const route of routes) forEachOrder(route, (node) => orders.push(orderAt(problem, node)))
    return orders
  }
  /** Runs the chain to its end, and returns its jobs. */
  const run = () => {
    const jobs = []
    while (!chain.isOver) {
      jobs.push(...chain.jobs({ steps: 300 }))
      chain.absorb([anneal(stepper, jobs.at(-1))])
    }
    return jobs
  }
  return { front, stepper, chain, ordersIn, run }
}

test('its coarse level leaves the light orders out and keeps room for them, and the front has whole plans alone', async () => {
  const { front, ordersIn, run } = await begin(dayOf(0.5))
  const [first] = front.plans
  const jobs = run()

  const counts = jobs.map(({ start }) => ordersIn(...start.routes).length)
  expect(counts).toEqual([...Array(COARSE_ROUNDS).fill(120), ...Array(ROUNDS - COARSE_ROUNDS).fill(240)])
  for (const route of jobs.slice(0, COARSE_ROUNDS).flatMap(({ start }) => start.routes)) {
    expect(ordersIn(route).filter(({ drone }) => drone)).toEqual([])
    expect(ordersIn(route).reduce((sum, { kg }) => sum + kg, 0)).toBeLessThan(970)
  }
  for (const { routes } of front.plans) expect(new Set(ordersIn(...routes)).size).toBe(240)
  expect(Math.min(...front.plans.map(({ cost }) => cost))).toBeLessThan(0.9 * first.cost)
})

test('its fine level goes on from its own coarse plan, even if the front has a better plan', async () => {
  const { front, stepper, ordersIn, run } = await begin(dayOf(0.5))
  run()
  const second = TwoLevelChain.create({ ...SETTINGS, rounds: 2 }, front, stepper, new Random(2))
  const coarse = anneal(stepper, second.jobs({ steps: 300 })[0])
  second.absorb([coarse])
  const [{ start: fine }] = second.jobs({ steps: 300 })

  const heavyOrdersOf = (route) => new Set(ordersIn(route).filter(({ drone }) => !drone))
  const groupingOf = ({ routes }) => new Set(routes.map(heavyOrdersOf).filter(({ size }) => size > 0))
  expect(fine.cost).toBeGreaterThan(Math.min(...front.plans.map(({ cost }) => cost)))
  expect(groupingOf(fine)).toEqual(groupingOf(coarse.last))
})

test('where most orders may fly, it leaves out the lightest half of the day', async () => {
  const day = dayOf(0.7, { truck: { capacityKg: 500 } })
  const { chain, ordersIn } = await begin(day)
  const weights = (orders) => orders.map(({ kg }) => kg).sort((a, b) => a - b)
  expect(weights(ordersIn(...chain.jobs({ steps: 1 })[0].start.routes))).toEqual(
    weights(day.orders).slice(120)
  )
})

test('it goes on with the whole day as soon as the light orders find no time on the routes', async () => {
  const day = dayOf(0.5, { day: { maxHours: 8 }, fleet: { pairs: 8 } })
  // The light orders take most of the shifts, and no drone reaches them.
  const orders = day.orders.map((order) => (order.drone ? { ...order, serviceMin: 24 } : order))
  const parameters = { ...day.parameters, drone: { ...day.parameters.drone, enduranceH: 0.001 } }
  const { front, ordersIn, run } = await begin({ ...day, orders, parameters })
  const { loss } = front
  const coarseJobs = run().filter(({ start }) => ordersIn(...start.routes).length === 120)
  expect(coarseJobs.length).toBeGreaterThan(0)
  expect(coarseJobs.length).toBeLessThan(COARSE_ROUNDS)
  expect(front.loss).toBeLessThanOrEqual(loss)
})

const withFullLoad = ({ orders, ...day }) => ({
  ...day,
  orders: [...orders, { id: 'Full', x: 1, y: 1, kg: 1000, drone: false }]
})

test.each([
  ['few orders may fly', dayOf(0.1), ROUNDS],
  ['the trucks are half empty', dayOf(0.5, { fleet: { pairs: 14 } }), ROUNDS],
  ['there is any number of pairs', dayOf(0.5, { fleet: { pairs: 'any' } }), ROUNDS],
  ['trucks may reload', dayOf(0.5, { truck: { reloadMin: 10 } }), ROUNDS],
  ['an order needs a whole truck', withFullLoad(dayOf(0.5)), ROUNDS],
  ['there is one round', dayOf(0.5), 1]
])('there is no coarse level if %s', async (_, day, rounds) => {
  expect((await begin(day, rounds)).chain).toBeUndefined()
})

test('a large day with full trucks gets legal plans that serve every order, and repeats exactly', async () => {
  const day = generateDay({ orders: 640, radiusKm: 20, droneShare: 0.5 })
  const run = () => solve({ day }, { generations: 16, threads: 2 })
  const plans = await run()
  for (const { routes } of plans) {
    expect(routes.flatMap(ordersOf).length).toBe(640)
    expect(schedule(createProblem(day), routes).violations).toEqual([])
  }
  expect(await run()).toEqual(plans)
})
