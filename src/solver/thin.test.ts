import { expect, test } from 'vitest'
import { thin } from './thin'

const curve = (t) => ({ energy: 100 + 50 * (t - 0.4) ** 2, cost: 100 + 20 * t, time: 2 - t })

test('keeps the extremes and spreads the rest, however the front is bunched', () => {
  const places = Array.from({ length: 1001 }, (_, i) => (i / 1000) ** 4)
  const front = places.map((t) => ({ ...curve(t), t }))
  const kept = thin(front, 20)
  expect(new Set(kept).size).toBe(20)
  for (const objective of ['energy', 'cost', 'time'])
    expect(Math.min(...kept.map((plan) => plan[objective]))).toBe(
      Math.min(...front.map((plan) => plan[objective]))
    )
  const sorted = kept.map(({ t }) => t).sort((a, b) => a - b)
  for (let i = 1; i < sorted.length; i++) expect(sorted[i] - sorted[i - 1]).toBeLessThan(0.15)
})
