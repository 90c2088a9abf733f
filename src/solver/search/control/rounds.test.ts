import { expect, test } from 'vitest'
import { meter } from './job'
import { Rounds } from './rounds'

test('a job that begins after the deadline has spent its budget at once', () => {
  const rounds = new Rounds(100, 2, undefined, performance.now() - 5)
  const spent = meter(rounds.budget)
  expect([rounds.isOver, spent(0) < 1]).toEqual([true, false])
})

test('a search of two rounds on three threads begins six jobs', () => {
  const rounds = new Rounds(100, 3, 2, Infinity)
  rounds.beginJobs(5)
  expect([rounds.current, rounds.done, rounds.isOver]).toEqual([1, 0, false])
  rounds.beginJobs(1)
  for (let i = 0; i < 3; i++) rounds.endJob(800)
  expect([rounds.done, rounds.isOver]).toEqual([1, true])
})
