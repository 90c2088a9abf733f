import { z } from 'zod'
import { LIMITS } from '../model/limits'
import type { Order, UnplacedOrder } from '../model/day/order'
import type { Place } from '../model/day/place'
import type { Project } from '../model/project/project'

// What the window and the command line say to the importer, and hear back.

/** What a column can hold, by the name that `--column` takes, in a planner's words. */
export const FIELD_NAMES = {
  id: 'Id',
  name: 'Name',
  address: 'Address',
  house_number: 'House number',
  address2: 'Address, line 2',
  district: 'District',
  postcode: 'Postcode',
  city: 'City',
  lat: 'Latitude',
  lon: 'Longitude',
  coordinates: 'Both coordinates',
  x: 'x',
  y: 'y',
  kg: 'Weight',
  unit: 'Unit of weight',
  quantity: 'Quantity (× weight)',
  drone: 'May fly',
  from: 'Window opens',
  to: 'Window closes',
  from2: 'Second window opens',
  to2: 'Second window closes',
  window: 'Whole window',
  service_min: 'Service time',
  notes: 'Notes',
  type: 'Depot or pickup',
  phone: 'Phone',
  volume: 'Volume',
  priority: 'Priority',
  skills: 'Skills needed',
  ready: 'Ready to load',
  date: 'Delivery date',
  status: 'Status',
  item: 'Line item'
} as const

export type Field = keyof typeof FIELD_NAMES
export const FIELDS = Object.keys(FIELD_NAMES) as Field[]

/** The ways to give a place. A file uses one of them. */
export const PLACE_FORMS: Field[][] = [['lat', 'lon'], ['coordinates'], ['x', 'y']]

/** The fields that are joined into an order's address. */
export const ADDRESS_PARTS: Field[] = ['address', 'house_number', 'address2', 'district', 'postcode', 'city']

/** How to read a value that does not say so itself, by the names that `--unit` takes. */
export const UNITS = {
  weight: { kg: 'Kilograms', g: 'Grams', t: 'Tonnes', lb: 'Pounds', oz: 'Ounces' },
  xy: { km: 'Kilometres', m: 'Metres', mi: 'Miles' },
  coordinates: { 'lat-lon': 'Latitude first', 'lon-lat': 'Longitude first' },
  o: { east: 'East (Ost)', west: 'West (oeste, ouest)' },
  time: {
    min: 'Minutes (570 is 09:30)',
    h: 'Hours (9.5 is 09:30)',
    clock: 'Clock (930 or 9.30 is 09:30)',
    s: 'Seconds (34200 is 09:30)',
    day: 'Days (0.5 is 12:00)'
  },
  service: { min: 'Minutes', s: 'Seconds', h: 'Hours', day: 'Days' },
  decimal: { point: 'Point (1,234.5)', comma: 'Comma (1.234,5)' },
  date: { dmy: 'Day first', mdy: 'Month first' },
  items: { sum: 'Added up', once: 'Counted once' }
} as const

export type UnitKind = keyof typeof UNITS
export type Unit<K extends UnitKind> = keyof (typeof UNITS)[K] & string
export type Units = { [K in UnitKind]?: Unit<K> }

const unitsSchema = z
  .strictObject(
    Object.fromEntries(Object.entries(UNITS).map(([kind, units]) => [kind, z.enum(Object.keys(units))]))
  )
  .partial() as z.ZodType<Units, Units>

const columnSchema = z.int().min(0).max(LIMITS.columns)

/** Columns count from 0. `null` says that no column holds the field. */
const mappingSchema = z.object({
  columns: z.partialRecord(z.enum(FIELDS), columnSchema.nullable()).optional(),
  units: unitsSchema.optional(),
  /** The weight of orders that have none, and whether those may fly. */
  defaultWeight: z.object({ kg: z.number().min(0).max(LIMITS.orderKg), mayFly: z.boolean() }).optional(),
  /** The day to read, of a file that has several. */
  date: z.union([z.iso.date(), z.literal('all')]).optional()
})

const editSchema = z.object({ row: z.int(), column: columnSchema, text: z.string() })

/** What the planner has settled. The importer works out the rest, or asks. */
export const choicesSchema = mappingSchema.extend({
  encoding: z.string().optional(),
  sheet: z.string().optional(),
  /** 0 when the file has no header. */
  headerRow: z.int().min(0).optional(),
  edits: z.array(editSchema).optional(),
  leftOut: z.array(z.int()).optional(),
  /** What becomes of cancelled and delivered rows. Unsaid, they are left out unless the file has no others. */
  closed: z.enum(['keep', 'skip']).optional(),
  /** The cancelled and delivered rows that the planner has ticked again. */
  kept: z.array(z.int()).optional(),
  /** Nobody is there to answer, so a slight doubt is a warning and not a question. */
  unattended: z.boolean().optional()
})

export type Mapping = z.infer<typeof mappingSchema>
export type Edit = z.infer<typeof editSchema>
export type Choices = z.infer<typeof choicesSchema>
export type Columns = Partial<Record<Field, number>>

/** What stands between a file and its reading. With no answers, the text says what the file lacks. */
export interface Question {
  text: string
  answers: (Mapping & { label: string })[]
  /** What else would settle it: a weight for every order, or a lookup of the addresses. */
  remedy?: 'default-weight' | 'locate'
}

/**
 * An error leaves its row out of `orders`; a warning keeps it. What concerns the whole file has the header's row.
 */
export interface RowProblem {
  /** The line or sheet row that a person sees. */
  row: number
  severity: 'error' | 'warning'
  message: string
  /** Every row that it stands for, when many like warnings are given as one. */
  rows?: number[]
  /** Set when the row's address was not found, or its place is doubtful. */
  needsReview?: true
  column?: number
  fix?: { label: string; edits: Edit[] }
}

export interface Reading extends Pick<Project, 'depotDoubt'> {
  depot: Place | null
  orders: Order[]
  /** The orders whose address was looked up and not found. Each has an error on its row. */
  unplaced: UnplacedOrder[]
  problems: RowProblem[]
}

export interface PreviewRow {
  row: number
  cells: string[]
  /** `other` is a total, a note or a repeated header. `unread` waits for the answer to a question. */
  kind: 'order' | 'unplaced' | 'depot' | 'bad' | 'other' | 'leftOut' | 'unread'
}

/** A reading with all that led to it. It has no orders while there is a question. */
export interface Preview extends Reading {
  /** Absent for a workbook. */
  encoding?: string
  sheets: string[]
  sheet: string
  headerRow: number
  /** The rows that could be the header. */
  firstRows: { row: number; text: string }[]
  headers: string[]
  columns: Columns
  units: Units
  /** The headers of the columns that hold something and are not read. */
  unread: string[]
  /** The days that the file's rows are for, in order. `rows` leaves out those of days that were not chosen. */
  dates: { date: string; rows: number }[]
  /** How many orders have no weight of their own. */
  unweighed: number
  /** The addresses to look up next. Until they are, their orders count as unplaced. */
  pending: string[]
  question?: Question
  rows: PreviewRow[]
}
