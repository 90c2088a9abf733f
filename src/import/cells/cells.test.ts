import { expect, test } from 'vitest'
import { parseAngle, parsePair } from './degrees'
import { markOf, parseNumber } from './number'
import { parseDuration, parseMoment, parseWindow } from './time'

test.each([
  ['3.2', 3.2],
  ['3,2', 3.2],
  ['.5', 0.5],
  ['+4', 4],
  ['−7,25', -7.25],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1\u202f234,5', 1234.5],
  ['1’234.5', 1234.5],
  ['1.234.567', 1234567],
  ['1,23,456', 123456],
  ['0,870', 0.87],
  ['3.2E+02', 320],
  ['3,2E-1', 0.32],
  ["'12", 12],
  ['１２', 12],
  ...['', '-', '1,2,3', '1.2.3', '12 5', '0x10', 'Infinity', '1e999', '3-5', '50%'].map((text) => [
    text,
    undefined
  ])
])('the number %j is %s', (text, value) => expect(parseNumber(text)).toBe(value))

test('only a lone mark before three digits leaves the decimal mark open', () => {
  expect(['1.234', '12,500', '0.234', '1234,567', '1234'].map(markOf)).toEqual([
    'either',
    'either',
    'point',
    'comma',
    undefined
  ])
  expect([parseNumber('1.234', 'point'), parseNumber('1.234', 'comma')]).toEqual([1.234, 1234])
})

test.each([
  '-21.755',
  '-21,755',
  '21.755 S',
  'S21.755',
  '21.755°S',
  '-21.755°',
  `21°45'18"S`,
  '21º 45′ 18″ S',
  "21° 45' 18'' s",
  "S 21° 45.3'",
  '21 45 18 S',
  '21:45:18S',
  `-21°45'18,0"`,
  '21.755 South',
  `-21°45'18"S`
])('the angle %s', (text) => expect(parseAngle(text).degrees).toBeCloseTo(-21.755, 9))

test.each(["21°75'", '-21.7 N', 'N 21 S', '21.5 30', 'north', '12 Mill Road'])('%s is no angle', (text) =>
  expect(parseAngle(text)).toBeUndefined()
)

test.each([
  '-21.755, -43.36',
  '-21.755,-43.36',
  '-21.755 -43.36',
  '(-21.755; -43.36)',
  '-21,755, -43,36',
  '-21,755,-43,36',
  '-21,755 -43,36',
  `21°45'18"S 43°21'36"W`,
  `21° 45' 18" S, 43° 21' 36" W`,
  'S21.755 W43.36',
  'geo:-21.755,-43.36',
  '{lat: -21.755, lng: -43.36}',
  'https://maps.example/place/@-20.1,-40.2,17z/data=!3d-21.755!4d-43.36'
])('the pair %s', (text) =>
  expect(parsePair(text).map(({ degrees }) => degrees)).toEqual([
    expect.closeTo(-21.755, 9),
    expect.closeTo(-43.36, 9)
  ])
)

test.each(['-21,755', '48,85,2', '1, 2, 3'])('%s is no pair', (text) =>
  expect(parsePair(text)).toBeUndefined()
)

test.each([
  ['9:00', 540],
  ['09:30:30', 570.5],
  ['1pm', 780],
  ['12 AM', 0],
  ['12:30 p.m.', 750],
  ['9h', 540],
  ['9h30', 570],
  ['9.30 Uhr', 570],
  ['noon', 720],
  ['24:00', 1440],
  ['2024-01-14T09:15:00Z', 555],
  ['14/01/2024 1:05 PM', 785],
  ['25:00', undefined],
  ['9:75', undefined],
  ['2024-01-14', undefined],
  ['soon', undefined]
])('the time %s is minute %s', (text, minute) => expect(parseMoment(text)?.minute).toBe(minute))

test.each([
  ['9:00–12:00', 540, 720],
  ['1-3pm', 780, 900],
  ['11-1pm', 660, 780],
  ['9am to 5pm', 540, 1020],
  ['das 9h às 12h', 540, 720],
  ['de 9:00 a 12:00', 540, 720],
  ['9h à 12h30', 540, 750],
  ['von 9 bis 12 Uhr', 540, 720],
  ['before 12:00', undefined, 720],
  ['ab 14:00', 840, undefined],
  ['2024-01-14 09:00 - 2024-01-14 12:00', 540, 720],
  ['any time', undefined, undefined]
])('the window %s', (text, from, to) => {
  const window = parseWindow(text)
  expect([window.from?.minute, window.to?.minute]).toEqual([from, to])
})

test.each(['9:00', '9-12, 14-17', '09:00-12:00 / 14:00-17:00', 'morning'])('%s is not one window', (text) =>
  expect(parseWindow(text)).toBeUndefined()
)

test.each([
  ['5 min', 5],
  ['90s', 1.5],
  ['0,5 h', 30],
  ['00:05:30', 5.5],
  ['0:10', 10],
  ['1h30', 90],
  ['05:00', undefined]
])('the duration %s is %s minutes', (text, minutes) => expect(parseDuration(text)?.minutes).toBe(minutes))
