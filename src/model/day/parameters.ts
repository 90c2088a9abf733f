import { z } from 'zod'
import { LIMITS } from '../limits'
import { parseOrRefuse } from '../refusal'
import { placeSchema } from './place'

// docs/development/model.md says what each parameter means. Wherever `null` is allowed, the rule does not apply.

function between(min: number, max: number): z.ZodNumber {
  const rule = `must be a number from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}`
  return z.number(rule).min(min, rule).max(max, rule)
}

function positive(max: number): z.ZodNumber {
  const rule = `must be a number above 0 and at most ${max.toLocaleString('en')}`
  return z.number(rule).min(1e-6, rule).max(max, rule)
}

export const CLOCK_TIME = /^([01]?\d|2[0-3]):[0-5]\d$/

const WHOLE_RULE = 'must be a whole number'
const CLOCK_RULE = 'must be a time such as "08:00"'
const PAIRS_RULE = `must be a whole number from 1 to ${LIMITS.pairs.toLocaleString('en')}, "any" or null`
const minutes = between(0, 1440)
const flag = z.boolean('must be true or false')
const clock = z.string(CLOCK_RULE).regex(CLOCK_TIME, CLOCK_RULE)
const closingClock = z.string(CLOCK_RULE).regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, CLOCK_RULE)
const baseCost = between(0, 1e9)

const truck = {
  emptyKg: between(0, 1e6).default(1500),
  capacityKg: positive(1e7).default(1000),
  capacityVolume: positive(1e9).nullable().default(null),
  costPerKm: between(0, 1e7).default(25),
  costPerHour: between(0, 1e7).default(0),
  speedKmh: positive(1e4).default(60),
  distance: z.enum(['manhattan', 'straight'], 'must be "manhattan" or "straight"').default('manhattan'),
  detour: positive(10).default(1),
  serviceMin: minutes.default(0),
  stopMin: minutes.default(0),
  reloadMin: minutes.nullable().default(null),
  co2PerKm: between(0, 100).default(0.21),
  co2PerTonneKm: between(0, 100).default(0.07)
}

const drone = {
  count: z.literal([0, 1], 'must be 0 or 1').default(1),
  emptyKg: between(0, 1e4).default(25),
  capacityKg: between(0, 1e4).default(5),
  capacityVolume: positive(1e9).nullable().default(null),
  costPerKm: between(0, 1e7).default(1),
  speedKmh: positive(1e4).default(65),
  enduranceH: between(0, 100).default(0.5),
  loadPenalty: between(0, 1).default(0.2),
  serviceMin: minutes.default(0),
  launchMin: minutes.default(0),
  recoverMin: minutes.default(0),
  hover: flag.default(false),
  maxHoverMin: minutes.nullable().default(null),
  atDepot: flag.default(false),
  roundTrip: flag.default(false),
  minKm: between(0, 1e4).default(0),
  maxKm: positive(1e6).nullable().default(null),
  maxWindKmh: between(0, 1e3).nullable().default(null),
  co2PerKm: between(0, 100).default(0.02)
}

const fleet = {
  baseCost: baseCost.default(500),
  /** `null` is automatic. */
  pairs: z
    .union([z.int(PAIRS_RULE).min(1, PAIRS_RULE).max(LIMITS.pairs, PAIRS_RULE), z.literal('any')], PAIRS_RULE)
    .nullable()
    .default(null)
}

export const breakRuleSchema = z.strictObject({ minutes: positive(1440), from: clock, to: closingClock })
export const windSchema = z.strictObject({ kmh: between(0, 1e3), fromDegrees: between(0, 360) })

/** The part of `day` in which vehicles may differ. */
const shift = {
  start: clock.default('08:00'),
  end: closingClock.nullable().default(null),
  maxHours: positive(1e6).nullable().default(null),
  leaveLater: flag.default(false),
  break: breakRuleSchema.nullable().default(null),
  finish: z
    .union([z.enum(['depot', 'last-stop']), placeSchema], 'must be "depot", "last-stop" or a place')
    .default('depot')
}

const day = {
  ...shift,
  wind: windSchema.nullable().default(null),
  energy: z.enum(['load', 'co2'], 'must be "load" or "co2"').default('load')
}

type Group = Record<string, z.ZodDefault>
type Differences<G extends Group> = Partial<{ [Key in keyof G]: z.output<G[Key]> }>

/** Any subset of a group's keys, with no defaults filled in. */
function differencesFrom<G extends Group>(
  group: G
): z.ZodOptional<z.ZodType<Differences<G>, Differences<G>>> {
  const shape = Object.entries(group).map(([key, schema]) => [key, z.optional(schema.unwrap())])
  return (z.strictObject(Object.fromEntries(shape)) as z.ZodType<Differences<G>, Differences<G>>).optional()
}

/** One kind of vehicle. It names only what differs from the day's `truck`, `drone`, `fleet` and `day`. */
export const vehicleEntrySchema = z.strictObject({
  name: z.string('must be text').trim().min(1, 'must not be empty'),
  count: between(0, LIMITS.pairs).int(WHOLE_RULE).default(1),
  /** Switched off for today, which keeps its count for tomorrow. */
  off: flag.optional(),
  baseCost: baseCost.optional(),
  skills: z.array(z.string().trim().min(1)).optional(),
  depot: placeSchema.optional(),
  truck: differencesFrom(truck),
  drone: differencesFrom(drone),
  day: differencesFrom(shift)
})

/** Takes any subset and fills in the defaults: the thesis's Table 5.1, and a day with no further rules. */
export const parametersSchema = z.strictObject({
  truck: z.strictObject(truck).prefault({}),
  drone: z.strictObject(drone).prefault({}),
  fleet: z.strictObject(fleet).prefault({}),
  day: z.strictObject(day).prefault({}),
  vehicles: z.array(vehicleEntrySchema).max(LIMITS.vehicles).default([])
})

export type Parameters = z.infer<typeof parametersSchema>
export type SomeParameters = z.input<typeof parametersSchema>
export type VehicleEntry = z.infer<typeof vehicleEntrySchema>
export type Truck = Parameters['truck']
export type Drone = Parameters['drone']
export type Shift = Pick<Parameters['day'], keyof typeof shift>
export type Wind = NonNullable<Parameters['day']['wind']>

export function withDefaults(some: SomeParameters = {}): Parameters {
  return parametersSchema.parse(some)
}

/** A known key is easily written outside its group, most of all in a vehicle's entry. */
function whereKeyBelongs(key: string, path: string[]): string {
  const isOfVehicle = path[0] === 'vehicles'
  const groups = Object.entries(isOfVehicle ? { truck, drone, day: shift } : { truck, drone, fleet, day })
  const homes = groups.filter(([, group]) => Object.hasOwn(group, key)).map(([name]) => `"${name}"`)
  return homes.length > 0 ? `. It belongs inside ${homes.join(' or ')}.` : ''
}

/** `base` with the keys that `given` names changed. Refuses what is not parameters, naming it `subject`. */
export function withOverrides(base: Parameters, given: unknown, subject: string): Parameters {
  parseOrRefuse(parametersSchema, given, subject, whereKeyBelongs)
  const { truck, drone, fleet, day, vehicles = base.vehicles } = given as SomeParameters
  return withDefaults({
    truck: { ...base.truck, ...truck },
    drone: { ...base.drone, ...drone },
    fleet: { ...base.fleet, ...fleet },
    day: { ...base.day, ...day },
    vehicles
  })
}
