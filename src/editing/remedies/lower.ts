import type { Day } from '../../model/day/day'
import type { Problem } from '../../model/day/problem'
import type { RoadMatrices } from '../../model/day/roads'
import { ordersOf, type Plan, type Route } from '../../model/plan/plan'
import { optionsOf } from './least'
import { crowdingOf, toRemedy, type Remedy, type RemedySetting } from './remedies'
import { applyAll, type Change } from './settings'

/** On a larger day, a short search does no better than the greedy proof. */
const MOST_ORDERS = 300

/** A short search, whose plans the reference evaluator has judged. */
export type ShortSearch = (task: { day: Day; locked: Route[]; matrices?: RoadMatrices }) => Promise<Plan[]>

/**
 * A greedy proof leaves the routes much as they are, and so may ask for more room than a search needs. This
 * lowers a remedy's changes, a step at a time, for as long as a search still serves all the same orders.
 */
export async function lowered(setting: RemedySetting, remedy: Remedy, search: ShortSearch): Promise<Remedy> {
  const proven =
    remedy.makesRoom && remedy.day.orders.length <= MOST_ORDERS && crowdingOf(setting, remedy.day, [])
  if (!proven) return remedy
  const owed = [...proven.orders, ...proven.routes.flatMap(ordersOf)]
  async function isEnough(changes: Change[]): Promise<boolean> {
    const day = applyAll(setting.day, changes)
    const crowding = changes.length > 0 && proven && crowdingOf(setting, day, proven.orders)
    if (!crowding) return false
    const matrices = day.roads && matricesOf(crowding.problem)
    if (day.roads && !matrices) return false
    const [plan] = await search({ day, locked: [...setting.locked], matrices })
    const served = new Set(plan?.routes.flatMap(ordersOf))
    return owed.every((id) => served.has(id))
  }

  const steps = remedy.changes.map((change) => [change])
  for (const at of [...steps.keys()].reverse())
    for (const next of optionsOf(remedy.changes[at]).slice(0, -1).reverse()) {
      if (!(await isEnough(steps.flatMap((step, i) => (i === at ? next : step))))) break
      steps[at] = next
    }
  return toRemedy(setting.day, steps.flat())
}

/** Nothing, if a leg is not known, as on a saved day whose roads have not been loaded. */
function matricesOf({ places, vehicles: [{ travel }], offRoad: causeAt }: Problem): RoadMatrices | undefined {
  const size = places.length
  const offRoad = places.flatMap((_, node) => {
    const cause = causeAt(node)
    return cause ? [{ node, cause }] : []
  })
  const matrix = (what: 'km' | 'hours'): Float32Array =>
    Float32Array.from({ length: size * size }, (_, cell) => {
      const [from, to] = [Math.floor(cell / size), cell % size]
      return causeAt(from) || causeAt(to) ? 0 : travel[what](from, to)
    })
  const km = matrix('km')
  return km.every(Number.isFinite) ? { size, km, hours: matrix('hours'), offRoad } : undefined
}
