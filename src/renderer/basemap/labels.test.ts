import { expect, test } from 'vitest'
import { labelsOf } from './labels'

const street = (name, ...points) => ({ name, points: points.map(([x, y]) => ({ x, y })) })
const labels = (...streets) => labelsOf(streets, () => 80)

test('a name lies upright along the straightest stretch of its street', () => {
  const bent = street('Quay', [300, 50], [300, 0], [200, 0], [100, 0])
  expect(labels(bent)).toEqual([{ name: 'Quay', x: 200, y: 0, angle: expect.closeTo(0) }])
})

test('a name is left out where it does not fit, would cross another, or has just been given', () => {
  const streets = [
    street('Quay', [0, 0], [200, 0]),
    street('Short', [0, 200], [70, 200]),
    street('Crossing', [100, -100], [100, 100]),
    street('Quay', [200, 0], [400, 0]),
    street('Quay', [400, 0], [700, 0])
  ]
  expect(labels(...streets).map(({ x }) => x)).toEqual([100, 550])
})
