import { BATCH, meter, type Outcome, type SqueezeJob } from './job'
import type { Stepper } from './stepper'

/** A step that leaves out this many more orders than before is not worth finishing. */
const LEEWAY = 3

/**
 * Looks for a plan that serves more orders, whatever it costs. A step is kept if it leaves out fewer orders,
 * or ones that have been left out less often, so that the hard orders go in and the easy ones are left to
 * place. This is the fleet minimisation of Christiaens and Vanden Berghe (2020).
 */
export function squeeze(stepper: Stepper, job: SqueezeJob): Outcome {
  const { solution } = stepper
  const { absences } = job
  const spent = meter(job.budget)
  const absence = (orders: readonly number[]): number =>
    orders.reduce((sum, order) => sum + absences[order], 0)
  stepper.begin(job.start, job.pairs, job.aim, job.seed)

  let best = solution.toDraft()
  let steps = 0
  while (best.unserved.length > job.goal && (++steps % BATCH > 0 || spent(steps) < 1)) {
    const before = solution.unserved
    const isBetter =
      stepper.step(before.length + LEEWAY, Infinity) &&
      (solution.unserved.length < before.length || absence(solution.unserved) <= absence(before))
    if (isBetter) solution.commit()
    else solution.rollBack()
    for (const order of solution.unserved) absences[order]++
    if (solution.unserved.length < best.unserved.length) best = solution.toDraft()
  }
  return { last: solution.toDraft(), found: [best], steps, absences }
}
