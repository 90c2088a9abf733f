import { NO_ROUTE, isDepot, next, position, previous, routeOf, stopOf } from '../evaluation/activities'
import { Route, routeWith } from '../evaluation/route'
import { cut, edit } from '../evaluation/solution'
import { below, random } from '../random'
import { neighboursOf } from './neighbours'

const LONGEST_STRING = 10
const SPLIT_RATE: f64 = 0.5
/** The chance that a neighbour on a route that has lost a string takes another from it. Long routes pass by twice. */
const FURTHER_STRING_RATE: f64 = 0.2
/** The chance that a reload within a string goes with it, which joins two trips. */
const RELOAD_CUT_RATE: f64 = 0.2

/**
 * Cuts a string of stops from each of a few routes that pass near `seed`: the string removal of Christiaens and
 * Vanden Berghe (Transportation Science 54, 2020). About `size` orders become loose. The caller
 * repairs the routes.
 */
export function ruin(seed: i32, size: i32): void {
  const near = neighboursOf(seed)
  // Cutting a stop also grounds the flights that launch or land there.
  const isRouted = routeOf[seed] !== NO_ROUTE
  const length = isRouted ? routeWith(seed).length : size
  const stops = max(2, (size * length) / (length + (isRouted ? routeWith(seed).flights : 0)))
  const longest = min(min(stops, LONGEST_STRING), length + 1)
  let strings = 1 + i32(random() * (f64(4 * stops) / f64(1 + longest) - 1))
  for (let i = 0; i < near.length && strings > 0; i++) {
    if (routeOf[near[i]] !== NO_ROUTE && routeWith(near[i]).isEdited) {
      if (random() >= FURTHER_STRING_RATE) continue
      renumber(routeWith(near[i]))
    }
    if (routeOf[near[i]] === NO_ROUTE) continue
    cutString(edit(routeWith(near[i])), stopOf(near[i]), longest)
    strings--
  }
}

/** Brings up to date as much as `cutString` needs of a route that has been cut, far sooner than evaluating it would. */
function renumber(route: Route): void {
  route.length = 0
  for (let at = next[route.start]; at !== route.end; at = next[at]) position[at] = ++route.length
}

/** The string covers `stop`. A split string leaves some stops in its middle where they are. */
function cutString(route: Route, stop: i32, longest: i32): void {
  const length = route.length
  const count = 1 + below(min(length, longest))
  const isSplit = count > 1 && count < length && random() < SPLIT_RATE
  const kept = isSplit ? 1 + below(length - count) : 0
  const lowest = max(1, position[stop] - count - kept + 1)
  const highest = min(position[stop], length - count - kept + 1)
  const before = isSplit ? 1 + below(count - 1) : count

  let at = stop
  for (let back = position[stop] - lowest - below(highest - lowest + 1); back > 0; back--) at = previous[at]
  for (let i = 0; i < count + kept; i++) {
    const following = next[at]
    if ((i < before || i >= before + kept) && (!isDepot(at) || random() < RELOAD_CUT_RATE)) cut(route, at)
    at = following
  }
}
