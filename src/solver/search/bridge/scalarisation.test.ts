import { expect, test } from 'vitest'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { dayOf } from '../../testing/day-of'
import { toShape } from './conversion'
import { Instance } from './instance'
import { Stepper } from './stepper'

const ROUTES = 20
const SPEED_KMH = 50

/**
 * Twenty routes drive 50 km out, each in its own direction, and the first drives `firstKm`. An order lies 1 km beyond
 * the first. Returns the share of the price of time that its detour pays.
 */
function shareOfTimePaid(ordersPerRoute, firstKm) {
  const at = (route, km) => {
    const angle = (2 * Math.PI * route) / ROUTES
    return { x: km * Math.cos(angle), y: km * Math.sin(angle) }
  }
  const routes = Array.from({ length: ROUTES }, (_, route) =>
    Array.from({ length: ordersPerRoute }, (_, i) => ({
      id: `${route}-${i}`,
      ...at(route, (route === 0 ? firstKm : 50) - ordersPerRoute + 1 + i)
    }))
  )
  const orders = [...routes.flat(), { id: 'Beyond', ...at(0, firstKm + 1) }]
  const truck = { speedKmh: SPEED_KMH, distance: 'straight', detour: 1, serviceMin: 0, costPerKm: 1 }
  const problem = createProblem(dayOf(orders, { truck, drone: { count: 0 }, fleet: { pairs: ROUTES } }))
  const stepper = new Stepper(new Instance(problem, remainderOf(problem)))
  const { instance, kernel, servable } = stepper
  const shapes = routes.map((route) =>
    toShape(instance, { stops: route.map(({ id }) => id), flights: [] }, instance.types[0], new Set(servable))
  )
  const perHourOver = 1e6
  stepper.load(shapes, [], ROUTES, { perCost: 1, perEnergy: 0, capHours: 2, perHourOver })
  kernel.repriceTime(0.06)
  kernel.place(servable.at(-1), true, true)
  return kernel.lastPrice() / perHourOver / (2 / SPEED_KMH)
}

test('routes that are equally long share the price of time', () => {
  expect(shareOfTimePaid(10, 50)).toBeLessThan(2 / ROUTES)
})

test('on a large day, a route that is clearly the longest pays most of the price of time', () => {
  expect(shareOfTimePaid(20, 52)).toBeGreaterThan(0.5)
})

test('on a smaller day, it pays only its share', () => {
  expect(shareOfTimePaid(10, 52)).toBeLessThan(2 / ROUTES)
})
