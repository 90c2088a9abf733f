import { join } from '../evaluation/activities'
import { Activity, Route } from '../evaluation/route'
import { ground } from '../evaluation/solution'

// Changes long stretches of routes at once. Flights over a broken leg are grounded, and the caller repairs the routes.

export function turnRound(route: Route): void {
  if (route.start.next !== route.end) reverse(route, route.start.next, route.end.previous)
}

export function reverse(route: Route, first: Activity, last: Activity): void {
  if (first === last) return
  const before = first.previous
  ground(route, before)
  ground(route, last)
  for (let at = first, onward = last.next, flown: Activity | null = null; onward !== last;) {
    const following = at.next
    const flownToFollowing = at.over
    join(at, onward)
    at.over = flown
    flown = flownToFollowing
    onward = at
    at = following
  }
  join(before, last)
}

/** Exchanges what follows `legA` on one route with what follows `legB` on the other. Each keeps its own end. */
export function swapTails(a: Route, legA: Activity, b: Route, legB: Activity): void {
  ground(a, legA)
  ground(b, legB)
  const firstA = legA.next
  const lastA = a.end.previous
  const firstB = legB.next
  const lastB = b.end.previous
  join(legA, firstB === b.end ? a.end : firstB)
  if (firstB !== b.end) join(lastB, a.end)
  join(legB, firstA === a.end ? b.end : firstA)
  if (firstA !== a.end) join(lastA, b.end)
}
