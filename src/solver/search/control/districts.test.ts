import { expect, test } from 'vitest'
import { generateDay } from '../../../import/generate'
import { createProblem } from '../../../model/day/problem'
import { ordersOf } from '../../../model/plan/plan'
import { schedule } from '../../../model/plan/schedule'
import { Random } from '../../../model/random'
import { solve } from '../../solve'
import { createSnapshot } from '../bridge/snapshot'
import { joinDistricts, splitIntoDistricts } from './districts'

test('districts share out the routes evenly, and keep neighbours together', () => {
  const points = Array.from({ length: 13 }, (_, node) => ({ x: node, y: 0 }))
  const routes = points.slice(1).map(({ x }) => ({ stops: [0, x], energy: 1, cost: 1, time: x }))
  new Random(1).shuffle(routes)
  const plan = createSnapshot(routes, [13])
  const districts = splitIntoDistricts({ problem: { points } }, plan, 3, new Random(2))

  const stops = districts.map((district) =>
    district.routes.map(({ stops }) => stops[1]).sort((a, b) => a - b)
  )
  expect(stops.sort((a, b) => a[0] - b[0])).toEqual([
    [1, 2, 3, 4],
    [5, 6, 7, 8],
    [9, 10, 11, 12]
  ])
  expect(joinDistricts(districts)).toMatchObject({ cost: 12, time: 12, unserved: [13] })
})

test('threads that share one plan serve every order once, within the fleet, and repeat exactly', async () => {
  const day = generateDay({ orders: 320, radiusKm: 20, droneShare: 0.3 })
  const run = (generations) =>
    solve({ day }, { generations, threads: 2, focus: { cost: 1, time: 0, energy: 0 } })
  const [[first], [plan], [again]] = [await run(0), await run(6), await run(6)]

  expect(plan.routes.length).toBeGreaterThanOrEqual(8)
  expect(plan.routes.flatMap(ordersOf).sort()).toEqual(day.orders.map(({ id }) => id).sort())
  expect(schedule(createProblem(day), plan.routes).violations).toEqual([])
  expect(plan.cost).toBeLessThan(0.95 * first.cost)
  expect(again).toEqual(plan)
})
