import { z } from 'zod'
import { LIMITS } from './limits'
import type { Parameters } from './parameters'
import { latLonSchema, pointSchema } from './place'

export const MINUTES_PER_DAY = 1440

/** Minutes after midnight. A window that ends next day has `to` above 1440. */
export const windowSchema = z
  .object({ from: z.number().min(0), to: z.number() })
  .refine(({ from, to }) => from <= to, 'the window ends before it begins')

const details = {
  id: z.string().min(1),
  name: z.string().optional(),
  address: z.string().optional(),
  kg: z.number().min(0).max(LIMITS.orderKg),
  /** Absent when the planner has not said: the order then flies if it is light enough. */
  drone: z.boolean().optional(),
  window: windowSchema.optional(),
  /** Replaces `truck.serviceMin` for this order. */
  serviceMin: z.number().min(0).max(MINUTES_PER_DAY).optional(),
  notes: z.string().optional()
}

export const orderSchema = z.union(
  [latLonSchema.extend(details), pointSchema.extend(details)],
  'is not an order: it needs an id, a weight in kg, and lat and lon or x and y'
)

export type TimeWindow = z.infer<typeof windowSchema>
export type Order = z.infer<typeof orderSchema>

/** Rule 2, as far as it concerns the parcel. */
export function mayFly(order: Order, { drone }: Parameters): boolean {
  return order.drone !== false && order.kg <= drone.capacityKg && drone.enduranceH > 0
}
