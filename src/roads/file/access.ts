import type { Truck } from '../../model/day/roads'
import type { Tags } from '../pbf/elements'
import { metresOf, tonnesOf } from './signs'

// Where a truck may go, and where it fits: https://wiki.openstreetmap.org/wiki/Key:access

/** A `local` road is for reaching its own addresses, and not for passing through. */
export type Access = 'open' | 'local' | 'closed'
/** Along a way, or against it. */
export type Direction = 'forward' | 'backward'

const words = (text: string): string[] => text.trim().split(/\s+/)
const OPEN = words('yes designated permissive official public')
const LOCAL = words('destination delivery customers discouraged')
const CLOSED = words(`
  no private restricted permit license licence residents employees staff agricultural forestry emergency
  military police psv bus minibus taxi share_taxi hov disabled foot bicycle`)
const FOR_DELIVERIES = /^(none|no) *@ *\(? *(destination|delivery)/
/** Above this a truck is a heavy goods vehicle, `hgv`, and up to it a light one, `goods`. */
const LIGHT_TONNES = 3.5

/** The keys that limit each measure of a truck. Every one that is set must be met. */
const SIZE_LIMITS: [keyof Truck, (sign: string) => number, string[]][] = [
  ['tonnes', tonnesOf, ['maxweight', 'maxweightrating']],
  ['heightM', metresOf, ['maxheight', 'maxheight:physical']],
  ['widthM', metresOf, ['maxwidth', 'maxwidth:physical', 'width', 'est_width']],
  ['lengthM', metresOf, ['maxlength']]
]

interface SizeLimit {
  /** The key, and its forms for this truck and this direction, the most specific first. */
  keys: string[]
  key: string
  read: (sign: string) => number
  size: number
}

export function isHeavy({ tonnes }: Truck): boolean {
  return tonnes > LIGHT_TONNES
}

/** The names that the truck goes by, the most specific first. */
export function vehiclesOf(truck: Truck): string[] {
  return [isHeavy(truck) ? 'hgv' : 'goods', 'motorcar', 'motor_vehicle', 'vehicle']
}

/** The access rules for one truck in one direction, or with no direction, for a node. */
export class AccessRules {
  private readonly vehicleKeys: string[]
  private readonly allKeys: string[]
  private readonly limits: SizeLimit[]

  constructor(truck: Truck, direction?: Direction) {
    const directed = (key: string): string[] => (direction ? [`${key}:${direction}`, key] : [key])
    const vehicles = vehiclesOf(truck)
    this.vehicleKeys = vehicles.flatMap(directed)
    this.allKeys = [...this.vehicleKeys, ...directed('access')]
    this.limits = SIZE_LIMITS.flatMap(([measure, read, keys]) =>
      keys.map((key) => ({
        key,
        keys: [`${key}:${vehicles[0]}`, key].flatMap(directed),
        read,
        size: truck[measure]
      }))
    )
  }

  /** What the most specific access tag says, if any does. */
  tagged(tags: Tags): Access | undefined {
    return accessOf(tags, this.allKeys)
  }

  /** The same without `access` itself, which on a ferry or a path may speak only of people on foot. */
  taggedForVehicles(tags: Tags): Access | undefined {
    return accessOf(tags, this.vehicleKeys)
  }

  /** What the limits on weight and size allow. */
  bySize(tags: Tags): Access {
    let access: Access = 'open'
    for (const { key, keys, read, size } of this.limits) {
      const sign = firstOf(tags, keys)
      const limit = sign === undefined ? NaN : read(sign)
      if (!(limit > 0 && limit < size)) continue
      if (!exemptsDeliveries(tags, key)) return 'closed'
      access = 'local'
    }
    return access
  }
}

export function accessOf(tags: Tags, keys: string[]): Access | undefined {
  for (const key of keys) {
    if (!tags.has(key)) continue
    const values = valuesOf(tags.get(key))
    if (values.some((value) => OPEN.includes(value))) return 'open'
    if (values.some((value) => LOCAL.includes(value))) return 'local'
    if (values.some((value) => CLOSED.includes(value))) return 'closed'
  }
  return undefined
}

/** Whether the limit's sign has a plate such as "except for access". */
function exemptsDeliveries(tags: Tags, key: string): boolean {
  return (
    FOR_DELIVERIES.test(tags.get(`${key}:conditional`) ?? '') ||
    firstOf(tags, [`${key}:destination`, `${key}:delivery`]) === 'none'
  )
}

export function firstOf(tags: Tags, keys: string[]): string | undefined {
  for (const key of keys) if (tags.has(key)) return tags.get(key)
  return undefined
}

export function valuesOf(list?: string): string[] {
  return list?.split(';').map((value) => value.trim()) ?? []
}
