import { expect, test } from 'vitest'
import { unlessStopped } from './interruption'

test('work that is not stopped gives its result or its error', async () => {
  const { signal } = new AbortController()
  expect(await unlessStopped(Promise.resolve(7), signal)).toBe(7)
  await expect(unlessStopped(Promise.reject(new Error('Lost')), signal)).rejects.toThrow('Lost')
})

test('a request to stop does not wait for the work, whether it comes before or after the start', async () => {
  const endless = new Promise(() => {})
  const stop = new AbortController()
  const begun = unlessStopped(endless, stop.signal)
  stop.abort()
  expect([await begun, await unlessStopped(endless, stop.signal)]).toEqual([undefined, undefined])
})
