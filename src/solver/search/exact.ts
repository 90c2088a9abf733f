import { Archive } from './archive'
import { ABOARD, createDraft, type Draft, type DraftRoute } from './draft'
import { Front } from './front'
import { SLACK, type Instance } from './instance'
import { LEGAL, WorkingRoute } from './route'
import { timeRoute } from './timing'

/** Eight orders that may all fly make some four million routes, which take about a second. */
export const MOST_ORDERS_FOR_EXACT = 8

/** The exact front, by trying every route and then every way to share the orders among routes. */
export function exactFront(
  instance: Instance,
  orders: number[],
  fleet: number,
  mayGrow: boolean
): readonly Draft[] {
  const routesBySet = everyRoute(instance, orders)
  const front = new Front(fleet)
  // Sets of orders are bit masks. After k rounds, `plansBySet` has each set's best plans with k routes.
  let plansBySet = routesBySet.map((_, set) => (set === 0 ? [createDraft([], [])] : []))
  for (let pairs = 0; pairs <= (mayGrow ? orders.length : Math.min(fleet, orders.length)); pairs++) {
    for (const [set, plans] of plansBySet.entries()) {
      const unserved = orders.filter((_, i) => !(set & (1 << i)))
      for (const plan of plans) front.offer({ ...plan, unserved })
    }
    plansBySet = withOneMoreRoute(plansBySet, routesBySet)
  }
  return front.plans
}

function withOneMoreRoute(plansBySet: Draft[][], routesBySet: DraftRoute[][]): Draft[][] {
  return plansBySet.map((_, set) => {
    const best = new Archive<Draft>()
    // The new route has the set's lowest order, so that each partition is met once.
    for (let part = set; part > 0; part = (part - 1) & set)
      if (part & set & -set)
        for (const { routes } of plansBySet[set ^ part])
          for (const route of routesBySet[part]) best.offer(createDraft([...routes, route], []))
    return best.items
  })
}

/** For each set of orders, the routes that serve it and that no other beats. */
function everyRoute(instance: Instance, orders: number[]): DraftRoute[][] {
  const best = Array.from({ length: 1 << orders.length }, () => new Archive<DraftRoute>())
  const route = new WorkingRoute(instance)

  const forEachNext = (
    set: number,
    kg: number,
    visit: (order: number, set: number, kg: number) => void
  ): void => {
    for (let i = 0; i < orders.length; i++) {
      const loadKg = kg + instance.kg[orders[i]]
      if (!(set & (1 << i)) && loadKg <= instance.truck.capacityKg + SLACK)
        visit(orders[i], set | (1 << i), loadKg)
    }
  }
  /** Tries each next stop, with `flying` over the leg to it. */
  const drive = (length: number, flying: number, set: number, kg: number): void =>
    forEachNext(set, kg, (stop, withStop, loadKg) => {
      route.resize(length + 1)
      route.stops[length + 1] = stop
      route.over[length] = flying
      timeRoute(route)
      if (route.fault === LEGAL && !best[withStop].covers(route)) best[withStop].add(route.toDraft())
      drive(length + 1, ABOARD, withStop, loadKg)
      if (flying !== ABOARD) drive(length + 1, flying, withStop, loadKg)
      forEachNext(withStop, loadKg, (order, withFlight, fullKg) => {
        if (instance.mayFly[order]) drive(length + 1, order, withFlight, fullKg)
      })
    })

  drive(0, ABOARD, 0, 0)
  return best.map(({ items }) => items)
}
