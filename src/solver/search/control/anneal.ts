import type { Objectives } from '../../../model/plan/plan'
import { Random } from '../../../model/random'
import type { PlanSnapshot } from '../bridge/snapshot'
import type { Stepper } from '../bridge/stepper'
import { Archive, fromPoints } from './archive'
import { BATCH, meter, type AnnealJob, type JobResult } from './job'

/** At a heat of 1, the share of the longest route's time within which other routes share its price. */
const WIDTH = 0.06
/** How many orders a ruin frees when the plan is cold. */
const SMALLEST_RUIN = 9

/** Simulated annealing on the job's scalarisation. Every plan that a step finishes is offered to the front. */
export function anneal(stepper: Stepper, job: AnnealJob): JobResult {
  const { start, scalarisation, heat } = job
  const { kernel } = stepper
  const random = new Random(job.seed)
  const spent = meter(job.budget)
  const front = new Archive<Objectives | PlanSnapshot>()
  front.reset(fromPoints(job.front))
  stepper.begin(start, job.pairs, scalarisation, job.seed, job.isLocal)
  if (job.routeCount === 'more') kernel.splitLongRoutes()
  if (job.routeCount === 'fewer') kernel.dropLightestRoute()

  const largestRuin = largestRuinOf(job, stepper.ordersPerRoute)
  let steps = 0
  for (let share = 0; share < 1; share = spent((steps += BATCH))) {
    const heatNow = heat[0] * (heat[1] / heat[0]) ** share
    const ruinSize = ruinSizeAt(heatNow, largestRuin)
    kernel.repriceTime(WIDTH * Math.sqrt(heatNow))
    for (let i = 0; i < BATCH; i++)
      tryStep(stepper, -heatNow * stepper.unit * Math.log(random.next()), ruinSize, front)
  }
  return { last: stepper.snapshot(), found: front.items.filter((item) => 'routes' in item), steps }
}

/** Large ruins regroup routes while the plan is hot. Once it is cold few would be accepted, and small ones are quicker. */
function ruinSizeAt(heat: number, largest: number): number {
  return Math.round(Math.min(largest, Math.max(SMALLEST_RUIN, 20 * heat ** 0.4)))
}

/**
 * Longer routes need larger ruins. Among many full trucks, though, the stops of a large one seldom all fit again, and
 * ejections do the regrouping. There it frees only as many stops as the smallest frees orders.
 */
function largestRuinOf({ start, hasManyFullTrucks }: AnnealJob, ordersPerRoute: number): number {
  const usual = Math.min(26, Math.max(14, ordersPerRoute))
  if (!hasManyFullTrucks) return usual
  const stopsPerRoute =
    start.routes.reduce((sum, { stops }) => sum + stops.length - 1, 0) / start.routes.length
  return Math.min(usual, (SMALLEST_RUIN * ordersPerRoute) / stopsPerRoute)
}

/** Keeps the step if it serves more, or raises the scalarised value by less than `accepted`. */
function tryStep(
  stepper: Stepper,
  accepted: number,
  ruinSize: number,
  front: Archive<Objectives | PlanSnapshot>
): void {
  const { kernel } = stepper
  const loss = kernel.loss()
  if (!kernel.step(loss, loss > 0 ? Infinity : accepted, stepper.unit, ruinSize)) return kernel.rollBack()

  const servesMore = kernel.loss() < loss
  if (servesMore) front.reset([])
  if (!front.covers(stepper.totals())) front.add(stepper.snapshot())
  if (servesMore || kernel.change() < accepted) kernel.commit()
  else kernel.rollBack()
}
