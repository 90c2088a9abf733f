import type { Stepper } from '../bridge/stepper'
import { BATCH, meter, type FleetJob, type JobResult } from './job'

/** A step that leaves out about this many more orders than before is not worth finishing. */
const LEEWAY = 3
const RUIN_SIZE = 10

/**
 * Looks for a plan that serves more orders, whatever it costs. A step is kept if it leaves out less, or orders that
 * have been left out less often, so that the hard orders go in and the easy ones are left to place. This is the
 * fleet minimisation of Christiaens and Vanden Berghe (2020).
 */
export function minimiseFleet(stepper: Stepper, job: FleetJob): JobResult {
  const { kernel, instance } = stepper
  const { absences } = job
  const spent = meter(job.budget)
  const absence = (orders: readonly number[]): number =>
    orders.reduce((sum, order) => sum + absences[order] * instance.loss[order], 0)
  stepper.begin(job.start, job.pairs, job.scalarisation, job.seed)

  let best = stepper.snapshot()
  let { unserved } = best
  let steps = 0
  while (instance.lossOf(best.unserved) > job.goal && (++steps % BATCH > 0 || spent(steps) < 1)) {
    const loss = kernel.loss()
    const after = kernel.step(loss + (LEEWAY * loss) / unserved.length, Infinity, 0, RUIN_SIZE)
      ? stepper.unserved()
      : undefined
    if (after && (kernel.loss() < loss || absence(after) <= absence(unserved))) {
      kernel.commit()
      unserved = after
    } else kernel.rollBack()
    for (const order of unserved) absences[order]++
    if (kernel.loss() < instance.lossOf(best.unserved)) best = stepper.snapshot()
  }
  return { last: stepper.snapshot(), found: [best], steps, absences }
}
