import { lossOf, routes, stopAfter } from '../evaluation/activities'
import { Route } from '../evaluation/route'
import { capHours } from '../evaluation/scalarisation'
import {
  commit,
  committedUnserved,
  cut,
  longestOver,
  repairEdited,
  rollBack,
  routeCount,
  unserved
} from '../evaluation/solution'
import { InsertionOrder, sortLoose } from './insertion-order'
import { allowNewRoutes, recreate } from './recreate'
import { splitRoute } from './reshape'

// Changes to the number of routes, with which a job may begin. Such a change pays only once the other routes have
// adapted to it, so single steps seldom make one.

/** Halves the longest route while it is over the cap and a pair is idle. */
export function splitLongRoutes(): void {
  for (let route = longestOver(capHours); route && route.length > 1; route = longestOver(capHours)) {
    const time = route.time
    if (!splitRoute(route, stopAfter(route.start, route.length >> 1))) return
    repairEdited()
    if (!keepIfAllFit() || route.time >= time) return
  }
}

/** Shares out the lightest route's orders among the others, if they fit. */
export function dropLightestRoute(): void {
  let lightest: Route | null = null
  for (let i = 0; i < routeCount; i++)
    if (routes.at(i).length > 0 && (!lightest || routes.at(i).start.tripKg < lightest.start.tripKg))
      lightest = routes.at(i)
  if (!lightest || unserved.length > 0) return
  while (lightest.start.next !== lightest.end) cut(lightest, lightest.start.next)
  repairEdited()
  sortLoose(InsertionOrder.Heavy)
  allowNewRoutes(false)
  keepIfAllFit()
  allowNewRoutes(true)
}

function keepIfAllFit(): bool {
  const allFit = recreate(lossOf(committedUnserved), Infinity)
  if (allFit) commit()
  else rollBack()
  return allFit
}
