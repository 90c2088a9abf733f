import { expect, test } from 'vitest'
import { generateDay } from '../../import/generate'
import { createProblem } from '../../model/day/problem'
import { remainderOf } from '../locks'
import { Instance } from './bridge/instance'
import { Front } from './control/front'
import { Results, plansWithin } from './results'

/** A route that stops at the orders from `first` to `last`. */
function routeOf(first, last) {
  const stops = [0, ...Array.from({ length: last - first + 1 }, (_, i) => first + i)]
  return { type: 0, stops, over: stops.map(() => 0), departure: 0, breakSlot: -1 }
}

/** Of a front of 200 plans that share no route. The earlier a plan, the cheaper and slower; the 80th is the greenest. */
function resultsOf(orders) {
  const problem = createProblem(generateDay({ orders, radiusKm: 20, droneShare: 0 }))
  const instance = new Instance(problem, remainderOf(problem))
  const front = new Front(instance, 1)
  for (let i = 0; i < 200; i++) {
    const routes = [{ ...routeOf(1, orders), departure: i }]
    front.offer({ cost: 1000 + i, time: 300 - i, energy: 1000 + Math.abs(i - 79), routes, unserved: [] })
  }
  return new Results(front, instance)
}

test('a route that plans share is counted once, and a plan that does not fit is passed over', () => {
  const shared = routeOf(1, 8)
  const plans = [[shared, routeOf(9, 10)], [routeOf(1, 10)], [shared, routeOf(9, 10)]].map((routes) => ({
    routes
  }))
  expect(plansWithin(plans, 12)).toEqual([plans[0], plans[2]])
  expect(plansWithin(plans, 22)).toEqual(plans)
})

test.each([
  [200, 200, 200],
  [1000, 40, 200],
  [10_000, 4, 20]
])('%i orders give %i plans on the way and %i at the end', (orders, brief, full) => {
  const results = resultsOf(orders)
  expect([results.brief().length, results.full().length]).toEqual([brief, full])
})

test('the fewest plans still have the cheapest, the fastest and the greenest', () => {
  const numbers = resultsOf(10_000)
    .brief()
    .map(([{ departure }]) => departure / 60 - 8)
  expect(numbers).toEqual(expect.arrayContaining([0, 199, 79]))
})
