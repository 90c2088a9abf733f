import { expect, test } from 'vitest'
import { at, Town } from '../addresses/testing/town'
import { mayFly } from '../model/day/flying'
import { withDefaults } from '../model/day/parameters'
import { createProject } from '../model/project/project'
import { withChange } from '../model/project/change'
import { parseProject, serializeProject } from '../project/file'
import { addOrders, depotFor, depotPatch, whyCannotAdd } from './merge'
import { readAndLocate, readOrders } from './read'
import { textFile } from './testing/files'

const town = new Town()
for (const [x, city] of [
  [0, 'Ashby'],
  [3, 'Cole']
] as const) {
  town.street('Mill Lane', [x, 0], [x + 1, 0])
  town.house('Mill Lane', 12, [x + 0.2, 0], { 'addr:city': city })
}
for (const [x, street] of [
  [3, 'Dock Road'],
  [2, 'High Street'],
  [200, 'Moor Road']
] as const) {
  town.street(street, [x, 1], [x + 1, 1])
  town.house(street, 5, [x + 0.5, 1])
}
const finder = town.finder()

async function read(lines: string[], options = {}) {
  const asked: string[][] = []
  const reading = await readAndLocate(textFile(...lines), 'day.csv', options, async (addresses, near) => {
    asked.push(addresses)
    return addresses.map((address) => finder.find(address, near))
  })
  return { ...reading, asked, faults: reading.problems.map(({ row, severity }) => `${row} ${severity}`) }
}

const DAY = [
  'id;address;kg',
  'DEPOT;5 Dock Road;',
  'A;5 High Street;1',
  'B;12 Mill Lane;1',
  'C;9 Nowhere Close;2',
  'D;;1',
  'Total;;5'
]

test('a file of addresses gives sure, doubtful and unplaced orders, and its depot', async () => {
  const { depot, orders, unplaced, faults, problems } = await read(DAY)
  expect(depot).toEqual(at(3.5, 1))
  expect(orders).toEqual([
    { id: 'A', address: '5 High Street', kg: 1, ...at(2.5, 1), located: 'house' },
    // Of the two Mill Lanes, it is the one nearer the depot.
    { id: 'B', address: '12 Mill Lane', kg: 1, ...at(3.2, 0), located: 'house', doubt: expect.any(String) }
  ])
  expect(orders.map((order) => mayFly(order, withDefaults()))).toEqual([true, false])
  expect(unplaced).toEqual([{ id: 'C', address: '9 Nowhere Close', kg: 2, missing: expect.any(String) }])
  expect(faults).toEqual(['4 warning', '5 error', '6 error'])
  expect(problems[2].message).toBe('It has no address.')
  expect(() => readOrders(textFile(...DAY), 'day.csv')).toThrow(/--locate/)
})

test('a doubt about the depot is stored, and lasts until the depot is set', async () => {
  const { depot, depotDoubt } = await read(['id;address;kg', 'DEPOT;12 Mill Lane;', 'A;5 High Street;1'])
  const project = parseProject(
    Buffer.from(serializeProject(createProject({ name: 'Monday', depot, depotDoubt }))),
    'day'
  )
  expect(project.depotDoubt).toEqual({
    address: '12 Mill Lane',
    reason: expect.stringMatching(/more than one/)
  })
  const more = await read(['id;address;kg', 'B;5 Dock Road;1'])
  expect(withChange(project, depotPatch(more, project, project.depot)).depotDoubt).toBeDefined()
  expect(withChange(project, { depot: at(0, 0) }).depotDoubt).toBeUndefined()
})

test('only the rows without coordinates are looked up, and each address once', async () => {
  const { orders, asked, faults } = await read([
    'id,address,lat,lon,kg',
    'A,12 Mill Lane,48.001,11.001,1',
    'B,5 High Street,,,1',
    'C,5 High Street,0,0,1',
    'D,5 Dock Road,48.002,,1',
    'E,5 Moor Road,,,heavy'
  ])
  expect(asked).toEqual([['5 High Street']])
  expect(orders.map(({ id, located }) => [id, located])).toEqual([
    ['A', undefined],
    ['B', 'house'],
    ['C', 'house']
  ])
  expect(faults).toEqual(['5 error', '6 error'])
})

test('a file in x and y is not looked up', async () => {
  const { asked, faults } = await read(['id,address,x,y,kg', 'A,5 Dock Road,1,2,1', 'B,5 High Street,,,1'])
  expect([asked, faults]).toEqual([[], ['3 error']])
})

test.each([
  ['no header', ['Bakery;5 High Street', 'Clinic;5 Dock Road']],
  ['numbered lines', ['Name;Address line 1', 'Bakery;5 High Street', 'Clinic;5 Dock Road']],
  ['one column with commas', ['Address', '5 High Street, 2nd floor', 'Flat 1, 5 Dock Road']],
  ['one column', ['Address', '5 High Street', '5 Dock Road']],
  ['a header that is not known', ['Wo;Wer', '5 High Street;Bakery', '5 Dock Road;Clinic']],
  [
    'numbers in later rows only',
    ['Name;Address;Floor;Bell', 'Bakery;5 High Street;;', 'Clinic;5 Dock Road;2;14']
  ],
  ['the number apart', ['Street;House number', 'High Street;5', 'Dock Road;5']],
  ['the number first', ['Commande;N°;Voie', 'A7;5;High Street', 'B2;5;Dock Road']],
  ['a bare list', ['5 High Street', '5 Dock Road']],
  ['a bare list with commas', ['5 High Street, 2nd floor', '5 Dock Road, Flat 1']],
  [
    'headers with numbers in them',
    [
      'order-id;recipient-name;ship-address-1;Custom field 1',
      'A7;Bakery;5 High Street;',
      'B2;Clinic;5 Dock Road;'
    ]
  ],
  ['a customer called Total', ['Name;Address', 'Bakery;5 High Street', 'Total;5 Dock Road']]
])('addresses are read with no weights and %s', async (_, lines) => {
  const { orders, unplaced } = await read(lines, { defaultWeight: { kg: 1, mayFly: true }, depot: [48, 11] })
  expect([orders, unplaced]).toMatchObject([[at(2.5, 1), at(3.5, 1)], []])
})

test.each([
  ['address', '1038 CANADA PLACE', '146 E 3RD AV', '181 E 16TH AV', 'Kingsway'],
  ['Street;kg', 'High Street;1', '181 E 16TH AV;2 kg', '5 Dock Road;1', '7 Dock Road;1'],
  ['Address list', 'Name;Address', 'A;High Street', 'Customer;Dock Road', 'C;5 Dock Road', 'D;7 Dock Road']
])('no row is lost for looking like the header %s', async (...lines) => {
  const { orders, unplaced } = await read(lines, {
    defaultWeight: { kg: 1, mayFly: true },
    units: { weight: 'kg' }
  })
  expect(orders.length + unplaced.length).toBe(4)
})

test('a house far from all the others is doubtful', async () => {
  const { orders } = await read(['address;kg', '5 High Street;1', '5 Dock Road;1', '5 Moor Road;1'])
  expect(orders.map(({ doubt }) => doubt)).toEqual([
    undefined,
    undefined,
    expect.stringMatching(/from the other orders/)
  ])
})

test('every doubtful place keeps a warning of its own', async () => {
  const { problems } = await read(['address;kg', ...Array(30).fill('12 Mill Lane;1')])
  expect(problems).toHaveLength(30)
})

test('unplaced orders get ids of their own, and keep a day in degrees', async () => {
  const reading = await read(['id;address;kg', 'A;9 Nowhere Close;1', 'A;7 Nowhere Close;1'])
  const day = createProject({ name: 'Monday', orders: [{ id: 'A', kg: 1, ...at(0, 0) }] })
  expect(addOrders(reading, day).patch.unplaced?.map(({ id }) => id)).toEqual(['A-3', 'A-2'])
  expect(depotFor(reading, { x: 0, y: 0 }, at(0, 0))).toEqual(at(0, 0))
  expect(whyCannotAdd(reading, { ...day, orders: [{ id: 'A', kg: 1, x: 0, y: 0 }] })).toMatch(/cannot mix/)
})
