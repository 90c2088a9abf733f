import { expect, onTestFinished, test, vi } from 'vitest'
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

test('rounds whose jobs end early do not count towards how many more will fit', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const estimatesAfter = (msOfRounds) => {
    const rounds = new Rounds(2000, 2, undefined, performance.now() + 10_000)
    for (const ms of msOfRounds) {
      vi.advanceTimersByTime(ms)
      for (let job = 0; job < 2; job++) rounds.endJob(20 * ms)
    }
    return { left: rounds.left, steps: rounds.stepsPerRound }
  }
  const usual = estimatesAfter([200, 88])
  expect(usual.left).toBeCloseTo((10_000 - 288) / 80)
  expect(estimatesAfter([180, 5, 5, 5, 5, 88])).toEqual(usual)
})
