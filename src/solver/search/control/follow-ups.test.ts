import { expect, test } from 'vitest'
import { Random } from '../../../model/random'
import { createSnapshot } from '../bridge/snapshot'
import { FollowUps } from './follow-ups'

const plan = createSnapshot([], [])
const target = { pace: 0.5, energyShare: 0.3, strictness: 1, pairs: 4 }
const explored = { target, hot: 10, cold: 0.15, rounds: 2, threads: 1, followUpRates: [0.2, 0.5] }

test('a follow-up carries on from the plan, cooler, with the same target and routes', () => {
  const next = new FollowUps().after({ settings: explored, plan, shortfall: 0.01 })
  expect(next).toMatchObject({ target, rounds: 2, keepsRouteCount: true, followUpRates: [0.5] })
  expect(next.target.start).toBe(plan)
  expect(next.hot).toBeLessThan(explored.hot)
  expect(next.cold).toBeUndefined()
})

test('the share of chains that come closest to the front is followed up, and of those again', () => {
  const [followUps, random] = [new FollowUps(), new Random(1)]
  const followed = (chains) =>
    chains.flatMap((settings) => {
      const shortfall = random.next()
      const next = followUps.after({ settings, plan, shortfall })
      return next ? [{ ...next, shortfall }] : []
    })
  const first = followed(Array(3000).fill(explored))
  expect(first.length / 3000).toBeCloseTo(0.2, 1)
  expect(Math.max(...first.slice(10).map(({ shortfall }) => shortfall))).toBeLessThan(0.5)
  const second = followed(first)
  expect(second.length / first.length).toBeCloseTo(0.5, 1)
  expect(followed(second)).toEqual([])
})

test('a chain that names no rates is not followed up, however good', () => {
  const settings = { target, hot: 0.25, rounds: 1, threads: 1 }
  expect(new FollowUps().after({ settings, plan, shortfall: -1 })).toBeUndefined()
})
