import { stopOf } from '../evaluation/activities'
import { Activity, Route } from '../evaluation/route'
import { cut, edit, routeCount } from '../evaluation/solution'
import { below, random } from '../random'
import { neighboursOf } from './neighbours'

/** A string has at most half of its route's stops, and so many more. */
const STRING_OVER_HALF = 3
const SPLIT_RATE: f64 = 0.5
/**
 * The chance that a neighbour on a route that has lost a string takes another from it, since long routes pass by
 * twice. With more than a few routes it falls, as a string from another route then does more good.
 */
const FURTHER_STRING_RATE: f64 = 0.2
const FEW_ROUTES = 3
/** The chance that a reload within a string goes with it, which joins two trips. */
const RELOAD_CUT_RATE: f64 = 0.2

/**
 * Cuts a string of stops from each of a few routes that pass near `seed`: the string removal of Christiaens and
 * Vanden Berghe (Transportation Science 54, 2020). About `size` orders become loose. The caller
 * repairs the routes.
 */
export function ruin(seed: Activity, size: i32): void {
  const near = neighboursOf(seed)
  // Cutting a stop also grounds the flights that launch or land there.
  const isRouted = seed.isRouted
  const length = isRouted ? seed.route.length : size
  const stops = max(2, (size * length) / (length + (isRouted ? seed.route.flights : 0)))
  const longest = min(min(stops, length / 2 + STRING_OVER_HALF), length + 1)
  const furtherRate = (FURTHER_STRING_RATE * FEW_ROUTES) / f64(max(FEW_ROUTES, routeCount))
  let strings = 1 + i32(random() * (f64(4 * stops) / f64(1 + longest) - 1))
  for (let i = 0; i < near.length && strings > 0; i++) {
    if (near[i].isRouted && near[i].route.isEdited) {
      if (random() >= furtherRate) continue
      renumber(near[i].route)
    }
    if (!near[i].isRouted) continue
    cutString(edit(near[i].route), stopOf(near[i]), longest)
    strings--
  }
}

/** Brings up to date as much as `cutString` needs of a route that has been cut, far sooner than evaluating it would. */
function renumber(route: Route): void {
  route.length = 0
  for (let at = route.start.next; at !== route.end; at = at.next) at.position = ++route.length
}

/** The string covers `stop`. A split string leaves some stops in its middle where they are. */
function cutString(route: Route, stop: Activity, longest: i32): void {
  const length = route.length
  const count = 1 + below(min(length, longest))
  const isSplit = count > 1 && count < length && random() < SPLIT_RATE
  const kept = isSplit ? 1 + below(length - count) : 0
  const lowest = max(1, stop.position - count - kept + 1)
  const highest = min(stop.position, length - count - kept + 1)
  const before = isSplit ? 1 + below(count - 1) : count

  let at = stop
  for (let back = stop.position - lowest - below(highest - lowest + 1); back > 0; back--) at = at.previous
  for (let i = 0; i < count + kept; i++) {
    const following = at.next
    if ((i < before || i >= before + kept) && (!at.isDepot || random() < RELOAD_CUT_RATE)) cut(route, at)
    at = following
  }
}
