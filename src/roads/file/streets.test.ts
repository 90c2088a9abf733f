import { expect, test } from 'vitest'
import { Town, at } from '../testing/towns'
import { writePbf } from '../testing/write-pbf'
import { buildNetwork } from './network'
import { streetsWithin } from './streets'

function view(town, [west, south, east, north], pixels = 1000) {
  const [low, high] = [at(west, south), at(east, north)]
  const box = { west: low.lon, south: low.lat, east: high.lon, north: high.lat }
  return streetsWithin(buildNetwork(writePbf(town)).drawing, { ...box, pixels })
}

function isWet({ waters }, x, y) {
  const { lat, lon } = at(x, y)
  const crosses = ([a, b]) =>
    a[0] > lat !== b[0] > lat && lon < a[1] + ((lat - a[0]) * (b[1] - a[1])) / (b[0] - a[0])
  const sides = (ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]])
  return waters.some((rings) => rings.flatMap(sides).filter(crosses).length % 2 === 1)
}

const town = () =>
  new Town({
    ...{ a: [0, 4], b: [4, 4], c: [4, 3], d: [0, 3] },
    ...{ e: [0, 2], f: [2, 0], g: [4, 2] },
    ...{ h: [0.2, 0.2], i: [0.6, 0.2], j: [0.2, 0.6] }
  })
    .streets('ab', { highway: 'primary', name: 'High Street' })
    .streets('bc', { highway: 'service' })
    .streets('cd')

test('streets come least important first, and minor ones only from close by', () => {
  const kinds = (map) => map.streets.map(({ kind }) => kind)
  expect(kinds(view(town(), [0, 0, 5, 5]))).toEqual(['lane', 'street', 'main'])
  expect(kinds(view(town(), [0, 0, 5, 5], 50))).toEqual(['main'])
  expect(view(town(), [0, 3.5, 1, 5]).streets).toMatchObject([{ name: 'High Street' }])
  expect(view(town(), [10, 10, 11, 11])).toEqual({ waters: [], rivers: [], streets: [] })
})

test('the sea lies right of the coast, round its islands', () => {
  const coast = town().lines('fg ef hijh', { natural: 'coastline' })
  const map = view(coast, [0, 0, 4, 4])
  expect([isWet(map, 3.5, 0.5), isWet(map, 1, 0.5), isWet(map, 2, 2), isWet(map, 0.3, 0.3)]).toEqual([
    true,
    true,
    false,
    false
  ])
  expect(isWet(view(coast, [3.4, 0.4, 3.6, 0.6]), 3.5, 0.5)).toBe(true)
})

test('a coast that would flood the town is drawn as a line', () => {
  const map = view(town().lines('gfe', { natural: 'coastline' }), [0, 0, 4, 4])
  expect([map.waters.length, map.rivers.length]).toEqual([0, 1])
})

test('a lake is joined from its ways, and left unfilled when one is missing', () => {
  const lake = (ways) =>
    view(
      town()
        .lines(ways, {})
        .relate('ef gf ge', () => 'outer', { type: 'multipolygon', natural: 'water' }),
      [0, 0, 4, 4]
    )
  expect([isWet(lake('ef gf ge'), 2, 1), isWet(lake('ef gf ge'), 2, 3)]).toEqual([true, false])
  expect(lake('ef gf')).toMatchObject({ waters: [], rivers: [expect.any(Array)] })
})
