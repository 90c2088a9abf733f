import { describe, expect, test } from 'vitest'
import { readOrders } from './read'
import { textFile, workbookFile } from './testing/files'

const P = '-21.7511,-43.3602'
const Q = '-21.7702,-43.3411'
const D = '-21.7642,-43.3496'
const DEPOT = { lat: -21.7642, lon: -43.3496 }
const ORDERS = [
  ['lat', 'lon', 'kg'],
  [-21.7511, -43.3602, 1]
]

const read = (...lines) => readOrders(textFile(...lines), 'f.csv')
const readBook = (sheets) => readOrders(workbookFile({ ...sheets, Orders: ORDERS }), 'f.xlsx')
const warning = (pattern) => [{ severity: 'warning', message: expect.stringMatching(pattern) }]

describe('a depot in columns', () => {
  test.each([
    'depot_lat,depot_lon,lat,lon',
    'origin_lat,origin_lng,dest_lat,dest_lng',
    'Store_Latitude,Store_Longitude,Drop_Latitude,Drop_Longitude'
  ])('%s', (header) =>
    expect(read(`${header},kg`, `${D},${P},1`, `${D},${Q},2`)).toMatchObject({
      depot: DEPOT,
      orders: [{ lat: -21.7511 }, { lat: -21.7702 }],
      problems: []
    })
  )

  test('is in the unit of the orders', () =>
    expect(read('depot_x,depot_y,x (m),y (m),kg', '500,0,1000,2000,1').depot).toEqual({ x: 0.5, y: 0 }))

  test('is not the shop that gets the order', () =>
    expect(read('store_lat,store_lon,kg', `${P},1`).depot).toBeNull())

  test.each([
    [[D, Q], /several places/],
    [['48.8566,2.3522'], /km from the orders/]
  ])('at %j is not read', (places, cause) =>
    expect(read('pickup_lat,pickup_lon,lat,lon,kg', ...places.map((at) => `${at},${P},1`))).toMatchObject({
      depot: null,
      problems: warning(cause)
    })
  )
})

describe('a depot on another sheet', () => {
  test.each([
    [
      'Depots',
      [
        ['id', 'point.lat', 'point.lon'],
        ['d', DEPOT.lat, DEPOT.lon]
      ]
    ],
    [
      'Depósito',
      [
        ['Nome', 'CD Sul'],
        ['Latitude', DEPOT.lat],
        ['Longitude', DEPOT.lon]
      ]
    ],
    [
      'Settings',
      [
        ['speed', 30],
        ['depot_lat', DEPOT.lat],
        ['depot_lon', DEPOT.lon]
      ]
    ]
  ])('%s', (name, rows) => expect(readBook({ [name]: rows })).toMatchObject({ depot: DEPOT, problems: [] }))

  test('is not a customer', () =>
    expect(
      readBook({
        Customers: [
          ['lat', 'lon'],
          [DEPOT.lat, DEPOT.lon]
        ]
      }).depot
    ).toBeNull())
})

describe('a depot among the orders', () => {
  test.each([
    ['id,lat,lon,kg', `0,${D},0`, []],
    ['name,lat,lon,kg', `Bodega Central,${D},0`, []],
    ['name,lat,lon,demand', `Depot,${D},1000`, warning(/weight is not read/)],
    ['node,lat,lon,demand', `1,${D},0`, warning(/read as the depot/)],
    ['name,lat,lon,kg', `Acme Warehouse,${D},`, warning(/read as the depot/)]
  ])('%s: %s', (header, row, problems) =>
    expect(read(header, row, `2,${P},1`)).toMatchObject({ depot: DEPOT, orders: [{ kg: 1 }], problems })
  )

  test('is not the order that depot 1 serves', () =>
    expect(read('depot,lat,lon,kg', `1,${P},1`, `2,${Q},1`)).toMatchObject({ depot: null, problems: [] }))
})
