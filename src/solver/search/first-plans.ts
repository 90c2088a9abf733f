import type { Route } from '../../model/plan'
import { createAim, type Aim } from './aim'
import { toVisits, type Draft } from './draft'
import type { Front } from './front'
import { Priority } from './recreate'
import type { Stepper } from './stepper'

/** Mending a plan that lacks many orders costs as much as building one, so all plans together get this many. */
const MOST_INSERTIONS = 20_000

/** Fills the front with the `start` plans, mended to fit the day, and with plans built from nothing. */
export function addFirstPlans(front: Front, stepper: Stepper, start: Route[][], mayGrow: boolean): void {
  const { instance, servable } = stepper
  const aim = roughAim(stepper)
  const complete = (routes: Route[], priority: Priority): Draft => {
    const missing = new Set(servable.orders)
    const kept = mayGrow ? routes : routes.slice(0, front.fleet)
    const visits = kept.map((route) => toVisits(instance.problem, route, missing))
    insertions += missing.size
    return stepper.construct(visits, [...missing], front.fleet, mayGrow, aim, priority)
  }

  let insertions = 0
  for (const routes of start) if (insertions < MOST_INSERTIONS) front.offer(complete(routes, Priority.Heavy))
  front.offer(complete([], Priority.Far))
  for (const priority of [Priority.Heavy, Priority.Light, Priority.Urgent])
    if (front.unserved > 0 || front.pairs > front.fleet) front.offer(complete([], priority))
}

/** Weighs cost and energy alike, before there is a plan to take their sizes from. */
function roughAim({ instance: { truck } }: Stepper): Aim {
  const perKm = { cost: truck.costPerKm, energy: truck.emptyKg + truck.capacityKg / 2, time: 1 }
  return createAim(perKm, 0.5, Infinity, 0)
}
