import { NONE } from '../common'
import { join, next, over, previous } from '../evaluation/activities'
import { Route } from '../evaluation/route'
import { ground } from '../evaluation/solution'

// Changes long stretches of routes at once. Flights over a broken leg are grounded, and the caller repairs the routes.

export function turnRound(route: Route): void {
  if (next[route.start] !== route.end) reverse(route, next[route.start], previous[route.end])
}

export function reverse(route: Route, first: i32, last: i32): void {
  if (first === last) return
  const before = previous[first]
  ground(route, before)
  ground(route, last)
  for (let at = first, onward = next[last], flown = NONE; onward !== last;) {
    const following = next[at]
    const flownToFollowing = over[at]
    join(at, onward)
    over[at] = flown
    flown = flownToFollowing
    onward = at
    at = following
  }
  join(before, last)
}

/** Exchanges what follows `legA` on one route with what follows `legB` on the other. Each keeps its own end. */
export function swapTails(a: Route, legA: i32, b: Route, legB: i32): void {
  ground(a, legA)
  ground(b, legB)
  const firstA = next[legA]
  const lastA = previous[a.end]
  const firstB = next[legB]
  const lastB = previous[b.end]
  join(legA, firstB === b.end ? a.end : firstB)
  if (firstB !== b.end) join(lastB, a.end)
  join(legB, firstA === a.end ? b.end : firstA)
  if (firstA !== a.end) join(lastA, b.end)
}
