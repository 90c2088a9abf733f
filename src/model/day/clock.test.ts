import { expect, test } from 'vitest'
import { minuteOf, momentOf, nowMinute, occurrenceOf, startMinute, windowBetween } from './clock'
import { withDefaults } from './parameters'
import { vehicleKindsOf } from './vehicles'

test.each([
  ['later that day', '08:00', '09:00-10:00', [9, 10]],
  ['open at the start', '08:00', '07:00-09:00', [7, 9]],
  ['missed that morning', '08:00', '06:00-07:00', [6, 7]],
  ['over midnight', '22:00', '23:00-01:00', [23, 25]],
  ['after midnight', '22:00', '04:00-06:00', [28, 30]],
  ['open since the evening before', '03:00', '22:00-06:00', [-2, 6]],
  ['closed since the night before', '07:00', '22:00-06:00', [22, 30]],
  ['open again in just 12 hours', '22:00', '10:00-11:00', [34, 35]],
  ['not open again within 12 hours', '22:00', '10:30-11:00', [10.5, 11]]
])('a window %s: from %s, %s is the hours %j', (_, start, window, hours) => {
  const { from, to } = occurrenceOf(windowBetween(...window.split('-')), minuteOf(start))
  expect([from / 60, to / 60]).toEqual(hours)
})

test('a moment passes midnight in the same way', () => {
  expect([21, 22, 23, 2].map((hour) => momentOf(60 * hour, 60 * 22) / 60)).toEqual([21, 22, 23, 26])
})

const startingAt = (...starts) => starts.map((start) => ({ name: start, day: { start } }))

test.each([
  [['14:00', '06:00'], 6],
  [['06:00', '20:00'], 6],
  [['02:00', '22:00'], 22]
])('of the starts %j, the first is at %i', (starts, hour) => {
  expect(startMinute(withDefaults({ vehicles: startingAt(...starts) }))).toBe(60 * hour)
})

test.each([
  [['08:00'], [0.5, 7, 23]],
  [['22:00'], [24.5, 31, 23]],
  [
    ['08:00', '22:00'],
    [24.5, 7, 23]
  ]
])('with the starts %j, planning again at 00:30, 07:00 and 23:00 means the hours %j', (starts, hours) => {
  const parameters = withDefaults({ vehicles: startingAt(...starts) })
  expect([30, 420, 1380].map((now) => nowMinute(now, parameters) / 60)).toEqual(hours)
})

test('a vehicle that stays at home does not start the day', () => {
  const [early, earlier, late] = startingAt('06:00', '05:00', '09:00')
  const vehicles = [{ ...early, off: true }, { ...earlier, count: 0 }, late]
  expect(startMinute(withDefaults({ vehicles }))).toBe(540)
})

test("a night shift's start, end and break fall on the right days", () => {
  const day = { end: '06:00', break: { minutes: 30, from: '03:00', to: '04:00' } }
  const night = { end: 30 * 60, breakWindow: { from: 27 * 60, to: 28 * 60 } }
  expect(vehicleKindsOf(withDefaults({ day, vehicles: startingAt('22:00', '02:00') }))).toMatchObject([
    { start: 22 * 60, ...night },
    { start: 26 * 60, ...night }
  ])
})
