import { expect, test } from 'vitest'
import { withDefaults } from '../model/day/parameters'
import { createProblem } from '../model/day/problem'
import { unservedBy } from './unserved'

const BUSY = [{ stops: ['served'], flights: [] }]

/** Why an order 30 minutes away is unserved. */
function explained({ order = {}, served = {}, routes = [], matrices, now, ...parameters }) {
  const orders = [
    { id: 'left', x: 30, y: 0, kg: 10, ...order },
    { id: 'served', x: 1, y: 0, kg: 10, ...served }
  ]
  const day = { depot: { x: 0, y: 0 }, orders, parameters: withDefaults(parameters), noFlyZones: [], now }
  return unservedBy(createProblem(day, { matrices }), routes)[0]
}

const legs = new Float32Array(9)
const island = { size: 3, km: legs, hours: legs, offRoad: [{ node: 1, cause: 'It is on an island.' }] }
const until = (to) => ({ from: 480, to })
const van = { name: 'Van', skills: ['cold'] }

test.each([
  ['no-vehicle', { vehicles: [{ ...van, off: true }] }, 'No vehicle goes out'],
  ['skills', { order: { skills: ['crane'] }, vehicles: [van] }, 'the skill “crane”'],
  ['too-heavy', { order: { kg: 1200 } }, '1,200 kg against 1,000 kg'],
  ['too-bulky', { order: { volume: 3 }, truck: { capacityVolume: 2.5 } }, '3 against 2.5'],
  ['off-road', { matrices: island }, 'It is on an island.'],
  ['window', { order: { window: until(500) } }, 'closes at 08:20, and a truck cannot be there before 08:30'],
  ['window', { order: { window: until(560) }, now: 540 }, 'cannot be there before 09:30'],
  ['not-ready', { order: { window: until(560), ready: 540 } }, 'It is ready at 09:00.'],
  ['shift-end', { day: { end: '08:45' } }, 'back at 09:00, and the shift ends at 08:45'],
  ['too-long', { day: { maxHours: 0.75 } }, 'takes 1 h 00, and the longest route allowed is 45 min'],
  ['break', { day: { break: { minutes: 5, from: '08:10', to: '08:20' } } }, 'its break'],
  ['fleet-full', { fleet: { pairs: 1 }, routes: BUSY }, 'The fleet is full: 1 pair'],
  ['not-planned', { fleet: { pairs: 2 }, routes: BUSY }, 'a pair that could serve it is free']
])('%s: %j', (code, setting, words) => {
  expect(explained(setting)).toMatchObject({
    order: 'left',
    code,
    reason: expect.stringContaining(words),
    remedy: expect.any(String)
  })
})

test('the fleet is not called full while a pair is idle, even one that could not serve the order', () => {
  const setting = { order: { skills: ['cold'] }, vehicles: [van, { name: 'Lorry' }], routes: BUSY }
  expect(explained(setting).reason).toBe('The vehicles that could serve it have no room or time left.')
})

test('a full fleet names priority as the cause only when a served order has a higher one', () => {
  const reason = (priority) =>
    explained({ order: { priority }, served: { priority: 2 }, fleet: { pairs: 1 }, routes: BUSY }).reason
  expect(reason(1)).toContain('Orders of a higher priority go first.')
  expect(reason(2)).not.toContain('priority')
})

test('the reason is that of the vehicle that comes nearest', () => {
  const vehicles = [300, 900, 600].map((capacityKg) => ({ name: `${capacityKg}`, truck: { capacityKg } }))
  expect(explained({ order: { kg: 950 }, vehicles }).reason).toContain('950 kg against 900 kg')
})

test('a truck that is seconds late does not read as on time', () => {
  const late = { x: 30.1, window: until(510) }
  expect(explained({ order: late }).reason).toContain(
    'closes at 08:30, and a truck cannot be there before 08:31'
  )
  expect(explained({ order: { x: 30.1 }, day: { end: '09:00' } }).reason).toContain('back at 09:01')
  expect(explained({ order: { x: 30.1 }, day: { maxHours: 1 } }).reason).toContain('takes 1 h 01')
})

test('nor does it when the limit is not a whole minute', () => {
  const late = { x: 29.9, window: until(509.75) }
  expect(explained({ order: late }).reason).toContain(
    'closes at 08:29, and a truck cannot be there before 08:30'
  )
  expect(explained({ order: { x: 29.95 }, day: { maxHours: 0.995 } }).reason).toContain('allowed is 59 min')
})
