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

test('a timed job is longer on a large day and with many threads, up to a quarter of a second', () => {
  const msOf = (orders, threads) => new Rounds(orders, threads, undefined, Infinity).budget.ms
  expect([msOf(200, 2), msOf(200, 16), msOf(2000, 2), msOf(10_000, 16)]).toEqual([16, 128, 72, 250])
})
