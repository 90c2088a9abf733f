import { expect, test } from 'vitest'
import { recall, remember } from './memory'
import { previewOf } from './preview'
import { openSource } from './table/open'
import { textFile, workbookFile } from './testing/files'

const source = (...lines) => openSource(textFile(...lines))

test.each([
  ['lat,lon', (lat, lon) => `${lat},${lon}`],
  ['lon lat', (lat, lon) => `${lon} ${lat}`]
])('the fix offered for swapped coordinates under "%s" puts the order among the rest', (header, place) => {
  const file = source(
    `kg,${header}`,
    ...[place(35.681, 139.767), place(35.702, 139.741), place(139.712, 35.659)].map((at) => `1,${at}`)
  )
  const { problems } = previewOf(file)
  expect(problems).toMatchObject([{ row: 4, severity: 'error', fix: { label: 'Swap them' } }])
  const mended = previewOf(file, { edits: problems[0].fix.edits })
  expect([mended.problems, mended.orders[2]]).toMatchObject([[], { lat: 35.659, lon: 139.712 }])
})

test('a row that slipped is read once its cell is mended', () => {
  const file = source('lat,lon,kg,notes', '-21.75,-43.36,4,', '-21.75,-43.36,3,2,')
  const edits = [
    { row: 3, column: 2, text: '3,2' },
    { row: 3, column: 3, text: '' }
  ]
  expect(previewOf(file, { edits })).toMatchObject({ orders: [{ kg: 4 }, { kg: 3.2 }], problems: [] })
})

test('every row is accounted for', () => {
  const file = source('id,x,y,kg', 'Depot,0,0,', 'A1,1,1,1', 'A2,1,1,?', 'A3,1,1,?', 'A4,1,1,?', 'Total,,,9')
  const { rows, orders } = previewOf(file, { leftOut: [5], edits: [{ row: 6, column: 3, text: ' 4 ' }] })
  expect(rows.map(({ kind }) => kind)).toEqual(['depot', 'order', 'bad', 'leftOut', 'order', 'other'])
  expect(orders.map(({ kg }) => kg)).toEqual([1, 4])
})

test('a mapping is recalled for the same header alone, without the mended rows', () => {
  const mapping = { columns: { kg: 3 }, units: { weight: 'lb' } }
  const memory = remember({ junk: 7 }, source('x,y,a,b', '1,2,3,4'), { ...mapping, leftOut: [2] })
  expect(recall(memory, source('Wednesday', 'X;Y;A;B', '5;6;7;8'))).toEqual(mapping)
  expect(recall(memory, source('x,y,b,a', '1,2,3,4'))).toBeUndefined()
  expect(remember(memory, source('x,y,a,b', '1,2,3,4'), {})).toEqual({ junk: 7 })
})

test('a sheet is recalled only when its header sets it apart', () => {
  const day = [
    ['x', 'y', 'kg'],
    [1, 2, 3]
  ]
  const book = openSource(
    workbookFile({
      Mon: day,
      Tue: day,
      Export: [
        ['a', 'b', 'c'],
        [1, 2, 3]
      ]
    })
  )
  expect(recall(remember({}, book, { sheet: 'Tue' }), book)).toBeUndefined()
  expect(recall(remember({}, book, { sheet: 'Export' }), book)).toEqual({ sheet: 'Export' })
})
