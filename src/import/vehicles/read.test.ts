import { utils, write } from '@e965/xlsx'
import { expect, it } from 'vitest'
import { withUnits } from '../../display/units'
import { withDefaults } from '../../model/day/parameters'
import { AIRCRAFT } from '../../model/day/presets'
import { IMPERIAL } from '../../model/units'
import { readVehicles } from './read'

const DAY = { parameters: withDefaults(), depot: { lat: 50, lon: 8 } }
const read = (...lines) => readVehicles(Buffer.from(lines.join('\n')), 'fleet.csv', DAY)

it('reads what differs, and leaves an empty cell to the day', () => {
  const { vehicles, warnings } = read(
    'Name,Count,Capacity (kg),Capacity (m³),Fixed cost,Cost per km,Wage,Skills,Drone,Start,End,Depot lat,Depot lon,Available',
    'Van,3,600,,100,,,,no,,,,,yes',
    'Fridge,,1.2 t,8.5,€150,0.55,28,"cold, lift",yes,6:00 am,1400,50.1,8.2,no'
  )
  expect(warnings).toEqual([])
  expect(vehicles).toEqual([
    { name: 'Van', count: 3, baseCost: 100, truck: { capacityKg: 600 }, drone: { count: 0 } },
    {
      name: 'Fridge',
      count: 1,
      off: true,
      baseCost: 150,
      skills: ['cold', 'lift'],
      depot: { lat: 50.1, lon: 8.2 },
      truck: { capacityKg: 1200, capacityVolume: 8.5, costPerKm: 0.55, costPerHour: 28 },
      drone: { count: 1 },
      day: { start: '06:00', end: '14:00' }
    }
  ])
})

it.each([
  ['payload_lb', '1000', { truck: { capacityKg: 453.59237 } }],
  ['capacityKg', '750', { truck: { capacityKg: 750 } }],
  ['Pallets', '6', { truck: { capacityVolume: 6 } }],
  ['Cost/mile', '1.609344', { truck: { costPerKm: 1 } }],
  ['Speed (mph)', '25', { truck: { speedKmh: 40.2336 } }],
  ['Speed (km/h)', '40', { truck: { speedKmh: 40 } }],
  ['CO2 g/km', '190', { truck: { co2PerKm: 0.19 } }],
  ['Reload (min)', '20', { truck: { reloadMin: 20 } }],
  ['Shift', '22:00-06:00', { day: { start: '22:00', end: '06:00' } }],
  ['End', '0:00', { day: { end: '24:00' } }],
  ['Max hours', '7:30', { day: { maxHours: 7.5 } }],
  ['Finish', 'Last stop', { day: { finish: 'last-stop' } }],
  ['Depot', '"50.2, 8.1"', { depot: { lat: 50.2, lon: 8.1 } }],
  ['Load capacity 1', '750', { truck: { capacityKg: 750 } }],
  ['Work time from,Work time to', '7:00,15:30', { day: { start: '07:00', end: '15:30' } }],
  ['End latitude,End longitude', '50.2,8.1', { day: { finish: { lat: 50.2, lon: 8.1 } } }],
  ['Drone', 'DJI Flycart 30', { drone: { count: 1, ...AIRCRAFT['FlyCart 30'] } }],
  [
    'Break duration,Break start,Break end',
    '30,11:30,13:00',
    { day: { break: { minutes: 30, from: '11:30', to: '13:00' } } }
  ],
  ['Break,Break window', '30,11:30-13:00', { day: { break: { minutes: 30, from: '11:30', to: '13:00' } } }]
])('reads the column %s', (header, cell, expected) => {
  expect(read(`Vehicle,${header}`, `Van,${cell}`).vehicles).toEqual([{ name: 'Van', count: 1, ...expected }])
})

it('takes the hours of a break from the fleet, and needs them if the fleet has none', () => {
  const shared = { minutes: 30, from: '11:00', to: '13:00' }
  const day = { ...DAY, parameters: withDefaults({ day: { break: shared } }) }
  const { vehicles } = readVehicles(Buffer.from('Name,Break\nA,45\nB,0'), 'fleet.csv', day)
  expect(vehicles.map(({ day }) => day.break)).toEqual([{ ...shared, minutes: 45 }, null])
  expect(() => read('Name,Break', 'A,45')).toThrow('needs a column "Break window"')
})

it('leaves a column of depots that only names them unread, and says so', () => {
  expect(read('Vehicle type,Depot', 'Luton,North yard')).toEqual({
    vehicles: [{ name: 'Luton', count: 1 }],
    warnings: ['The column "Depot" was not read.']
  })
  expect(() => read('Name,Depot', 'A,"50.2, 8.1"', 'B,North yard')).toThrow('Row 3: "North yard"')
})

it('finds a header under a title, and says what it left out or had to decide', () => {
  const { vehicles, warnings } = read(
    'Frota de março;;;',
    'Motorista;Placa;Capacidade;Custo por km',
    'Ana;ABC1D23;1.200;2,5'
  )
  expect(vehicles).toEqual([{ name: 'ABC1D23', count: 1, truck: { capacityKg: 1200, costPerKm: 2.5 } }])
  expect(warnings).toEqual([
    'The column "Motorista" was not read.',
    '"1.200" in the column "Capacidade" was read as 1200.'
  ])
})

it('takes the sheet of vehicles from a workbook that also has the orders', () => {
  const book = utils.book_new()
  const orders = [['name', 'lat', 'lon', 'kg'], ['Bakery', 50, 8, 3]] // prettier-ignore
  const fleet = utils.aoa_to_sheet([['Plate', 'Start'], ['F-AB 1', 0.25]]) // prettier-ignore
  fleet.B2.z = 'hh:mm'
  utils.book_append_sheet(book, utils.aoa_to_sheet(orders), 'Orders')
  utils.book_append_sheet(book, fleet, 'Fleet')
  const { vehicles } = readVehicles(write(book, { type: 'buffer', bookType: 'xlsx' }), 'day.xlsx', DAY)
  expect(vehicles).toEqual([{ name: 'F-AB 1', count: 1, day: { start: '06:00' } }])
})

it('refuses the whole table, with every bad row', () => {
  const lines = [
    'name,capacity,end,lat',
    'A,500,,',
    'a,500,,',
    'B,lots,,',
    'C,-5,,',
    ',1,,',
    'D,,07:00,',
    'E,,,50'
  ]
  expect(() => read(...lines)).toThrow(
    [
      'fleet.csv: 6 rows cannot be read.',
      'Row 3: The name “a” is already in row 2.',
      'Row 4: "lots" in the column "capacity" is not a weight.',
      'Row 5: "-5" in the column "capacity" must be a number above 0 and at most 10,000,000.',
      'Row 6: The vehicle has no name in the column "name".',
      'Row 7: Vehicle “D”: The shift ends at 07:00'
    ].join('\n')
  )
  expect(() => read(...lines)).toThrow('Row 8: Its depot needs a latitude')
})

it.each([
  ['id,name,lat,lon,kg\n1,Bakery,50,8,3', 'looks like a table of orders'],
  ['a,b\n1,2', 'No column names the vehicles'],
  ['name,capacity', 'no vehicles'],
  ['name,skills\nVan,cold,lift', 'Row 2: It has more cells than the header'],
  ['%PDF-1.7', 'not a table of vehicles']
])('refuses %j', (text, cause) => {
  expect(() => read(text)).toThrow(cause)
})

it("reads a weight or a speed that names no unit in the planner's", () => {
  const truckOf = (header) => withUnits(IMPERIAL, () => read(header, 'Van,1000,50').vehicles[0].truck)
  expect(truckOf('Name,Payload,Speed')).toEqual({ capacityKg: 453.59237, speedKmh: 80.4672 })
  expect(truckOf('Name,Payload (kg),Speed (km/h)')).toEqual({ capacityKg: 1000, speedKmh: 50 })
})
