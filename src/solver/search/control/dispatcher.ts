import type { Budget, JobResult, SearchJob, Task } from './job'

interface Turn {
  task: Task
  jobCount: number
  results: Promise<JobResult[]>
}

/** Keeps track of the tasks that the threads are working on. No thread waits for another task's jobs. */
export class Dispatcher {
  private readonly turns: Turn[] = []

  /** With `mustRepeat`, turns end in the order in which they began, so that nothing depends on the threads' speed. */
  constructor(
    private readonly run: (jobs: SearchJob[]) => Promise<JobResult[]>,
    private readonly mustRepeat: boolean
  ) {}

  get underWay(): Task[] {
    return this.turns.map(({ task }) => task)
  }

  get busyThreads(): number {
    return this.turns.reduce((sum, { jobCount }) => sum + jobCount, 0)
  }

  /** Returns how many jobs the turn has. */
  beginTurn(task: Task, budget: Budget): number {
    const jobs = task.jobs(budget)
    const results = this.run(jobs)
    // A search that ends early never asks for these. If it does ask, it gets the error.
    results.catch(() => {})
    this.turns.push({ task, jobCount: jobs.length, results })
    return jobs.length
  }

  /** Waits for a turn to end, of which one must be under way. The caller hands the results to the task. */
  async endTurn(): Promise<{ task: Task; results: JobResult[] }> {
    const awaited = this.mustRepeat ? this.turns.slice(0, 1) : this.turns
    const turn = await Promise.race(awaited.map((each) => each.results.then(() => each)))
    this.turns.splice(this.turns.indexOf(turn), 1)
    return { task: turn.task, results: await turn.results }
  }
}
