import { expect, test } from 'vitest'
import { Random } from '../../../model/random'
import { adaptedToFastest } from './fastest-chain'
import { FASTEST } from './targets'

const plans = [{ time: 3 }, { time: 4 }, { time: 5 }]
const chainFor = (target) => ({
  target: { pace: FASTEST, energyShare: 0.5, strictness: 2, ...target },
  hot: 5,
  rounds: 2,
  threads: 1
})

test('a chain for the fastest plan is longer and stricter, and ends with the exploring', () => {
  const adapted = (roundsLeft) =>
    adaptedToFastest(chainFor(), { hasLimitedFleet: true, plans }, roundsLeft, new Random(1))
  expect(adapted(100).rounds).toBeGreaterThan(3)
  expect(adapted(100).target.strictness).toBeGreaterThan(2)
  expect(adapted(2.5).rounds).toBe(3)
})

test('such chains start from any plan and keep its routes, or else from the best', () => {
  const random = new Random(1)
  const chains = Array.from({ length: 50 }, () =>
    adaptedToFastest(chainFor(), { hasLimitedFleet: true, plans }, 100, random)
  )
  expect(new Set(chains.map(({ target }) => target.start))).toEqual(new Set([...plans, undefined]))
  for (const { target, takesNoRoutes } of chains) expect(takesNoRoutes).toBe(target.start !== undefined)
})

test.each([
  ['a slower plan', { pace: 0.3 }, true],
  ['fewer pairs than the fleet has', { pairs: 3 }, true],
  ['any number of pairs', {}, false]
])('a chain for %s stays as it is', (_, target, hasLimitedFleet) => {
  const chain = chainFor(target)
  expect(adaptedToFastest(chain, { hasLimitedFleet, plans }, 100, new Random(1))).toBe(chain)
})
