import { utils } from '@e965/xlsx'
import { Zip, ZipDeflate, strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { LIMITS } from '../../model/limits'
import { readOrders } from '../read'
import { textFile, workbookFile } from '../testing/files'

const HEADER = ['id', 'lat', 'lon', 'weight']
const row = (id, kg) => [id, -21.7511, -43.3602, kg]
const read = (bytes, options) => readOrders(bytes, 'f.xlsx', options)
const messages = ({ problems }) => problems.map(({ row, message }) => `${row} ${message}`)

test.each(['xlsx', 'biff8', 'xlml'])(
  '%s: numbers are exact, times are times and ids are what the cell shows',
  (type) => {
    const rows = [
      ['Tuesday'],
      [],
      [...HEADER, 'from', 'to', 'drone'],
      [
        { t: 'n', v: 42, z: '00000' },
        { t: 'n', v: -21.75114, z: '0.00' },
        -43.3602,
        1.234,
        { t: 'n', v: 0.375, z: 'h:mm AM/PM' },
        { t: 'n', v: 45305.5, z: 'dd/mm/yyyy hh:mm' },
        false
      ],
      row(123456789012, { t: 'n', v: 2, z: '0.0 "kg"' }),
      row('A3', 'none')
    ]
    const reading = read(workbookFile({ Orders: rows }, type))
    expect(reading.orders).toMatchObject([
      { id: '00042', lat: -21.75114, kg: 1.234, window: { from: 540, to: 720 }, drone: false },
      { id: '123456789012', kg: 2 }
    ])
    expect(messages(reading)).toEqual(['6 It has no weight.'])
  }
)

test('the likeliest sheet is visible and has orders, and its rivals are named', () => {
  const sheets = {
    Hidden: [HEADER, row('H', 1)],
    Notes: [['Call first']],
    Old: [HEADER, row('O', 1)],
    Today: [HEADER, row('T', 1)]
  }
  const bytes = workbookFile(sheets, 'xlsx', (book) => utils.book_set_sheet_visibility(book, 0, 1))
  expect(read(bytes).orders[0].id).toBe('T')
  expect(messages(read(bytes))).toEqual(['1 The sheet "Today" was read. There are also orders in "Old".'])
  expect(read(bytes, { sheet: 'hidden' })).toMatchObject({ orders: [{ id: 'H' }], problems: [] })
  expect(() => read(bytes, { sheet: 'Monday' })).toThrow('Its sheets are "Hidden", "Notes", "Old", "Today"')
})

test('merged places repeat, merged weights do not, and hidden rows are pointed out', () => {
  const rows = [HEADER, row('A1', 1), ['A2', null, null, 2], row('A3', null), row('A4', 4)]
  const reading = read(
    workbookFile({ rows }, 'xlsx', ({ Sheets }) => {
      Sheets.rows['!merges'] = ['B2:B3', 'C2:C3', 'D3:D4'].map(utils.decode_range)
      Sheets.rows['!rows'] = [{}, {}, {}, {}, { hidden: true }]
    })
  )
  expect(reading.orders.map(({ id, lat }) => [id, lat])).toEqual(
    ['A1', 'A2', 'A4'].map((id) => [id, -21.7511])
  )
  expect(messages(reading)).toEqual([
    expect.stringMatching(/^4 .* merged/),
    expect.stringMatching(/^5 .* hidden/)
  ])
})

test('a formula gives its result, and errors and dates are named for what they are', () => {
  const date = { t: 'n', v: 45325, z: 'd-mmm' }
  const rows = [
    HEADER,
    row('A1', { t: 'n', v: 6, f: '2*3' }),
    row('A2', { t: 'n', f: '2*4' }),
    row('A3', { t: 'e', v: 0x2a }),
    row('A4', date),
    row(date, 1)
  ]
  const reading = read(workbookFile({ rows }))
  expect(reading.orders.map(({ kg }) => kg)).toEqual([6, 1])
  expect(messages(reading)).toEqual(
    [/^3 .* formula with no result/, /^4 .*#N\/A/, /^5 .* is a date/, /^6 .* into a date/].map((pattern) =>
      expect.stringMatching(pattern)
    )
  )
})

test("a unit in a cell's format counts", () => {
  const grams = { t: 'n', v: 2500, z: '#,##0 "g"' }
  expect(read(workbookFile({ rows: [HEADER, row('A1', grams)] })).orders[0].kg).toBe(2.5)
})

test('a number as text gets no hint from the numbers around it', () => {
  expect(() => read(workbookFile({ rows: [HEADER, row('A1', 2.5), row('A2', '1,234')] }))).toThrow(
    '--unit decimal=comma'
  )
})

test("an HTML table with a workbook's name is read as text", () => {
  const cells = (...texts) => `<tr>${texts.map((text) => `<td>${text}</td>`).join('')}</tr>`
  const page = textFile(
    '<html><body><table>',
    cells(...HEADER),
    cells('007', '-21,7511', '-43,3602', '3,2'),
    '</table></body></html>'
  )
  expect(read(page).orders).toEqual([{ id: '007', lat: -21.7511, lon: -43.3602, kg: 3.2 }])
})

test('an ODS file is read', () => {
  expect(read(workbookFile({ rows: [HEADER, row('A1', 1.234)] }, 'ods')).orders).toMatchObject([
    { id: 'A1', kg: 1.234 }
  ])
})

test('an archive written as a stream, with its sizes after its parts, is read', () => {
  const chunks = []
  const zip = new Zip((_, chunk) => chunks.push(chunk))
  for (const [name, bytes] of Object.entries(unzipSync(workbookFile({ rows: [HEADER, row('A1', 1)] })))) {
    const part = new ZipDeflate(name)
    zip.add(part)
    part.push(bytes, true)
  }
  zip.end()
  expect(read(Buffer.concat(chunks)).orders).toHaveLength(1)
})

test('a sheet that claims a million rows costs no more than it holds', () => {
  const parts = unzipSync(workbookFile({ rows: [HEADER, row('A1', 1)] }))
  const path = 'xl/worksheets/sheet1.xml'
  parts[path] = strToU8(strFromU8(parts[path]).replace('A1:D2', 'A1:XFD1048576'))
  expect(read(zipSync(parts)).orders).toHaveLength(1)
})

test('a workbook that swells is refused, whatever size it declares', () => {
  const swollen = Buffer.from(
    zipSync({ 'xl/sharedStrings.xml': new Uint8Array(LIMITS.unpackedWorkbookBytes + 1) }, { level: 1 })
  )
  expect(() => read(swollen)).toThrow('unpacks to more than the limit of 100 MB')
  swollen.writeUInt32LE(1000, 22)
  swollen.writeUInt32LE(1000, swollen.lastIndexOf('PK\x01\x02') + 24)
  expect(() => read(swollen)).toThrow('unpacks to more than the limit of 100 MB')
})
