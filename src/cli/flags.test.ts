import { expect, test } from 'vitest'
import { filePath, numberBetween, positiveNumber, seedNumber, weights, wholeNumber } from './flags'

test.each(['', ' ', '5s', '0x10', '1,5', 'Infinity', 'NaN', '1e999', '--out'])('%j is no number', (text) => {
  for (const parse of [wholeNumber(0), numberBetween(0, 100), positiveNumber(100), seedNumber])
    expect(() => parse(text)).toThrow('It must be')
})

test('numbers keep to their range', () => {
  expect([
    wholeNumber(1, 8)('8'),
    positiveNumber(9)('.5'),
    numberBetween(0, 1)('0'),
    seedNumber('-3')
  ]).toEqual([8, 0.5, 0, -3])
  expect(() => wholeNumber(1, 8)('9')).toThrow('a whole number from 1 to 8')
  expect(() => wholeNumber(0)('1.5')).toThrow('a whole number from 0 up')
  expect(() => positiveNumber(9)('0')).toThrow('above 0')
})

test('weights are cost, time and energy', () => {
  expect(weights('1, 0.5,0')).toEqual({ cost: 1, time: 0.5, energy: 0 })
  for (const text of ['1,0', '1,0,0,0', '1,,0', '1,-1,0', 'a,b,c'])
    expect(() => weights(text)).toThrow('three numbers')
})

test('a missing value is not taken for a file', () => {
  for (const text of ['', '--csv']) expect(() => filePath(text)).toThrow('name a file')
})
