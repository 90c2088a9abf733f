import { Priority } from './priority'
import { NO_PAIR } from './solution'
import type { Stepper } from './stepper'

// Changes to the number of routes, with which a job may open. Such a change pays only once the other routes
// have adapted to it, so single steps seldom make one.

/** Halves the longest route while it is over the cap and a pair is idle. */
export function spread(stepper: Stepper, capHours: number): void {
  const { solution, reshaper } = stepper
  for (let tries = solution.routes.length; tries > 0 && solution.idlePair() !== NO_PAIR; tries--) {
    const pair = solution.latePair(capHours)
    if (pair === NO_PAIR || solution.routes[pair].length < 2) return
    reshaper.swapTails(pair, solution.routes[pair].length >> 1, solution.idlePair(), 0)
    solution.mendEdited()
    if (!keepIfAllFit(stepper)) return
  }
}

/** Shares out the lightest route's orders among the others, if they fit. */
export function consolidate(stepper: Stepper): void {
  const { solution, recreator } = stepper
  const inUse = solution.routes.filter(({ length }) => length > 0)
  if (inUse.length < 2 || solution.unserved.length > 0) return
  const lightest = inUse.reduce((a, b) => (b.loadKg < a.loadKg ? b : a))
  solution.cut(solution.routes.indexOf(lightest), 1, lightest.length)
  solution.mendEdited()
  recreator.sort(Priority.Heavy)
  recreator.opensRoutes = false
  keepIfAllFit(stepper)
  recreator.opensRoutes = true
}

function keepIfAllFit({ solution, recreator }: Stepper): boolean {
  const allFit = recreator.recreate(solution.unserved.length, Infinity) && solution.mendEdited()
  if (allFit) solution.commit()
  else solution.rollBack()
  return allFit
}
