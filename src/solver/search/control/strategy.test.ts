import { expect, test } from 'vitest'
import { generateDay } from '../../../import/generate'
import { withDefaults } from '../../../model/day/parameters'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { Instance } from '../bridge/instance'
import { strategyFor } from './strategy'

function longChainOf(orders, parameters = {}) {
  const day = generateDay({ orders, radiusKm: 20, droneShare: 0.5 })
  const problem = createProblem({ ...day, parameters: withDefaults(parameters) })
  const remainder = remainderOf(problem)
  return strategyFor(new Instance(problem, remainder), remainder.orders, remainder.pairs).longChain
}

test('a small day has no long chain', () => {
  expect(longChainOf(200)).toBeUndefined()
})

test('long chains do all the exploring for many full trucks', () => {
  expect(longChainOf(1000)).not.toHaveProperty('share')
})

test.each([
  ['the trucks are few', { truck: { capacityKg: 3000 } }],
  ['the trucks are half empty', { fleet: { pairs: 60 } }],
  ['there is any number of pairs', { fleet: { pairs: 'any' } }]
])('a single long chain leaves time for others if %s', (_, parameters) => {
  expect(longChainOf(1000, parameters).share).toBeLessThan(1)
})
