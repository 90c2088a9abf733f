import { expect, test } from 'vitest'
import { ORDERS, plannedAs, truck } from './testing/day'
import { whyByTruck } from './why-by-truck'

const DRIVEN = [truck('A', 'L', 'B')]

const ask = (fields = {}, routes = DRIVEN) => whyByTruck(...plannedAs(routes, fields), 'L')

const zone = {
  name: 'Airfield',
  corners: [
    { x: 4, y: 3 },
    { x: 6, y: 3 },
    { x: 5, y: 5 }
  ]
}
const wind = { kmh: 55, fromDegrees: 0 }

test.each([
  [{ details: { L: { kg: 6 } } }, 'L weighs 6 kg, and the drone carries 5 kg.'],
  [{ details: { L: { volume: 2 } }, parameters: { drone: { capacityVolume: 1 } } }, 'too bulky'],
  [{ details: { L: { pickup: true } } }, 'pickups are never flown'],
  [{ parameters: { drone: { enduranceH: 0.1 } } }, /^It is too far\..*the battery gives 5 min/],
  [
    { parameters: { drone: { maxKm: 3 } } },
    /^It is too far\..*would be 5 km, and the longest allowed is 3 km/
  ],
  [{ noFlyZones: [zone] }, /^A zone is in the way\..*“Airfield”/],
  [{ parameters: { day: { wind }, drone: { enduranceH: 0.3 } } }, /^It could fly but for the wind\./],
  [{ parameters: { day: { wind }, drone: { maxWindKmh: 40 } } }, 'The wind is stronger'],
  [{ parameters: { day: { wind: { ...wind, kmh: 5 } }, drone: { enduranceH: 0.1 } } }, /^It is too far\./],
  [{ locked: DRIVEN }, 'Its pair has left']
])('with %j no flight is possible', (fields, reason) => {
  expect(ask(fields)).toEqual({ reason: expect.stringMatching(reason) })
})

test('a drone that is on another flight is named as the cause', () => {
  const orders = [...ORDERS, { id: 'M', x: 5, y: -4, kg: 1 }]
  const routes = [{ ...DRIVEN[0], flights: [{ launch: 'A', order: 'M', land: 'B' }] }]
  expect(ask({ orders, parameters: { drone: { hover: true } } }, routes).reason).toContain('on other flights')
})

test('a flight that does not pay is priced', () => {
  // The truck drives 8 km less at 25, and the drone flies 10 km at 30.
  expect(ask({ parameters: { drone: { costPerKm: 30 } } })).toMatchObject({
    reason: 'It could fly, but by your sliders that does not pay:',
    flight: { change: { cost: 100 } }
  })
})

test('another pair’s drone is tried too', () => {
  const vehicles = [{ name: 'Van', drone: { count: 0 } }, { name: 'Carrier' }]
  const routes = [
    { ...truck('N', 'L'), vehicle: 'Van' },
    { ...truck('A', 'B'), vehicle: 'Carrier' }
  ]
  expect(ask({ parameters: { vehicles } }, routes)).toMatchObject({
    reason: 'It could fly from pair 2, and by your sliders that would pay:',
    flight: { move: { order: 'L', route: 1, by: 'drone' }, change: { cost: 10 - 12 * 25 } }
  })
})
