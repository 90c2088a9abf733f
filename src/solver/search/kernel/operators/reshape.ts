import {
  NO_ROUTE,
  linkReload,
  next,
  previous,
  routeOf,
  stopOf,
  tripEnd,
  tripOf
} from '../evaluation/activities'
import { Route, routeWith } from '../evaluation/route'
import { ground, mayOpen, open } from '../evaluation/solution'
import { types } from '../evaluation/vehicle-type'
import { below } from '../random'
import { reverse, swapTails } from './relinking'

/**
 * Turns all or part of the seed's trip round, or hands its tail to an idle pair or a new trip. Direction matters,
 * since parcels dropped early ride fewer km. The caller repairs the routes.
 */
export function reshape(seed: i32): void {
  if (routeOf[seed] === NO_ROUTE) return
  const route = routeWith(seed)
  const stop = stopOf(seed)
  const first = next[tripOf[stop]]
  const last = previous[tripEnd[tripOf[stop]]]
  const draw = below(route.type.mayReload && stop !== last ? 8 : 5)
  if (draw === 0) reverse(route, first, stop)
  else if (draw === 1) reverse(route, stop, last)
  else if (draw >= 5) splitTrip(route, stop)
  else if (draw < 4 || !splitRoute(route, stop)) reverse(route, first, last)
}

/** Hands what follows the stop to an idle pair, of the same type if there is one. Returns false if none is idle. */
export function splitRoute(route: Route, stop: i32): bool {
  let type = route.type
  for (let i = 0, from = below(types.length); i < types.length && !mayOpen(type); i++)
    type = types[(from + i) % types.length]
  if (!mayOpen(type)) return false
  const opened = open(type)
  swapTails(route, stop, opened, opened.start)
  return true
}

function splitTrip(route: Route, stop: i32): void {
  ground(route, stop)
  linkReload(stop)
}
