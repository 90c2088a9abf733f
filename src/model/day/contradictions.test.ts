import { expect, test } from 'vitest'
import { contradictionIn } from './contradictions'
import { withDefaults } from './parameters'
import { createProblem } from './problem'

const depot = { x: 0, y: 0 }
const inDegrees = { lat: 47, lon: 9 }
const rest = (from, to) => ({ minutes: 30, from, to })

test.each([
  [{ vehicles: [{ name: 'Van' }, { name: 'van' }] }, 'Two vehicles are named “van”.'],
  [{ day: { end: '07:00' } }, 'The shift ends at 07:00 (day.end), which is not after its start at 08:00.'],
  [{ day: { end: '08:00' } }, 'The shift ends at 08:00 (day.end)'],
  [{ day: { break: rest('06:00', '07:00') } }, 'is outside the shift, which starts at 08:00.'],
  [{ day: { end: '12:15', break: rest('12:00', '13:00') } }, 'which runs from 08:00 to 12:15.'],
  [{ day: { break: rest('13:00', '12:00') } }, 'Are the two swapped?'],
  [{ drone: { minKm: 3, maxKm: 2 } }, 'drone.minKm'],
  [{ day: { finish: inDegrees } }, '(day.finish) has latitude and longitude, but the day has x and y.'],
  [{ vehicles: [{ name: 'Van', depot: inDegrees }] }, 'Vehicle “Van”: Its depot has latitude and longitude'],
  [
    { day: { end: '12:00' }, vehicles: [{ name: 'Late', day: { start: '13:00' } }] },
    'Vehicle “Late”: The shift'
  ]
])('%j is refused', (given, words) => {
  const day = { depot, orders: [], parameters: withDefaults(given), noFlyZones: [] }
  expect(() => createProblem(day)).toThrow(words)
})

test.each([
  { day: { start: '22:00', end: '06:00', break: rest('23:30', '01:00') } },
  { day: { start: '00:00', end: '24:00' } },
  { day: { end: '12:30', break: rest('12:00', '13:00') } },
  { drone: { minKm: 2, maxKm: 2 } }
])('%j is no contradiction', (given) => {
  expect(contradictionIn(withDefaults(given), depot)).toBeUndefined()
})

test('a depot or a finishing place with its coordinates swapped is refused, and one that is only far is not', () => {
  const faultOf = (given) => contradictionIn(withDefaults(given), inDegrees)
  const swapped = { lat: 9.1, lon: 47.1 }
  expect(faultOf({ vehicles: [{ name: 'Van', depot: swapped }] })).toMatch(/“Van”: Its depot .* swapped/)
  expect(faultOf({ day: { finish: swapped } })).toMatch(/day\.finish.* swapped/)
  expect(faultOf({ day: { finish: { lat: 53, lon: 10 } } })).toBeUndefined()
})
