import { expect, test } from 'vitest'
import { Random } from '../../model/random'
import { declutter } from './declutter'

test('keeps what a comparison of every two points would', () => {
  const random = new Random(3)
  const items = Array.from({ length: 600 }, () => ({
    at: { x: 400 * random.next() - 20, y: 300 * random.next() - 20 }
  }))
  const kept = []
  for (const item of items)
    if (kept.every(({ at }) => Math.hypot(at.x - item.at.x, at.y - item.at.y) >= 18)) kept.push(item)
  expect(declutter(items, 18)).toEqual(kept)
})
