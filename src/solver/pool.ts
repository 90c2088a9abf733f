import { setImmediate } from 'node:timers/promises'
import { workerData } from 'node:worker_threads'
import { JobThread, serveOnThread } from '../system/jobs/thread'

/** Builds a thread's working state once, and returns the function that does its jobs. */
export type CreateLane<Setup, Job, Result> = (setup: Setup) => (job: Job) => Result | Promise<Result>

interface Lane<Job, Result> {
  run(job: Job): Promise<Result>
  close(): Promise<unknown>
}

/**
 * Runs jobs on `threads` threads. `workerPath` is a module that calls `serve(createLane)`. A pool of one
 * works on the calling thread. A job's result must not depend on which thread ran it.
 */
export class Pool<Setup, Job, Result> {
  private readonly lanes: Lane<Job, Result>[]
  private readonly idle: Lane<Job, Result>[]
  /** The jobs that wait for a thread, the oldest first. */
  private readonly waiting: ((lane: Lane<Job, Result>) => void)[] = []

  constructor(workerPath: string, createLane: CreateLane<Setup, Job, Result>, setup: Setup, threads: number) {
    this.lanes =
      threads === 1
        ? [localLane(createLane(setup))]
        : Array.from({ length: threads }, () => workerLane<Job, Result>(workerPath, setup))
    this.idle = [...this.lanes]
  }

  /** The results in the jobs' order. Each thread takes the next job as it comes free, of this call or a later one. */
  map(jobs: readonly Job[], onResult?: (result: Result, index: number) => void): Promise<Result[]> {
    return Promise.all(
      jobs.map(async (job, index) => {
        const lane = this.idle.shift() ?? (await this.nextFree())
        const result = await lane.run(job)
        this.release(lane)
        onResult?.(result, index)
        return result
      })
    )
  }

  /** Ends the threads at once. Jobs under way reject, and those that wait never start. */
  async close(): Promise<void> {
    this.waiting.length = 0
    await Promise.all(this.lanes.map((lane) => lane.close()))
  }

  private nextFree(): Promise<Lane<Job, Result>> {
    return new Promise((resolve) => this.waiting.push(resolve))
  }

  private release(lane: Lane<Job, Result>): void {
    const start = this.waiting.shift()
    if (start) start(lane)
    else this.idle.push(lane)
  }
}

/** The body of a worker module. */
export function serve<Setup, Job, Result>(createLane: CreateLane<Setup, Job, Result>): void {
  serveOnThread({ work: createLane(workerData as Setup) })
}

function localLane<Job, Result>(run: (job: Job) => Result | Promise<Result>): Lane<Job, Result> {
  // Yielding first lets a request to stop be heard between jobs.
  return { run: (job) => setImmediate().then(() => run(job)), close: () => Promise.resolve() }
}

function workerLane<Job, Result>(workerPath: string, setup: unknown): Lane<Job, Result> {
  const thread = new JobThread<{ work(job: Job): Result }>(
    workerPath,
    { workerData: setup },
    (error) => error ?? new Error('A solver thread stopped')
  )
  return { run: (job) => thread.run('work', job), close: () => thread.terminate() }
}
