import { expect, test } from 'vitest'
import { Dispatcher } from './dispatcher'

/** A slow task with two jobs and then a quick one with one, whose turns end when the test says so. */
function beginTwoTurns(mustRepeat) {
  const ends = []
  const dispatcher = new Dispatcher(
    () => new Promise((resolve, reject) => ends.push({ resolve, reject })),
    mustRepeat
  )
  const [slow, quick] = [{ jobs: () => ['west', 'east'] }, { jobs: () => ['whole'] }]
  dispatcher.beginTurn(slow, { steps: 1 })
  dispatcher.beginTurn(quick, { steps: 1 })
  return { dispatcher, slow, quick, ends }
}

test('a thread comes free as soon as its turn ends, while an earlier turn goes on', async () => {
  const { dispatcher, slow, quick, ends } = beginTwoTurns(false)
  expect(dispatcher.busyThreads).toBe(3)
  ends[1].resolve(['found'])
  expect(await dispatcher.endTurn()).toEqual({ task: quick, results: ['found'] })
  expect([dispatcher.busyThreads, dispatcher.underWay]).toEqual([2, [slow]])
})

test('in a search that must repeat, turns end in the order in which they began', async () => {
  const { dispatcher, slow, quick, ends } = beginTwoTurns(true)
  ends[1].resolve([])
  setImmediate(() => ends[0].resolve([]))
  expect((await dispatcher.endTurn()).task).toBe(slow)
  expect((await dispatcher.endTurn()).task).toBe(quick)
})

test('a job that fails ends the search with its error, and the failure of the others goes unheard', async () => {
  const { dispatcher, ends } = beginTwoTurns(true)
  ends[0].reject(new Error('Out of memory'))
  ends[1].reject(new Error('A solver thread stopped'))
  await expect(dispatcher.endTurn()).rejects.toThrow('Out of memory')
})
