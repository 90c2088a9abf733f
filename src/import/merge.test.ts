import { expect, test } from 'vitest'
import { namedByDate } from './merge'

const dates = ['2027-03-08', '2027-03-09'].map((date) => ({ date, rows: 1 }))

test.each([
  ['2027-03-09', undefined, 'Tue 9 Mar 2027'],
  ['2027-03-09', 'Mon 8 Mar 2027', 'Tue 9 Mar 2027'],
  ['2027-03-09', 'North round', undefined],
  ['all', undefined, undefined]
])('orders for %s in a day called %s name it %s', (date, name, expected) =>
  expect(namedByDate({ dates }, { date }, name).name).toBe(expected)
)
