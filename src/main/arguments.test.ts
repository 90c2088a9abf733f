import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { fileAmong } from './arguments'

test('the file is found among flags and folders, also as a URL', () => {
  const day = join(__dirname, 'São João.tandem')
  expect(fileAmong(['electron', '--flag', __dirname], __dirname)).toBeUndefined()
  expect(fileAmong(['electron', '--flag', __dirname, 'São João.tandem'], __dirname)).toBe(day)
  expect(fileAmong(['tandem', pathToFileURL(day).href], '/')).toBe(day)
})
