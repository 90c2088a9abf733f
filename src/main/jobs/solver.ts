import type { Plan } from '../../model/plan'
import type { Progress, SearchOptions, Task } from '../../model/search'

import { serveJobs, type JobContext } from './serve'

export const jobs = {
  solve: (
    { task, options }: { task: Task; options: SearchOptions },
    { signal, report }: JobContext<Progress>
  ): Promise<Plan[]> => Promise.reject(new Error('No engine yet', { cause: [task, options, signal, report] }))
}

serveJobs(jobs)
