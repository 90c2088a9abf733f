import { expect, test } from 'vitest'
import { isLocal, isTileOf } from './hosts'

test('only this computer is local', () => {
  for (const url of ['http://localhost:5000/a', 'http://127.0.0.1', 'https://[::1]:8080'])
    expect(isLocal(url)).toBe(true)
  for (const url of [
    'http://localhost.example',
    'http://127.0.0.1.example',
    'http://localhost@a.example',
    ''
  ])
    expect(isLocal(url)).toBe(false)
})

test('a tile comes from the server of the template', () => {
  const template = 'https://{s}.tiles.example/{z}/{x}/{y}.png'
  expect(isTileOf(template, 'https://b.tiles.example/1/2/3.png')).toBe(true)
  for (const url of [
    'http://b.tiles.example/1',
    'https://b.tiles.example:8/1',
    'https://other.example/1',
    'x'
  ])
    expect(isTileOf(template, url)).toBe(false)
  expect(isTileOf('', 'https://b.tiles.example/1/2/3.png')).toBe(false)
})
