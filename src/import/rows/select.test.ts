import { describe, expect, test } from 'vitest'
import { previewOf } from '../preview'
import { readOrders } from '../read'
import { openSource } from '../table/open'
import { textFile } from '../testing/files'

const P = '-21.7511,-43.3602'
const Q = '-21.7702,-43.3411'

const read = (lines, options) => readOrders(textFile(...lines), 'f.csv', options)
const preview = (lines, choices) => previewOf(openSource(textFile(...lines)), choices)
const ids = ({ orders }) => orders.map(({ id }) => id).join()
const kgs = ({ orders }) => orders.map(({ kg }) => kg)

describe('dates', () => {
  const file = (first, second) => [
    'id,lat,lon,kg,Delivery date',
    `Depot,${Q},,`,
    `A,${P},1,${first}`,
    `B,${P},2,${second}`
  ]

  test.each([
    ['2027-03-09', '2027-03-10'],
    ['3/9/2027', '3/10/2027'],
    ['09/03/27', '10/03/27'],
    ['9.3.2027', '10.3.2027'],
    ['"Tue, 9 Mar 2027"', '10-Mar-27'],
    ['"March 9, 2027"', '"March 10, 2027"'],
    ['9 de março de 2027', '10 de março de 2027'],
    ['2027年3月9日', '2027年3月10日'],
    ['46455', '46456'],
    ['20270309', '20270310'],
    ['2027-03-09T08:00:00Z', '2027-03-10T08:00:00Z']
  ])('%s and %s', (first, second) => {
    expect(preview(file(first, second)).question.answers.map(({ date }) => date)).toEqual([
      '2027-03-09',
      '2027-03-10',
      'all'
    ])
    expect(read(file(first, second), { date: '2027-03-10' })).toMatchObject({
      depot: { lat: -21.7702 },
      orders: [{ id: 'B' }]
    })
  })

  test('a day that the file lacks is refused with those that it has', () => {
    expect(() => read(file('2027-03-09', '2027-03-10'), { date: '2027-03-11' })).toThrow(
      '--date 2027-03-10  (Wed 10 Mar 2027: 1 order)'
    )
    expect(() => read(['lat,lon,kg', `${P},1`], { date: '2027-03-11' })).toThrow(
      'No column holds a delivery date'
    )
  })

  test('an order with no date stays in the day, with a warning', () => {
    const reading = read(file('2027-03-09', ''), { date: '2027-03-09' })
    expect([ids(reading), reading.problems]).toMatchObject(['A,B', [{ row: 4, severity: 'warning' }]])
  })

  test('the dates of windows come before that of the purchase', () => {
    const lines = [
      'id,lat,lon,kg,Order date,from',
      `A,${P},1,2027-03-01,2027-03-09 08:00`,
      `B,${P},1,2027-03-09,2027-03-10 08:00`
    ]
    expect(ids(read(lines, { date: '2027-03-09' }))).toBe('A')
  })

  test('the days of purchase raise no question', () =>
    expect(preview(['id,lat,lon,kg,Order date', `A,${P},1,2027-03-01`, `B,${P},1,2027-03-02`])).toMatchObject(
      {
        problems: [],
        unread: ['Order date']
      }
    ))
})

describe('closed orders', () => {
  const lines = [
    'id,lat,lon,kg,Payment status,Status,Cancelled at',
    `A,${P},1,completed,not delivered,`,
    `B,${P},1,refunded,open,`,
    `C,${P},1,paid,Delivered,`,
    `D,${P},1,paid,open,2027-03-01 10:00`
  ]

  test('the dialog unticks them until they are ticked again', () => {
    expect(preview(lines).rows.map(({ kind }) => kind)).toEqual(['order', 'leftOut', 'leftOut', 'leftOut'])
    expect(ids(preview(lines, { kept: [4] }))).toBe('A,C')
    expect(ids(preview([lines[0], lines[3]]))).toBe('C')
  })

  test('the command line warns, and leaves them out when told to', () => {
    expect([ids(read(lines)), read(lines).problems.map(({ row }) => row)]).toEqual(['A,B,C,D', [3, 4, 5]])
    expect(ids(read(lines, { closed: 'skip' }))).toBe('A')
  })

  test('a thousand like warnings are one', () => {
    const many = Array.from({ length: 1000 }, (_, i) => `N${i},${P},1,paid,delivered,`)
    const { problems } = read([lines[0], ...many])
    expect(problems).toMatchObject([{ row: 2, message: expect.stringContaining('999 more rows') }])
    expect(problems[0].rows).toHaveLength(1000)
  })
})

test('of two columns of dates, that of the delivery picks the day', () => {
  const lines = [
    'id,lat,lon,kg,Ship date,Delivery date',
    `A,${P},1,2027-03-08,2027-03-09`,
    `B,${Q},1,2027-03-09,2027-03-10`
  ]
  expect(ids(read(lines, { date: '2027-03-09' }))).toBe('A')
})

test('a status may carry a remark', () => {
  const lines = ['id,lat,lon,kg,status', `A,${P},1,Not delivered`, `B,${Q},1,Cancelled - no stock`]
  expect(ids(read(lines, { closed: 'skip' }))).toBe('A')
})

describe('line items', () => {
  const shop = [
    'Name,Lineitem quantity,Lineitem name,Lineitem grams,Shipping Name,Shipping Address1,lat,lon,Id',
    `#1001,2,Tea,250,Ann,12 Mill Road,${P},501`,
    '#1001,1,Pot,900,,,,,',
    `#1002,1,Tea,250,Bo,4 Elm Row,${Q},502`,
    '#1002,3,Cup,300,,,,,'
  ]
  const columns = { quantity: 1 }

  test('lines that leave the cells of their order blank', () => {
    expect(() => read(shop)).toThrow('looks like the weight of one item')
    expect(preview(shop, { columns }).orders).toMatchObject([
      { id: '501', name: 'Ann', kg: 1.4 },
      { id: '502', name: 'Bo', kg: 1.15 }
    ])
  })

  test('an unticked order takes its lines with it, and an unticked line only itself', () => {
    expect(kgs(preview(shop, { columns, leftOut: [4] }))).toEqual([1.4])
    expect(kgs(preview(shop, { columns, leftOut: [5] }))).toEqual([1.4, 0.25])
  })

  const repeating = (header, ...weights) => [
    `Order,SKU,lat,lon,${header}`,
    `A,x,${P},${weights[0]}`,
    `B,x,${Q},7`,
    `A,y,${P},${weights[1]}`
  ]

  test.each([
    ['Weight', 2, 3, 5],
    ['Weight', 2, 2, 4],
    ['Order weight', 2, 2, 2],
    ['Weight', 2, '', 2]
  ])('%s of %s and %s', (header, first, second, kg) =>
    expect(kgs(read(repeating(header, first, second)))).toEqual([kg, 7])
  )

  test('a bad line leaves its whole order out', () => {
    const { orders, rows } = preview(repeating('Weight', 2, 'heavy'))
    expect([orders.length, rows.map(({ kind }) => kind)]).toEqual([1, ['bad', 'order', 'bad']])
  })

  test('rows stay apart with no column of items, or at two places', () => {
    expect(ids(read(repeating('Weight', 2, 3), { columns: { item: '' } }))).toBe('A,B,A-2')
    expect(ids(read(['Order,SKU,lat,lon,kg', `A,x,${P},1`, `A,y,${Q},1`]))).toBe('A,A-2')
  })

  test.each([
    ['a customer’s id', 'Customer id,SKU,lat,lon,kg', `A,x,${P},1`, `A,y,${P},1`],
    ['two names', 'Order,SKU,lat,lon,kg,Name', `A,x,${P},1,Ann`, `A,y,${P},1,Bo`],
    ['a copy of a row', 'Order,SKU,lat,lon,kg', `A,x,${P},1`, `A,x,${P},1`]
  ])('rows stay apart with %s', (_, ...lines) => expect(ids(read(lines))).toBe('A,A-2'))

  test('an order needs what any of its lines needs', () =>
    expect(
      read(['Order,SKU,lat,lon,kg,notes,skills,priority', `A,x,${P},1,Ring,,0`, `A,y,${P},1,Fragile,cold,2`])
        .orders
    ).toMatchObject([{ notes: 'Ring; Fragile', skills: ['cold'], priority: 2 }]))

  test('a number such as #1001 joins the lines, under any header', () =>
    expect(
      ids(
        read(
          shop.map((line) => line.replace(/,[^,]*$/, '')),
          { columns: { quantity: '' } }
        )
      )
    ).toBe('#1001,#1002'))

  test('lines agree whatever their punctuation', () =>
    expect(
      kgs(read(['Order,SKU,lat,lon,kg,window', `A,x,${P},1,9:00-12:00`, `A,y,${P},2,9:00 – 12:00`]))
    ).toEqual([3]))

  test('a quantity that is not applied is pointed out', () =>
    expect(read(['Order,SKU,Qty,lat,lon,Weight', `A,x,10,${P},0.5`]).problems).toMatchObject([
      { message: expect.stringContaining('not multiplied by "Qty"') }
    ]))

  test('an order with one line still to deliver stays ticked', () =>
    expect(
      ids(
        preview(repeating('kg,Status', '1,delivered', '1,open').map((line) => line.replace(/,7$/, ',7,open')))
      )
    ).toBe('A,B'))

  test('a default weight counts once for an order', () =>
    expect(kgs(read(repeating('Colour', 'red', 'blue'), { defaultWeight: { kg: 3, mayFly: true } }))).toEqual(
      [3, 3]
    ))
})
