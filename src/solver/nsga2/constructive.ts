import type { Random } from '../../model/random'
import { GrowingRoute } from './growing-route'
import type { Tour } from './individual'
import { nthSmallest } from './quickselect'
import type { Tables } from './tables'

const ALPHAS = [0.25, 0.5, 0.75, 1]

/**
 * The thesis's Algorithm 1: opens a route for each pair with a random order, then inserts, again and again, a
 * random candidate among the cheapest share α of all (order, route) candidates. When no order fits anywhere, an
 * automatic fleet opens another route, and a fixed one leaves the rest at the end of the tour.
 */
export function construct(tables: Tables, random: Random): { tour: Tour; ends: number[] } {
  const waiting = Array.from(tables.nodes)
  const routes: GrowingRoute[] = []
  const place = (route: GrowingRoute, index: number): void =>
    route.insert(waiting.splice(index, 1)[0], waiting)
  const draw = createDraw(random)
  while (waiting.length > 0) {
    const candidate = routes.length < tables.pairs ? undefined : draw(routes, waiting)
    if (candidate) place(candidate.route, candidate.index)
    else if (routes.length < tables.pairs || tables.parameters.fleet.pairs === null) {
      routes.push(new GrowingRoute(tables))
      place(routes[routes.length - 1], random.below(waiting.length))
    } else break
  }
  let end = 0
  return {
    tour: Uint16Array.from([...routes.flatMap(({ stops }) => stops), ...waiting]),
    ends: routes.map(({ stops }) => (end += stops.length))
  }
}

type Draw = (routes: GrowingRoute[], waiting: number[]) => { route: GrowingRoute; index: number } | undefined

/** Drawing a rank and selecting the candidate of that rank spares sorting the list at each step. */
function createDraw(random: Random): Draw {
  let list = new Float64Array()
  return (routes, waiting) => {
    if (list.length < routes.length * waiting.length) list = new Float64Array(routes.length * waiting.length)
    let count = 0
    for (const { addedKm } of routes)
      for (const node of waiting) if (addedKm[node] < Infinity) list[count++] = addedKm[node]
    if (count === 0) return undefined
    const share = Math.max(1, Math.floor(random.oneOf(ALPHAS) * count))
    const km = nthSmallest(list, count, random.below(share))
    // Equal candidates are common on a grid, and each is as likely as the others.
    const equals: { route: GrowingRoute; index: number }[] = []
    for (const route of routes)
      for (let index = 0; index < waiting.length; index++)
        if (route.addedKm[waiting[index]] === km) equals.push({ route, index })
    return random.oneOf(equals)
  }
}
