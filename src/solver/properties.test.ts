import { expect, test } from 'vitest'
import { startMinute } from '../model/day/clock'
import { createProblem, toMinute } from '../model/day/problem'
import { covers } from '../model/plan/front'
import { beginsWith } from '../model/plan/locked'
import { ownDoorFlights } from '../model/plan/own-door'
import { ordersOf } from '../model/plan/plan'
import { scheduleRoute } from '../model/plan/schedule'
import { Random } from '../model/random'
import { solve } from './solve'
import { randomRoute } from './testing/random-route'
import { randomFleetTask } from './testing/random-task'
import { readDay } from './testing/simulated-day'
import { SimulatedRoute } from './testing/simulated-route'
import { simulate } from './testing/simulator'

// These hold the solver and the reference evaluator to the simulator, on days that mix every rule at random.
// TANDEM_SEEDS=20 runs twenty times as many days, which needs a longer --testTimeout.

const FIGURES = ['energy', 'cost', 'time', 'co2']
const QUICK = { generations: 1, threads: 1 }

/** A failure names its seed. */
async function forSeeds(count, check) {
  for (let seed = 0; seed < count * Number(process.env.TANDEM_SEEDS ?? 1); seed++) {
    const random = new Random(seed)
    // The smallest days go to the exact search.
    const orders = seed % 4 === 0 ? 2 + random.below(4) : 9 + random.below(12)
    try {
      await check(randomFleetTask(random, orders, seed % 3 ? 1 / 64 : 2), random)
    } catch (error) {
      error.message = `Seed ${seed}: ${error.message}`
      throw error
    }
  }
}

function expectSameFigures(scored, simulated) {
  for (const figure of FIGURES) expect(scored[figure], figure).toBeCloseTo(simulated[figure], 5)
}

/** The sum of priorities, and then the count. */
function served({ day }, { routes }) {
  const ids = routes.flatMap(ordersOf)
  const orders = day.orders.filter(({ id }) => ids.includes(id))
  return 1000 * orders.reduce((sum, { priority = 0 }) => sum + priority, 0) + orders.length
}

function expectSound(task, plans) {
  expect(plans.length).toBeGreaterThan(0)
  for (const plan of plans) {
    const simulated = simulate(task, plan.routes)
    expect([...simulated.faults, ...simulated.doorFaults].join()).toBe('')
    expectSameFigures(plan, simulated)
    const listed = [...plan.routes.flatMap(ordersOf), ...plan.unserved.map(({ order }) => order)]
    expect(listed.sort()).toEqual(task.day.orders.map(({ id }) => id).sort())
    expect(new Set(plan.routes.map(({ pair }) => pair)).size).toBe(plan.routes.length)
    expect(served(task, plan)).toBe(served(task, plans[0]))
  }
}

/** The route at every whole minute of departure over four hours, where that is legal. */
function legalTimings(task, route) {
  const day = readDay(task)
  const vehicle = day.vehicles.find(({ name }) => name === route.vehicle)
  const { leaveLater } = { ...task.day.parameters.day, ...entryOf(task, route)?.day }
  const earliest = new SimulatedRoute(day, vehicle, { ...route, departure: undefined }).departure
  return Array.from({ length: leaveLater ? 240 : 1 }, (_, i) => Math.max(earliest, task.day.now ?? 0) + i)
    .map((departure) => new SimulatedRoute(day, vehicle, { ...route, departure }))
    .filter(({ faults }) => faults.length === 0)
}

const entryOf = ({ day }, route) => day.parameters.vehicles.find(({ name }) => name === route.vehicle)

function expectNoIdlePairCouldServe(task, { routes, unserved }) {
  for (const { name: vehicle, count, rest } of readDay(task).vehicles) {
    if (routes.filter((route) => route.vehicle === vehicle).length >= count) continue
    for (const { order, code } of unserved) {
      expect(code, order).not.toBe('not-planned')
      const breaks = rest ? ['before', 'after'].map((when) => ({ order, when })) : [undefined]
      for (const rest of breaks)
        expect(legalTimings(task, { vehicle, stops: [order], break: rest, flights: [] }).length, order).toBe(
          0
        )
    }
  }
}

/** The search's choice is exact only where no flight or break can change places with a wait. */
function expectBestDepartures(task, { routes }) {
  for (const route of routes.filter((route) => route.flights.length === 0 && !route.break)) {
    const [{ departure, minute: back }] = simulate(task, [route]).routes
    if (readDay(task).vehicles.find(({ name }) => name === route.vehicle).rest) continue
    for (const other of legalTimings(task, route)) {
      const longer = other.minute - other.departure - (back - departure)
      expect(longer).toBeGreaterThan(other.departure < departure - 0.01 ? 1e-6 : -1e-6)
    }
  }
}

test('plans are legal and rightly scored, use idle pairs, and leave at the best time', async () => {
  await forSeeds(100, async (task) => {
    const plans = await solve(task, QUICK)
    expectSound(task, plans)
    for (const plan of [plans[0], plans.at(-1)]) {
      expectNoIdlePairCouldServe(task, plan)
      expectBestDepartures(task, plan)
    }
  })
})

test('carrying on from a front loses none of it', async () => {
  await forSeeds(40, async (task) => {
    const start = await solve(task, QUICK)
    const plans = await solve({ ...task, start }, { generations: 0, threads: 1, seed: 2 })
    expectSound(task, plans)
    expect(served(task, plans[0])).toBeGreaterThanOrEqual(served(task, start[0]))
    if (served(task, plans[0]) > served(task, start[0]) || plans[0].routes.length < start[0].routes.length)
      return
    // With any number of pairs, a cheaper plan lowers the cost at which the front stops.
    const mostCost = task.day.parameters.fleet.pairs === 'any' ? 2 * plans[0].cost : Infinity
    for (const before of start.filter(({ cost }) => cost <= mostCost))
      expect(plans.some((plan) => covers(plan, before))).toBe(true)
  })
})

test('fitting in what a plan lacks keeps its stops in their order, and its flights, on their pairs', async () => {
  await forSeeds(40, async (task, random) => {
    const { routes } = (await solve(task, QUICK)).at(-1)
    const kept = routes.filter(() => random.next() < 0.6)
    const plans = await solve({ ...task, start: [{ routes: kept }] }, { ...QUICK, insertOnly: true })
    expectSound(task, plans)
    for (const { stops, flights, vehicle } of kept) {
      const route = plans[0].routes.find((route) => route.stops.includes(stops[0]))
      expect([route.vehicle, route.stops.filter((id) => stops.includes(id))]).toEqual([vehicle, stops])
      expect(route.flights.map(({ order }) => order)).toEqual(
        expect.arrayContaining(flights.map(({ order }) => order))
      )
    }
  })
})

test('planning again keeps the locked routes, and sends nothing out before now', async () => {
  let furtherTrips = 0
  await forSeeds(60, async (morning, random) => {
    const { truck, fleet } = morning.day.parameters
    // A further trip then saves much.
    if (random.next() < 0.6) [truck.reloadMin, fleet.baseCost] = [5, 2000]
    const oneTrip = {
      ...morning.day.parameters,
      truck: { ...truck, reloadMin: random.below(3) ? null : truck.reloadMin }
    }
    const [before] = await solve(
      { ...morning, day: { ...morning.day, parameters: oneTrip } },
      { ...QUICK, generations: 0 }
    )
    const locked = before.routes.filter(() => random.next() < 0.5)
    const now = startMinute(morning.day.parameters) + random.below(90)
    const task = { ...morning, day: { ...morning.day, now }, locked, start: random.below(2) ? [before] : [] }
    const plans = await solve(task, QUICK)
    expectSound(task, plans)
    for (const plan of plans) {
      expectNoIdlePairCouldServe(task, plan)
      const kept = plan.routes.map((route) => locked.find((other) => beginsWith(route, other)))
      expect(kept.filter(Boolean)).toEqual(locked)
      for (const [i, { tripStarts }] of simulate(task, plan.routes).routes.entries()) {
        const made = kept[i] ? simulate(task, [kept[i]]).routes[0].tripStarts : []
        expect(tripStarts.slice(0, made.length)).toEqual(made.map((minute) => expect.closeTo(minute, 6)))
        for (const minute of tripStarts.slice(made.length)) expect(minute).toBeGreaterThan(now - 1e-6)
        if (kept[i]) expect(plan.routes[i].pair).toBe(kept[i].pair)
        if (kept[i]) furtherTrips += tripStarts.length - made.length
      }
    }
  })
  expect(furtherTrips).toBeGreaterThan(20)
})

test('the reference evaluator and the simulator agree on random routes', async () => {
  const count = { illegal: 0, legal: 0, legalFlights: 0 }
  await forSeeds(400, (task, random) => {
    const problem = createProblem(task.day, task)
    for (let i = 0; i < 30; i++) {
      const route = randomRoute(random, task.day)
      const scheduled = scheduleRoute(problem, route)
      // The evaluator puts off a departure that is too early.
      const departure = route.departure && toMinute(problem, scheduled.departure)
      const simulated = simulate(task, [{ ...route, departure }])
      const [{ faults, doorFaults, landings, minute }] = simulated.routes
      const rules = scheduled.violations.map(({ rule }) => rule)
      expect(rules.length === 0, `${rules} against ${faults}`).toBe(faults.length === 0)
      count[faults.length === 0 ? 'legal' : 'illegal']++
      if (faults.length > 0) continue
      count.legalFlights += route.flights.length
      expectSameFigures(scheduled, simulated)
      expect(toMinute(problem, scheduled.back)).toBeCloseTo(minute, 6)
      expect(ownDoorFlights(problem, scheduled).length > 0, `${doorFaults}`).toBe(doorFaults.length > 0)
      for (const { order, landed } of scheduled.flights)
        expect(toMinute(problem, landed)).toBeCloseTo(landings.get(order.id), 6)
    }
  })
  expect(Math.min(...Object.values(count))).toBeGreaterThan(300)
})
