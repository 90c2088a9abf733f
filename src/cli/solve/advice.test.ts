import { expect, test } from 'vitest'
import { withDefaults } from '../../model/day/parameters'
import { createProblem } from '../../model/day/problem'
import { solve } from '../../solver/solve'
import { adviceOnPairs, adviceOnReloads } from './advice'

const orders = [
  { id: 'East', x: 10, y: 0, kg: 100 },
  { id: 'West', x: -10, y: 0, kg: 100 }
]

async function planned(parameters, locked = [], now = undefined) {
  const day = { depot: { x: 0, y: 0 }, orders, parameters: withDefaults(parameters), noFlyZones: [], now }
  const front = await solve({ day, locked }, { generations: 5, threads: 1 })
  return { problem: createProblem(day), front }
}

test.each([
  [{ fleet: { pairs: 1 } }, expect.stringMatching(/limit of 1 pair\. .*fleet\.pairs to "any"/)],
  [{ vehicles: [{ name: 'Van' }] }, expect.stringMatching(/every “Van”\. .*raise its count/)],
  [{ fleet: { pairs: 'any' } }, undefined]
])('the advice on pairs for %j', async (parameters, advice) => {
  const { problem, front } = await planned(parameters)
  expect(adviceOnPairs(problem, front, [])).toEqual(advice)
})

test.each([
  [null, 540, expect.stringMatching(/back, set truck\.reloadMin in --params\.$/)],
  [null, undefined, expect.stringMatching(/back, give --now and set truck\.reloadMin/)],
  [15, undefined, expect.stringMatching(/back, give --now\.$/)],
  [15, 540, undefined]
])('the advice on a locked pair that reloads in %s min, at minute %s', async (reloadMin, now, advice) => {
  const locked = [{ stops: ['East'], flights: [] }]
  const { problem, front } = await planned({ fleet: { pairs: 1 }, truck: { reloadMin } }, locked, now)
  expect(front[0].unserved).toHaveLength(advice ? 1 : 0)
  expect(adviceOnReloads(problem, front[0], locked)).toEqual(advice)
})
