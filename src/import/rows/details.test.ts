import { describe, expect, test } from 'vitest'
import { previewOf } from '../preview'
import { readOrders } from '../read'
import { openSource } from '../table/open'
import { textFile } from '../testing/files'

const P = '-21.7511;-43.3602'
const PLAIN = { id: 'row-2', lat: -21.7511, lon: -43.3602, kg: 1 }

const read = (lines, options) => readOrders(textFile(...lines), 'f.csv', options)
const readWith = (header, cells, options) =>
  read([`lat;lon;kg;${header}`, ...cells.map((cell) => `${P};1;${cell}`)], options)
const AM = { from: 480, to: 600 }
const PM = { from: 840, to: 960 }

test.each([
  ['volume', '0,25', { volume: 0.25 }],
  ['Boxes;Volume (m³)', '3;0.5', { volume: 0.5 }],
  ['priority', '10', { priority: 10 }],
  ['Priority', 'High', { priority: 2 }],
  ['skills', '"cold; tail lift"', { skills: ['cold', 'tail lift'] }],
  ['type', 'Pickup', { pickup: true }],
  ['window', '"08:00-10:00; 14:00-16:00"', { window: AM, windows: [AM, PM] }],
  ['window', '00:30 +1–02:00 +1', { window: { from: 1470, to: 1560 } }],
  ['window', '00:30-02:00 +1', { window: { from: 30, to: 120 } }],
  ['window', '23:00–01:00 +1', { window: { from: 1380, to: 1500 } }],
  ['from;to;ready', '0:30 +1;2:00 +1;0:15 +1', { window: { from: 1470, to: 1560 }, ready: 1455 }],
  ['window', '8-10am and 2-4pm', { window: AM, windows: [AM, PM] }],
  ['TW from;TW to;TW2 from;TW2 to', '8:00;10:00;14:00;16:00', { window: AM, windows: [AM, PM] }],
  ['start;end;start2;end2', '8:00;10:00;;', { window: AM }],
  ['Van;Deadline', '2;10:00', { window: { from: 0, to: 600 } }],
  ['Created at', '2027-03-08 10:11:12 -0500', {}],
  ['Available at', '10:00', { ready: 600 }],
  ['volume', '0.5 m³', { volume: 0.5 }],
  ['start;end;finish time', '8:00;10:00;10:20', { window: AM }],
  ['via', 'Web', {}],
  ['from;to;ready', '8:00;10:00;7:30', { window: AM, ready: 450 }],
  ['ready;due', '8:00;10:00', { window: AM }],
  ['Billing phone;Shipping phone', '020 7946 0001;+44 20 7946 0002', { phone: '+44 20 7946 0002' }]
])('%s: %s', (header, cell, fields) =>
  expect(readWith(header, [cell])).toEqual({ depot: null, orders: [{ ...PLAIN, ...fields }], problems: [] })
)

test.each([
  ['volume', ['1', '2', 'big']],
  ['volume', ['1.250']],
  ['volume;m3', ['1;2']],
  ['priority', ['-1']],
  ['priority', ['A']],
  ['Priority (1 = highest)', ['1']],
  ['skills', ['yes']],
  ['from;to;ready', [';;930']],
  ['sevice time', ['5']],
  ['widnow', ['morning']],
  ['prioirty', ['2']],
  ['Halt', ['10 min']],
  ['Halt (min)', ['10']],
  ['Slot', ['AM', 'PM', 'AM']],
  ['When', ['about 9:30']],
  ['Delivery hour', ['9']],
  ['Интервал', ['утром', '9:00-12:00', '9:00-12:00']],
  ['Cumulative service', ['5', '10']],
  ['Öppettider', ['8-12', '13.30-17.00']],
  ['e;l', ['480;600', '540;720']],
  ['Available from', ['9:00']],
  ['Pickup', ['no', 'yes']],
  ['Delivery day', ['Monday', 'Tuesday']]
])('%s of %j is left unread, with a warning', (header, cells) => {
  const { orders, problems } = readWith(header, cells)
  expect([orders[0], orders.length]).toEqual([PLAIN, cells.length])
  expect(problems).toMatchObject([{ row: 1, severity: 'warning' }])
})

test('a column that the planner chose is read as far as it can be', () =>
  expect(readWith('volume', ['2', 'big'], { columns: { volume: 'volume' } })).toMatchObject({
    orders: [{ volume: 2 }, { kg: 1 }],
    problems: [{ row: 3, severity: 'warning' }]
  }))

test('a lone "Ready" is the time to load, and says so', () =>
  expect(readWith('Ready', ['10:00'])).toMatchObject({
    orders: [{ ready: 600 }],
    problems: [{ row: 1, message: expect.stringContaining('not as the opening of a window') }]
  }))

test('the word "depot" in the depot\'s row does not spoil a column', () =>
  expect(
    read(['id;lat;lon;kg;priority', `DEPOT;${P};0;depot`, `A;${P};1;express`, `B;${P};1;low`])
  ).toMatchObject({
    orders: [{ priority: 2 }, { priority: 0 }],
    problems: []
  }))

test('a yes under "Pickup" is one, once the column is chosen', () =>
  expect(
    readWith('Pickup', ['no', 'yes'], { columns: { type: 'Pickup' } }).orders.map(({ pickup }) => pickup)
  ).toEqual([undefined, true]))

test.each(['2 large boxes', 'North route 1'])('a description such as %s is no street', (text) =>
  expect(readWith('city;description', [`Akron;${text}`]).orders[0].address).toBe('Akron')
)

test.each(['Weight (packed)', 'Demand (daily)'])('%s names no unit', (header) =>
  expect(read([`lat;lon;${header}`, `${P};1`]).orders).toEqual([PLAIN])
)

test('tonnes are not taken for kg in a header, nor among other units', () => {
  expect(() => read(['lat;lon;weight_tấn', `${P};2.7`])).toThrow('names a unit of weight')
  expect(read(['lat;lon;berat;satuan', `${P};2;kwintal`, `${P};3;ton`])).toMatchObject({
    orders: [{ kg: 3000 }],
    problems: [{ row: 2, severity: 'error' }]
  })
})

test('the street is found beside the name of its site', () =>
  expect(readWith('Address name;Line 1', ['Big Shop;4 Elm Row']).orders).toMatchObject([
    { name: 'Big Shop', address: '4 Elm Row' }
  ]))

test('demands of 1 between two depots are no flag', () =>
  expect(read(['id,x,y,demand', 'depot,0,0,0', 'A,3,4,1', 'B,5,1,1', 'depot,0,0,0']).orders).toMatchObject([
    { kg: 1 },
    { kg: 1 }
  ]))

test('a total under noughts and ones does not make weights of them', () =>
  expect(() => read(['id;lat;lon;demand', `A;${P};1`, `B;${P};0`, `C;${P};1`, 'Total;;;2'])).toThrow(
    'only 0 and 1'
  ))

test('whole numbers that are written as 12.0 still mark the depot and make an address', () =>
  expect(
    read(['id;lat;lon;kg;street;house number;zip', `0.0;${P};-1.0;;;`, `1.0;${P};2.0;Elm Row;12.0;40111.0`])
  ).toMatchObject({ depot: { lat: -21.7511 }, orders: [{ address: 'Elm Row 12, 40111' }], problems: [] }))

test('the warnings about closed orders and several days name their flags', () =>
  expect(
    readWith('status;delivery date', ['open;2027-03-09', 'cancelled;2027-03-10']).problems
  ).toMatchObject([
    { message: expect.stringContaining('--date') },
    { message: expect.stringContaining('--skip-closed') }
  ]))

test('P is a pickup among Ds', () => {
  expect(readWith('type', ['D', 'P']).orders.map(({ pickup }) => pickup)).toEqual([undefined, true])
  expect(readWith('type', ['P']).orders).toEqual([PLAIN])
})

test('service times that only rise are pointed out', () =>
  expect(readWith('service', [5, 12, 20, 26]).problems).toMatchObject([
    { message: expect.stringMatching(/running total/) }
  ]))

describe('addresses', () => {
  test.each([
    [
      'Address name;Where;zip',
      'North Pantry;4 Elm Row;40111',
      { name: 'North Pantry', address: '4 Elm Row, 40111' }
    ],
    ['Delivery address;Address', 'North Pantry;4 Elm Row', { address: '4 Elm Row' }],
    ['Address name', 'North Pantry', { name: 'North Pantry' }],
    ['zip', '40111', {}]
  ])('%s: %s', (header, cell, fields) =>
    expect(readWith(header, [cell]).orders).toEqual([{ ...PLAIN, ...fields }])
  )
})

describe('orders with no weight', () => {
  const lines = ['id;lat;lon;kg', `Depot;${P};`, `A;${P};2`, `B;${P};`]

  test('the default fills the blanks, and grounds those orders alone', () => {
    const { depot, orders } = read(lines, { defaultWeight: { kg: 3, mayFly: false } })
    expect([depot.lat, ...orders.map(({ kg, drone }) => [kg, drone])]).toEqual([
      -21.7511,
      [2, undefined],
      [3, false]
    ])
    expect(previewOf(openSource(textFile(...lines))).unweighed).toBe(1)
  })

  test('a customer called "Hub 2" stays an order', () =>
    expect(
      read(['name;lat;lon', `Shop;${P}`, `Hub 2;${P}`], { defaultWeight: { kg: 3, mayFly: true } }).orders
    ).toHaveLength(2))

  test('only numbers that could be weights are offered', () => {
    const { question } = previewOf(
      openSource(
        textFile(
          'lat;lon;a1;b1;c1;d1;e1;price;size',
          `${P};1;2079460001;40111;0;9:00;4.99;12`,
          `${P};2;2079460517;40115;1;9:30;7.50;3.5`,
          `${P};3;2079460123;40132;0;8:00;2.10;40`
        )
      )
    )
    expect(question).toMatchObject({ answers: [{ columns: { kg: 8 } }], remedy: 'default-weight' })
  })
})

test('clock times are not offered as degrees', () =>
  expect(() => read(['kg;t1;t2', '1;7:30:15;9:10:05', '2;7:45:20;9:20:35'])).toThrow('It has no coordinates'))
