import { expect, test } from 'vitest'
import { directionOf, visualOrder } from './bidi'

const laidOut = (line) => visualOrder(line, directionOf(line)).join('|')

test('words run from the right, numbers from the left, and brackets face inwards', () => {
  expect(laidOut('לחם (סניף 12)')).toBe('(|1|2| |סניף|)| |לחם')
  expect(laidOut('خبز ١٢')).toBe('١|٢| |خبز')
})

test('a name from the right keeps its place in an English sentence', () => {
  expect(laidOut('To לחם טוב.')).toBe('To| |טוב| |לחם|.')
})

test('other text is left whole', () => {
  expect(laidOut('Bakery (12)')).toBe('Bakery (12)')
})
