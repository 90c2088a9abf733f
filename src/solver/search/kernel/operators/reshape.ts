import { linkReload, stopOf } from '../evaluation/activities'
import { Activity, Route } from '../evaluation/route'
import { ground, mayOpen, open } from '../evaluation/solution'
import { types } from '../evaluation/vehicle-type'
import { below } from '../random'
import { reverse, swapTails } from './relinking'

/**
 * Turns all or part of the seed's trip round, or hands its tail to an idle pair or a new trip. Direction matters,
 * since parcels dropped early ride fewer km. The caller repairs the routes.
 */
export function reshape(seed: Activity): void {
  if (!seed.isRouted) return
  const route = seed.route
  const stop = stopOf(seed)
  const first = stop.trip.next
  const last = stop.trip.tripEnd.previous
  const draw = below(route.type.mayReload && stop !== last ? 8 : 5)
  if (draw === 0) reverse(route, first, stop)
  else if (draw === 1) reverse(route, stop, last)
  else if (draw >= 5) splitTrip(route, stop)
  else if (draw < 4 || !splitRoute(route, stop)) reverse(route, first, last)
}

/** Hands what follows the stop to an idle pair, of the same type if there is one. Returns false if none is idle. */
export function splitRoute(route: Route, stop: Activity): bool {
  let type = route.type
  for (let i = 0, from = below(types.length); i < types.length && !mayOpen(type); i++)
    type = types[(from + i) % types.length]
  if (!mayOpen(type)) return false
  const opened = open(type)
  swapTails(route, stop, opened, opened.start)
  return true
}

function splitTrip(route: Route, stop: Activity): void {
  ground(route, stop)
  linkReload(stop)
}
