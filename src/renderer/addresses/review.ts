import type { Finding } from '../../contract/addresses'
import { isPlaced, type Order, type UnplacedOrder } from '../../model/day/order'
import { isLatLon } from '../../model/day/place'
import type { Project } from '../../model/project/project'
import type { DayOrders } from '../../model/project/unplaced'

/** An address for the planner to settle, with the orders that wait for it. */
export interface Query extends Finding {
  address: string
  orders: (Order | UnplacedOrder)[]
  /** Whether the depot is there. */
  isDepot?: boolean
}

/** The addresses that were not found, then the doubtful ones. `asked` is the id of an order to add, however sure. */
export function queriesIn({ orders, unplaced }: DayOrders, asked?: string): Query[] {
  const queries = new Map<string, Query>()
  for (const order of [
    ...unplaced,
    ...orders.filter(({ id, doubt }) => doubt !== undefined || id === asked)
  ]) {
    const { address = '' } = order
    // Orders with no address have nothing in common.
    const key = address || `\n${order.id}`
    const query = queries.get(key) ?? { address, orders: [], ...findingOf(order) }
    query.orders.push(order)
    queries.set(key, query)
  }
  return [...queries.values()]
}

/** The depot, while it is in doubt. Where its address was not found, it may stand at the place of an earlier day's. */
export function depotQueries({ depot, depotDoubt }: Pick<Project, 'depot' | 'depotDoubt'>): Query[] {
  if (!depotDoubt) return []
  const { address, reason } = depotDoubt
  const finding: Finding =
    depot && isLatLon(depot) ? { place: { ...depot, located: 'street', doubt: reason } } : { missing: reason }
  return [{ address, orders: [], isDepot: true, ...finding }]
}

function findingOf(order: Order | UnplacedOrder): Finding {
  if (!isPlaced(order)) return { missing: order.missing }
  if (!isLatLon(order)) return {}
  const { lat, lon, located = 'street', doubt } = order
  return { place: { lat, lon, located, doubt } }
}

/** The day's orders with the findings, which go by id. A finding with no place never takes a place away. */
export function withFindings(
  { orders, unplaced }: DayOrders,
  findings: ReadonlyMap<string, Finding>
): DayOrders {
  const placed = orders.map((order): Order => {
    const place = findings.get(order.id)?.place
    return place ? { ...order, doubt: undefined, ...place } : order
  })
  const left: UnplacedOrder[] = []
  for (const { missing, ...order } of unplaced) {
    const finding = findings.get(order.id)
    if (finding?.place) placed.push({ ...order, ...finding.place })
    else left.push({ ...order, missing: finding?.missing ?? missing })
  }
  return { orders: placed, unplaced: left }
}
