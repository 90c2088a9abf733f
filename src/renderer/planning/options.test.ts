import { expect, test } from 'vitest'
import { searchOptions } from './options'

const day = { orders: [] }
const settings = { effort: 'normal', algorithm: 'hnsga2', generations: 40 }

test('generations bound the genetic algorithms alone', () => {
  expect(searchOptions(settings, day, {})).toEqual({ algorithm: 'hnsga2', generations: 40 })
  expect(searchOptions({ ...settings, generations: null }, day, {})).toEqual({
    algorithm: 'hnsga2',
    seconds: 10
  })
  expect(searchOptions(settings, day, { algorithm: 'tandem' })).toEqual({ algorithm: 'tandem', seconds: 10 })
})
