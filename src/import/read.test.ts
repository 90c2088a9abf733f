import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '../model/limits'
import { readOrders } from './read'
import { textFile } from './testing/files'

const P = '-21.7511,-43.3602'
const Q = '-21.7702,-43.3411'
const HERE = { lat: -21.7511, lon: -43.3602 }

const read = (lines, options) => readOrders(textFile(...lines), 'f.csv', options)
const kgs = (lines, options) => read(lines, options).orders.map(({ kg }) => kg)
const problems = (lines) =>
  read(lines).problems.map(({ row, severity, message }) => `${row} ${severity} ${message}`)
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

describe('values', () => {
  test('a column settles its own 1.234, and else the file does', () => {
    expect(kgs(['lat,lon,kg', `${P},"1,234"`, `${Q},3.5`])).toEqual([1234, 3.5])
    expect(kgs(['lat,lon,kg', `${P},"1,234"`, `${Q},"3,5"`])).toEqual([1.234, 3.5])
    expect(kgs(['lat,lon,kg', `${P},1.234`])).toEqual([1.234])
    expect(kgs(['lat;lon;kg', '-21,751;-43,360;1,234'])).toEqual([1.234])
    const thousands = ['lat;lon;kg', '-21,751;-43,360;1.234']
    expect([kgs(thousands), problems(thousands)]).toEqual([[1234], like(/^1 warning .* read as 1234/)])
  })

  test.each([
    ['480,900', 480, 900],
    ['9,17', 540, 1020],
    ['9.5,17.25', 570, 1035],
    ['9.30,17.15', 570, 1035],
    ['0930,1700', 570, 1020],
    ['0.375,0.708333', 540, 1020],
    ['45305.375,45305.5', 540, 720],
    ['28800,61200', 480, 1020],
    ['22:00,2:00', 1320, 1560],
    [',12:00', 0, 720],
    ['14:00,', 840, 1440],
    ['0,1236', 0, 1236]
  ])('the window %s', (cells, from, to) => {
    expect(read(['lat,lon,kg,from,to', `${P},1,${cells}`])).toMatchObject({
      orders: [{ window: { from, to } }],
      problems: []
    })
  })

  test.each([
    [
      'drone',
      ['Sim', 'NÃO', 'oui', 'nein', 'sí', 'T', 'F', '0', ''],
      [true, false, true, false, true, true, false, false, undefined]
    ],
    ['drone (yes/no)', ['yes', 'no'], [true, false]],
    ['no drone', ['yes', 'no'], [false, true]],
    ['drone', ['x', ''], [true, false]],
    ['ServiceBy', ['T', 'T'], [false, false]]
  ])('%s: %j', (header, cells, flies) => {
    expect(
      read([`lat,lon,kg,${header}`, ...cells.map((cell) => `${P},1,${cell}`)]).orders.map(
        ({ drone }) => drone
      )
    ).toEqual(flies)
  })

  test.each([
    ['windows-1252', 'Padaria São João, Müller'],
    ['macintosh', 'Farmácia São João'],
    ['cp850', 'Farmácia São João'],
    ['windows-1250', 'Piekarnia Łódź Żółć'],
    ['windows-1251', 'Пекарня на главной улице города'],
    ['utf-16be', 'Φούρνος']
  ])('%s with no mark', (encoding, name) => {
    const bytes = iconv.encode(`name;lat;lon;kg\r\n${name};-21,7;-43,3;1\r\n`, encoding, { addBOM: false })
    expect(readOrders(bytes, 'f.csv').orders[0].name).toBe(name)
  })
})

test('a line added in another encoding spoils neither itself nor the rest', () => {
  const bytes = Buffer.concat([
    textFile('name,lat,lon,kg', `São João União,${P},1`, ''),
    Buffer.from(`Café,${P},1`, 'latin1')
  ])
  expect(readOrders(bytes, 'f.csv').orders.map(({ name }) => name)).toEqual(['São João União', 'Café'])
})

describe('rows', () => {
  test('a row is numbered by the line that it starts on', () => {
    const lines = [
      'sep=,',
      'Tuesday',
      '',
      'id,name,lat,lon,kg',
      'A1,"Two',
      `lines",${P},1`,
      '',
      `A2,"Big" Bakery,${Q},heavy`,
      `A3, "Nuts, 6"" bolts" ,${Q},2`
    ]
    expect(problems(lines)).toEqual(['8 error The weight "heavy" is not a number.'])
    expect(read(lines).orders.map(({ name }) => name)).toEqual(['Two\nlines', 'Nuts, 6" bolts'])
  })

  test('totals, comments and repeated headers are passed over, and customers called Total are not', () => {
    const header = 'id,name,lat,lon,kg'
    const lines = [
      header,
      `A1,Total,${P},1`,
      `A2,,${Q},2`,
      'Route 1 total,,,,3',
      '# second van',
      header,
      `A3,,${P},4`,
      'A4,Total,,,5',
      ',,,,12'
    ]
    expect([kgs(lines), problems(lines)]).toEqual([[1, 2, 4], ['8 error It has no coordinates.']])
  })

  test.each([
    [`A2,${Q},`, /error It has no weight/],
    [`A2,${Q},-1`, /error .* negative/],
    [`A2,${Q},3,2`, /error It has 5 values where the header has 4/],
    [`A2,${Q},2 x 3 kg`, /error .* not a number/],
    [`A2,${Q},03.Feb`, /error .* is a date/],
    [`A2,${Q},0`, /warning Its weight is 0/],
    ['A2,-21.7,,1', /error It has only one/],
    ['A2,-217702,-43.3411,1', /error Its latitude .* beyond 90/],
    ['A2,21.7702,-43.3411,1', /warning .* minus sign/],
    ['A2,48.85,2.35,1', /warning It is 9,\d+ km from the other orders\./],
    [`A1,${Q},1`, /warning .* also in row 2, at another place. It is kept as "A1-3"/],
    [`1.23E+11,${Q},1`, /warning .* rounded/],
    [`,${Q},1`, /warning It has no id/],
    [`Average,${Q},3`, /warning It looks like a total/],
    ['A2', /error It has no coordinates/],
    ['Printed on Tuesday', /warning .* read as a note/]
  ])('%s', (row, message) => {
    expect(problems(['id,lat,lon,kg', `A1,${P},1`, row, `A1-2,${P},7`])).toEqual(
      like(new RegExp(`^3 ${message.source}`))
    )
  })

  test('a decimal comma that pushes an empty cell off the end is an error', () => {
    expect(problems(['lat,lon,kg,notes', `${P},4,`, `${P},3,2,`])).toEqual(like(/^3 error It has 5 values/))
  })

  test('times that are not read are pointed out', () => {
    expect(problems(['lat,lon,kg,eta', `${P},4,09:00`])).toEqual(like(/^1 warning The times in "eta"/))
  })

  test('a stray quote cannot swallow orders unnoticed', () => {
    expect(problems(['id,name,lat,lon,kg', `A1,"Bakery,${P},1`, `A2,Pipes 6",${Q},2`])).toEqual(
      like(/^2 error A quote opens/)
    )
  })

  test('a second table is not read by the columns of the first', () => {
    expect(problems(['lat,lon,kg', `${P},1`, 'lon,lat,kg', '-43.3,-21.7,1'])).toEqual(
      like(/^4 error .* second table/)
    )
  })

  test('a start and an end depot are one depot only at one place', () => {
    const lines = (end) => ['id,lat,lon,kg,type', `S,${P},,start`, `Warehouse,${Q},5,`, `E,${end},,end`]
    expect(read(lines(P))).toMatchObject({ depot: HERE, orders: [{ id: 'Warehouse' }], problems: [] })
    expect(problems(lines(Q))).toEqual(like(/^4 error It is a second depot/))
  })

  test.each([
    [['id name lat lon kg', 'A1 Bakery -21.7511 -43.3602 1']],
    [['id   name        lat       lon       kg', 'A1   Old Bakery  -21,7511  -43,3602  1']],
    [['id\t\tlat\t\tlon\t\tkg', 'A1\t\t-21.7511\t-43.3602\t1']],
    [['| id | lat | lon | kg |', '|---|---|---|---|', '| A1 | -21.7511 | -43.3602 | 1 |']],
    [['```csv', 'id,lat,lon,kg', 'A1,(21.7511),43.3602-,1', '```']],
    [['id,lat,lon,kg,service', ',-,-,-,min', `A1,${P},1,5`]],
    [['Order no.  lat  lon  kg  ready time', 'A1  -21.7511  -43.3602  1  9:00']],
    [['"id,lat,lon,kg"', `"A1,${P},1"`]],
    [['id,lat,lon,kg\r="A1",-21.7511,-43.3602,1\r\x1a']]
  ])('the layout %j', (lines) =>
    expect(read(lines)).toMatchObject({ orders: [{ id: 'A1', ...HERE, kg: 1 }], problems: [] })
  )
})

describe('what is not a day of orders', () => {
  test('a line of 300 cells', () => expect(() => read(['a,'.repeat(300)])).toThrow('256 columns'))

  test.each([
    ['', /empty/],
    ['id,lat,lon,kg', /no orders/],
    ['%PDF-1.7', /a PDF/],
    ['<!DOCTYPE html><p>Sign in</p>', /web page/],
    ['{"plans": []}', /JSON/],
    ['PK\x03\x04 and no more', /damaged/],
    ['\x01\x02\x03\x04\x05\x06', /binary/],
    [`id,lat,lon\nA1,${P}`, /no weights/],
    ['address,lat,lon,kg\nMill Road,,,1', /no coordinates/]
  ])('%j', (text, cause) => expect(() => read([text])).toThrow(new RegExp(`^f.csv: .*${cause.source}`)))

  test('the limits hold', () => {
    const day = (count) => ['x,y,kg', Array(count).fill('1,2,3').join('\n')]
    expect(read(day(LIMITS.orders)).orders).toHaveLength(LIMITS.orders)
    expect(() => read(day(LIMITS.orders + 1))).toThrow('limit of 10,000 orders')
    expect(() => read(day(100 * LIMITS.orders))).toThrow('limit of 10,000 orders')
    expect(() => readOrders(new Uint8Array(LIMITS.ordersFileBytes + 1), 'f.csv')).toThrow('limit of 20 MB')
  })
})
