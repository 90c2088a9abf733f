import { z } from 'zod'
import { orderSchema, type Order } from '../model/day/order'
import { latLonSchema, type LatLon } from '../model/day/place'

/** How a place was found. */
export type Located = NonNullable<Order['located']>

/** A place that an address may mean. */
export interface Candidate extends LatLon {
  located: Located
  /** What lies there, in the words of the map or the server: "Main Street 12, Springfield". */
  label: string
}

const { located, doubt } = orderSchema.options[0].shape

/** What became of one address. It has either `place` or `missing`. */
export const findingSchema = z.object({
  /** The fields of an order, so `{ ...order, ...finding.place }` places it. */
  place: latLonSchema.extend({ located: located.unwrap(), doubt }).optional(),
  /** Why there is no place, as a sentence. */
  missing: z.string().optional()
})

export type Finding = z.infer<typeof findingSchema>

export interface AddressMatch extends Finding {
  /** The likeliest first, which is the one in `place`. */
  candidates: Candidate[]
  /** Whether another of them fits the address as well. */
  isAmbiguous?: boolean
}

/** The answer to a list of addresses, in their order. */
export interface AddressMatches {
  matches: AddressMatch[]
  /** Why the search ended early. What was found until then is kept, and the rest is missing. */
  interrupted?: string
}

export const addressSourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('file'), path: z.string().min(1) }),
  z.object({ kind: z.literal('server'), url: z.string().min(1) })
])

export type AddressSource = z.infer<typeof addressSourceSchema>

/** An address whose place the planner has confirmed. */
export const bookEntrySchema = latLonSchema.extend({ address: z.string().trim().min(1) })

export type BookEntry = z.infer<typeof bookEntrySchema>
