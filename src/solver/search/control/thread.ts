import type { Day } from '../../../model/day/day'
import { createProblem } from '../../../model/day/problem'
import type { Remainder } from '../../engine'
import { Instance } from '../bridge/instance'
import type { SharedMemory } from '../bridge/memory'
import { Stepper } from '../bridge/stepper'
import { anneal } from './anneal'
import { minimiseFleet } from './fleet-minimisation'
import type { JobResult, SearchJob } from './job'

export interface ThreadSetup {
  day: Day
  remainder: Remainder
  memory: SharedMemory
}

/** Builds one thread's working state, and returns the function that does its jobs. */
export function createThread({ day, remainder, memory }: ThreadSetup): (job: SearchJob) => JobResult {
  const stepper = new Stepper(
    new Instance(createProblem(day, { matrices: memory.matrices }), remainder, memory)
  )
  return (job) => (job.kind === 'anneal' ? anneal(stepper, job) : minimiseFleet(stepper, job))
}
