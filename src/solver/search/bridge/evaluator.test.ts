import { expect, test } from 'vitest'
import { createProblem } from '../../../model/day/problem'
import { withBestTiming } from '../../../model/plan/best-timing'
import { ownDoorFlights } from '../../../model/plan/own-door'
import { OBJECTIVES } from '../../../model/plan/plan'
import { scheduleRoute } from '../../../model/plan/schedule'
import { Random } from '../../../model/random'
import { remainderOf } from '../../locks'
import { randomFleetTask, randomTask } from '../../testing/random-task'
import { createSharedMemory } from './memory'
import { Stepper } from './stepper'
import { toRoute } from './conversion'
import { Instance } from './instance'
import { createSnapshot, forEachOrder } from './snapshot'

// These hold the incremental evaluator to the reference evaluator, on days that mix the rules at random.

/** A stepper with a plan of no routes yet, or nothing if the day has no vehicle or no order to serve. */
function stepperFor({ day, matrices }, random) {
  const problem = createProblem(day, { matrices })
  const remainder = remainderOf(problem)
  if (remainder.fleet.length === 0) return undefined
  const stepper = new Stepper(new Instance(problem, remainder, createSharedMemory(matrices)))
  const perEnergy = random.next() * (day.parameters.day.energy === 'co2' ? 100 : 1 / 60)
  const scalarisation = { perCost: random.next(), perEnergy, capHours: 2 * random.next(), perHourOver: 900 }
  stepper.begin(
    createSnapshot([], stepper.servable),
    Math.min(4, remainder.pairs),
    scalarisation,
    random.seed()
  )
  return stepper.servable.length > 0 ? stepper : undefined
}

/** Takes random steps, keeping some and rolling others back, and yields the plan after each. */
function* randomWalk(stepper, steps) {
  const { kernel } = stepper
  for (let step = 0; step < steps; step++) {
    // Only a step whose change is bounded finds places too dear, and ejects stops.
    const mostChange = step > 4 && step % 2 ? 50 : Infinity
    if (kernel.step(Infinity, mostChange, 10, 8) && step % 3 < 2) kernel.commit()
    else kernel.rollBack()
    yield stepper.snapshot()
  }
}

test('every route that the search holds is legal, with the figures that the reference gives it', () => {
  const seen = new Set()
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed)
    const stepper = stepperFor(randomFleetTask(random, 18, seed % 2 ? 4 : 1 / 64), random)
    if (!stepper) continue
    const { instance } = stepper
    for (const plan of randomWalk(stepper, 25)) {
      const listed = [...plan.unserved]
      for (const snapshot of plan.routes) {
        forEachOrder(snapshot, (order) => listed.push(order))
        const route = toRoute(instance, snapshot)
        const scheduled = scheduleRoute(instance.problem, route)
        const faults = [...scheduled.violations, ...ownDoorFlights(instance.problem, scheduled)]
        const wrong = OBJECTIVES.filter(
          (objective) => !(Math.abs(snapshot[objective] - scheduled[objective]) < 1e-6)
        )
        if (faults.length + wrong.length > 0) expect({ seed, route, faults, wrong }).toBeUndefined()
        for (const { launch, land } of route.flights)
          seen.add(launch === land ? 'round trip' : launch ? (land ? 'flight' : 'to depot') : 'from depot')
        if (route.reloadAfter) seen.add('reload')
        if (route.break) seen.add(`break ${route.break.when}`)
      }
      expect(
        listed.sort((a, b) => a - b),
        `seed ${seed}`
      ).toEqual(stepper.servable)
    }
  }
  const kinds = [
    'break after',
    'break before',
    'break reload',
    'flight',
    'from depot',
    'reload',
    'round trip',
    'to depot'
  ]
  expect([...seen].sort()).toEqual(kinds)
})

test('it chooses the departure and the break that the reference would', () => {
  const count = { routes: 0, later: 0, other: 0 }
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed)
    const stepper = stepperFor(randomFleetTask(random, 14, 1 / 64), random)
    if (!stepper) continue
    const { instance } = stepper
    for (const snapshot of [...randomWalk(stepper, 12)].at(-1).routes) {
      const route = toRoute(instance, snapshot)
      const { time, departure, violations, vehicle } = withBestTiming(instance.problem, route).scheduled
      count.routes++
      if (departure > vehicle.start) count.later++
      expect(violations, `seed ${seed}`).toEqual([])
      const isAsGood = Math.abs(snapshot.time - time) < 1e-3 && snapshot.departure < departure + 1e-3
      // A break is placed by the summaries, which do not see it move an order to another window.
      if (!route.break) expect(isAsGood, `seed ${seed}`).toBe(true)
      else if (!isAsGood) count.other++
    }
  }
  expect(count.later).toBeGreaterThan(100)
  expect(count.other / count.routes).toBeLessThan(0.01)
})

/**
 * For each order in turn: the price of its best place, and the change that making that insertion brings. A route is
 * evaluated in full only after every third insertion, so most prices rest on summaries that have been updated.
 */
function* pricesAndChanges({ kernel, servable }) {
  let prices = 0
  for (const [index, order] of servable.entries()) {
    if (kernel.place(order, true, false)) prices += kernel.lastPrice()
    if (index % 3 < 2) continue
    kernel.repairEdited()
    yield { price: prices, change: kernel.change() }
    kernel.commit()
    prices = 0
  }
}

test('on a day with no windows, every price is the change that the insertion makes', () => {
  let flights = 0
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed)
    const { day, matrices } = randomTask(random, 24, 1 / 64)
    const orders = day.orders.map((order) => ({ ...order, window: undefined }))
    const stepper = stepperFor({ day: { ...day, orders }, matrices }, random)
    for (const { price, change } of pricesAndChanges(stepper))
      expect(price, `seed ${seed}`).toBeCloseTo(change, 7)
    flights += stepper.snapshot().routes.filter(({ over }) => over.some(Boolean)).length
  }
  expect(flights).toBeGreaterThan(150)
})

test('with every rule mixed in, nearly every price is', () => {
  const count = { priced: 0, wrong: 0 }
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed)
    const task = randomFleetTask(random, 24, 1 / 64)
    const stepper = stepperFor(task, random)
    // A price leaves out a break that the insertion makes due or moves.
    if (!stepper || stepper.instance.types.some(({ vehicle }) => vehicle.break)) continue
    for (const { price, change } of pricesAndChanges(stepper)) {
      count.priced++
      if (Math.abs(price - change) > 1e-6) count.wrong++
    }
  }
  // Nor does it see a later wait begin, a later recovery move or a later flight break.
  expect(count.priced).toBeGreaterThan(1000)
  expect(count.wrong / count.priced).toBeLessThan(0.05)
})
