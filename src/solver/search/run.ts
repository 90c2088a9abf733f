import { hasAutomaticFleet } from '../../model/day/problem'
import { Random } from '../../model/random'
import type { Engine, Run } from '../engine'
import { Pool } from '../pool'
import { Dispatcher } from './control/dispatcher'
import { isSmallEnough, searchExactly } from './control/exact'
import { FirstPlans } from './control/first-plans'
import { FleetMinimiser } from './control/fleet-minimiser'
import { Front } from './control/front'
import { Interruption, unlessStopped } from './control/interruption'
import type { Task } from './control/job'
import { Rounds } from './control/rounds'
import { Scheduler } from './control/scheduler'
import { strategyFor } from './control/strategy'
import { createThread } from './control/thread'
import workerPath from './control/worker?modulePath'
import { Instance } from './bridge/instance'
import { createSharedMemory } from './bridge/memory'
import { Stepper } from './bridge/stepper'
import { Results } from './results'

/**
 * Rounds that may go to serving more orders or using fewer pairs: all of the search's first share, and then
 * one in so many. A success starts the front afresh, so none is tried once there is too little time for that.
 */
const FLEET_ROUNDS = { firstShare: 0.2, thenEvery: 8, untilShare: 0.6 }
/** The share of the time that the exact search may take before the annealer gets the rest. */
const EXACT_SHARE = 0.7

/** The default engine. `docs/development/engine.md` gives the method. */
export const runSearch: Engine = async (run) => {
  const { problem, remainder, matrices, options, deadline, signal } = run
  const instance = new Instance(problem, remainder, createSharedMemory(matrices))
  const stepper = new Stepper(instance)
  const orders = stepper.servable
  const mayGrow = hasAutomaticFleet(problem.parameters)
  const pairs = remainder.pairs === Infinity ? Infinity : Math.min(remainder.pairs, orders.length)
  const front = new Front(instance, pairs, run.lockedHours)
  const results = new Results(front, instance)

  stepper.kernel.reseed(new Random(options.seed).seed())
  if (options.insertOnly) stepper.kernel.keepFlights()
  const firstPlans = new FirstPlans(front, stepper, mayGrow, new Interruption(deadline, signal))
  await firstPlans.addRepaired(options.insertOnly ? run.start.slice(0, 1) : run.start)
  if (!options.insertOnly || front.plans.length === 0) await firstPlans.addNew()
  if (options.insertOnly || orders.length === 0) return results.full()

  const now = performance.now()
  const exactTime = new Interruption(now + EXACT_SHARE * (deadline - now), signal)
  const isSolved =
    isSmallEnough(instance, orders.length) && (await searchExactly(front, stepper, mayGrow, exactTime))
  if (!isSolved) await improve(run, front, stepper, results)
  return signal?.aborted ? results.brief() : results.full()
}

/** Gives each thread a job, and its next as soon as the finds of the last have been merged. */
async function improve(run: Run, front: Front, stepper: Stepper, results: Results): Promise<void> {
  const { problem, remainder, options, signal } = run
  const { threads, generations } = options
  const { instance, servable } = stepper
  const rounds = new Rounds(servable.length, threads, generations, run.deadline)
  if (signal?.aborted || rounds.isOver) return
  const random = new Random(options.seed)
  const strategy = strategyFor(instance, servable, front.pairs, options.focus)
  const scheduler = new Scheduler(front, rounds, strategy, stepper, random, options.focus)
  const minimiser = new FleetMinimiser(front, stepper, random)
  const nextTask = (underWay: readonly Task[]): Task =>
    (isFleetRound(rounds) && minimiser.nextTask(underWay)) || scheduler.nextTask(underWay)

  const setup = { day: problem.day, remainder, memory: instance.memory }
  const pool = new Pool(workerPath, createThread, setup, threads)
  const dispatcher = new Dispatcher((jobs) => pool.map(jobs), generations !== undefined)
  try {
    for (let reported = 0; ;) {
      while (dispatcher.busyThreads < threads && !rounds.isOver)
        rounds.beginJobs(dispatcher.beginTurn(nextTask(dispatcher.underWay), rounds.budget))
      if (dispatcher.busyThreads === 0) break
      if (reported <= rounds.done && reported !== generations)
        run.report(
          reported++,
          () => results.brief(),
          () => results.full()
        )
      const turn = await unlessStopped(dispatcher.endTurn(), signal)
      if (!turn) break
      turn.task.absorb(turn.results)
      for (const { steps } of turn.results) rounds.endJob(steps)
      front.prune()
    }
  } finally {
    await pool.close()
  }
}

function isFleetRound({ current, share }: Rounds): boolean {
  const { firstShare, thenEvery, untilShare } = FLEET_ROUNDS
  return share < (current % thenEvery === 0 ? untilShare : firstShare)
}
