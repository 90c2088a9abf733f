import { toPlan } from '../../display/plan'
import type { Day } from '../../model/day/day'
import type { Order } from '../../model/day/order'
import { withDefaults, type SomeParameters } from '../../model/day/parameters'
import { createProblem } from '../../model/day/problem'
import { PRESETS } from '../../model/plan/pick'
import type { Plan, Route } from '../../model/plan/plan'
import type { EditSetting } from '../move-order'

/** A, B and C lie on the road east of the depot, L just off it, and N and O on the road north. */
export const ORDERS: Order[] = [
  { id: 'A', x: 2, y: 0, kg: 100 },
  { id: 'B', x: 8, y: 0, kg: 100 },
  { id: 'C', x: 10, y: 0, kg: 100 },
  { id: 'L', x: 5, y: 4, kg: 1 },
  { id: 'N', x: 0, y: 3, kg: 400 },
  { id: 'O', x: 0, y: 6, kg: 450 }
]

export const truck = (...stops: string[]): Route => ({ stops, flights: [] })

interface Fields extends Partial<Omit<Day, 'parameters'>> {
  parameters?: SomeParameters
  /** By id: what an order has beside its place and weight. */
  details?: Record<string, Partial<Omit<Order, 'id'>>>
  locked?: Route[]
}

/** The day of `ORDERS`, with sliders that ask for the cheapest. */
export function settingOf({
  parameters,
  orders = ORDERS,
  details = {},
  locked = [],
  ...rest
}: Fields = {}): EditSetting {
  const problem = createProblem({
    depot: { x: 0, y: 0 },
    orders: orders.map((order) => ({ ...order, ...details[order.id] })),
    parameters: withDefaults(parameters),
    noFlyZones: [],
    ...rest
  })
  return { problem, locked, weights: PRESETS.cheapest }
}

/** The setting and the plan that an edit of these routes starts from. */
export function plannedAs(routes: Route[], fields?: Fields): [EditSetting, Plan] {
  const setting = settingOf(fields)
  return [setting, toPlan(setting.problem, routes)]
}
