import { z } from 'zod'
import type { Day } from '../model/day'
import { LIMITS } from '../model/limits'
import type { Order } from '../model/order'
import { withDefaults } from '../model/parameters'
import { toPoint, type Point } from '../model/place'
import { Random } from '../model/random'
import { parseOrRefuse } from '../model/refusal'

const COUNT_RULE = `must be a whole number from 1 to ${LIMITS.orders}`
const RADIUS_RULE = `must be above 0 and at most ${LIMITS.coordinateKm}`
const SHARE_RULE = 'must be from 0 to 1'

const recipeSchema = z.object({
  orders: z.int(COUNT_RULE).min(1, COUNT_RULE).max(LIMITS.orders, COUNT_RULE),
  radiusKm: z.number(RADIUS_RULE).positive(RADIUS_RULE).max(LIMITS.coordinateKm, RADIUS_RULE),
  droneShare: z.number(SHARE_RULE).min(0, SHARE_RULE).max(1, SHARE_RULE),
  seed: z.int('must be a whole number').default(1)
})

/**
 * A day like Zhang et al.'s instances, at default parameters. The depot and the orders lie in a square of
 * ± `radiusKm`. The first `droneShare` of the orders weigh up to 5 kg and may fly; the others weigh 5 to 100 kg.
 */
export function generateDay(recipe: z.input<typeof recipeSchema>): Day {
  const { orders: count, radiusKm, droneShare, seed } = parseOrRefuse(recipeSchema, recipe, 'Cannot generate')
  const random = new Random(seed)
  const draw = (min: number, max: number): number =>
    Math.round(100 * (min + (max - min) * random.next())) / 100 + 0
  const point = (): Point => ({ x: draw(-radiusKm, radiusKm), y: draw(-radiusKm, radiusKm) })
  const depot = point()
  const orders = Array.from({ length: count }, (_, i): Order => {
    const drone = i < Math.round(count * droneShare)
    return { id: `C${i + 1}`, ...point(), kg: drone ? draw(0.01, 5) : draw(5.01, 100), drone }
  })
  return { depot, orders, parameters: withDefaults(), noFlyZones: [] }
}

/** The day's places and weights in the form of the benchmark's instance files. */
export function toInstanceFile({ depot, orders }: Day): string {
  const home = toPoint(depot, depot)
  const rows = [
    ['StringID', 'Type', 'X', 'Y', 'Demand', 'ServiceBy'],
    ['D0', 'd', home.x, home.y, 0, '-'],
    ...orders.map((order) => {
      const { x, y } = toPoint(order, depot)
      return [order.id, 'c', x, y, order.kg, order.drone === false ? 'T' : 'D/T']
    })
  ]
  return rows.map((row) => `${row.join('\t')}\n`).join('')
}
