import { expect, test } from 'vitest'
import { columnsFor } from './columns'
import { matching, nextSort, sorted } from './rows'

const columns = columnsFor(true)
const column = (key: string) => columns.find((column) => column.key === key)!
const at = { lat: -21.75, lon: -43.36 }

test('every field reads back what it shows', () => {
  const words = { id: 'A1', name: 'Bakery', address: '12 Mill Road', notes: 'Ring twice' }
  const full = { ...words, ...at, kg: 1500.25, drone: false, window: { from: 1380, to: 1500 }, serviceMin: 0 }
  for (const order of [full, { id: '007', ...at, kg: 0 }])
    expect(Object.fromEntries(columns.map(({ key, text, read }) => [key, read(text(order))]))).toEqual(order)
})

test('a window that ends before it begins ends next day', () => {
  expect(column('window').read('23:00-1:00')).toEqual({ from: 1380, to: 1500 })
  expect(column('window').read('9 to 1pm')).toEqual({ from: 540, to: 780 })
})

test.each([
  ['id', '', /needs an id/],
  ['kg', '', /Enter a number/],
  ['kg', '-1', /at least 0/],
  ['lat', '91', /at most 90/],
  ['drone', 'maybe', /yes or no/],
  ['window', '9:00', /two times/]
])('refuses the %s "%s"', (key, text, message) => expect(() => column(key).read(text)).toThrow(message))

const orders = [
  { id: 'A10', name: 'Café São João', ...at, kg: 2 },
  { id: 'A2', ...at, kg: 10 },
  { id: 'A1', name: 'Bakery', notes: 'side door', ...at, kg: 9 }
]
const ids = (list: readonly { id: string }[]) => list.map(({ id }) => id).join()

test('sorts up, down and back, with empty cells last', () => {
  const up = nextSort(undefined, column('name'))
  const down = nextSort(up, column('name'))
  const sorts = [
    up,
    down,
    nextSort(down, column('name')),
    nextSort(down, column('id')),
    nextSort(up, column('kg'))
  ]
  expect(sorts.map((sort) => ids(sorted(orders, sort)))).toEqual([
    'A1,A10,A2',
    'A10,A1,A2',
    'A10,A2,A1',
    'A1,A2,A10',
    'A10,A1,A2'
  ])
})

test('searches every word, whatever its case and accents', () => {
  expect(['JOAO cafe', 'door', ' ', 'cafe door'].map((query) => ids(matching(orders, query)))).toEqual([
    'A10',
    'A1',
    'A10,A2,A1',
    ''
  ])
})
