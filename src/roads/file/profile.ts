import type { Truck } from '../../model/day/roads'
import type { Tags } from '../pbf/elements'
import { AccessRules, accessOf, firstOf, isHeavy, valuesOf, vehiclesOf, type Direction } from './access'
import { kmhOf } from './signs'

/** Barriers that let a truck by unless they say otherwise. */
const PASSABLE =
  /gate$|^(no|entrance|toll_booth|border_control|cattle_grid|height_restrictor|sally_port|kerb)$/
const FOOT_GATES = ['kissing_gate', 'wicket_gate']

/** Km/h in traffic: where no limit is mapped, and the most that a high limit raises it to. */
const SPEEDS = new Map<string, [usual: number, top: number]>([
  ['motorway', [90, 100]],
  ['motorway_link', [45, 70]],
  ['trunk', [65, 85]],
  ['trunk_link', [40, 60]],
  ['primary', [50, 75]],
  ['primary_link', [35, 50]],
  ['secondary', [45, 65]],
  ['secondary_link', [30, 45]],
  ['tertiary', [38, 55]],
  ['tertiary_link', [25, 40]],
  ['unclassified', [30, 45]],
  ['residential', [25, 32]],
  ['road', [20, 30]],
  ['service', [15, 20]],
  ['living_street', [10, 15]]
])
/** Driven only where a tag lets the truck in. */
const BY_LEAVE = ['track', 'pedestrian']
/** Driven only where a tag for vehicles lets the truck in, since their `access` speaks of people on foot. */
const FOOTPATHS = ['footway', 'cycleway', 'path']
const BY_LEAVE_KMH = 10
const FERRY_KMH = 10
const UNPAVED_KMH = 25
const UNPAVED = /^(unpaved|gravel|fine_gravel|dirt|earth|ground|grass|mud|sand|pebblestone)$/
/** The share of the speed limit that a truck averages. */
const OF_LIMIT = 0.8
/** Heavy trucks have speed limiters, whatever the sign allows. */
const HEAVY_TOP_KMH = 80
/** Values of `construction` that leave a road open. */
const MINOR_WORKS = ['no', 'minor', 'widening']

/** One direction of a road. */
export interface Passage {
  kmh: number
  /** For reaching its own addresses, and not for passing through. */
  local: boolean
}

export interface Road {
  /** Along the way and against it; absent where the truck may not drive. */
  forward?: Passage
  backward?: Passage
  /** Whether a delivery can be made from it. */
  stoppable: boolean
  /** A motorway, a trunk road or one of their links, where a truck turns round only at a dead end. */
  fast: boolean
}

/** What OpenStreetMap's tags mean to one delivery truck. */
export class Profile {
  private readonly heavy: boolean
  private readonly vehicles: string[]
  private readonly onewayKeys: string[]
  private readonly rules: Record<Direction | 'node', AccessRules>

  constructor(truck: Truck) {
    this.heavy = isHeavy(truck)
    this.vehicles = vehiclesOf(truck)
    this.onewayKeys = this.keysFor('oneway')
    this.rules = {
      forward: new AccessRules(truck, 'forward'),
      backward: new AccessRules(truck, 'backward'),
      node: new AccessRules(truck)
    }
  }

  roadOf(tags: Tags): Road | undefined {
    const highway = tags.get('highway') ?? ''
    const isRoad = needsVehicleTag(tags) || BY_LEAVE.includes(highway) || SPEEDS.has(highway)
    if (!isRoad || isImpassable(tags)) return undefined
    const road: Road = {
      stoppable: !isFerry(tags) && tags.get('tunnel') !== 'yes' && !highway.startsWith('motorway'),
      fast: /^(motorway|trunk)/.test(highway)
    }
    for (const direction of this.directionsOf(tags))
      road[direction] = this.passageOf(tags, highway, direction)
    return road.forward || road.backward ? road : undefined
  }

  /** Whether a node stops the truck from passing. */
  isBarrier(tags: Tags): boolean {
    if (tags.size === 0) return false
    if (this.rules.node.bySize(tags) === 'closed') return true
    const [barrier, access] = [tags.get('barrier'), this.rules.node.tagged(tags)]
    if (barrier === undefined) return access === 'closed'
    if (tags.get('locked') === 'yes') return true
    if (access) return access === 'closed'
    return tags.get('bollard') !== 'rising' && (!PASSABLE.test(barrier) || FOOT_GATES.includes(barrier))
  }

  /** Whether a relation forbids its turn, or every other. Restrictions for certain hours alone are not read. */
  restrictionOf(tags: Tags): 'no' | 'only' | undefined {
    if (!this.keysFor('restriction').includes(tags.get('type') ?? '')) return undefined
    if (valuesOf(tags.get('except')).some((vehicle) => this.vehicles.includes(vehicle))) return undefined
    const rule = firstOf(tags, this.keysFor('restriction')) ?? ''
    if (rule.endsWith('_on_red')) return undefined
    return (['no', 'only'] as const).find((kind) => rule.startsWith(`${kind}_`))
  }

  private keysFor(key: string): string[] {
    return [...this.vehicles.map((vehicle) => `${key}:${vehicle}`), key]
  }

  private directionsOf(tags: Tags): Direction[] {
    const oneway = firstOf(tags, this.onewayKeys) ?? ''
    // Its direction changes with the hour, so neither can be counted on.
    if (oneway === 'reversible') return []
    if (['-1', 'reverse'].includes(oneway)) return ['backward']
    if (['yes', 'true', '1'].includes(oneway)) return ['forward']
    const implied =
      /^(roundabout|circular)$/.test(tags.get('junction') ?? '') || tags.get('highway') === 'motorway'
    return implied && !['no', 'false', '0'].includes(oneway) ? ['forward'] : ['forward', 'backward']
  }

  private passageOf(tags: Tags, highway: string, direction: Direction): Passage | undefined {
    const rules = this.rules[direction]
    const access = needsVehicleTag(tags)
      ? (rules.taggedForVehicles(tags) ?? 'closed')
      : (rules.tagged(tags) ?? (BY_LEAVE.includes(highway) ? 'closed' : 'open'))
    const bySize = rules.bySize(tags)
    if (access === 'closed' || bySize === 'closed' || isForCarPools(tags, direction)) return undefined
    // A light truck may use a street that is closed to heavy ones, but it is seldom a good way through.
    const forHeavy = accessOf(tags, [`hgv:${direction}`, 'hgv']) ?? 'open'
    return {
      kmh: isFerry(tags) ? FERRY_KMH : this.speedOf(tags, highway, direction),
      local: [access, bySize, forHeavy].some((each) => each !== 'open')
    }
  }

  private speedOf(tags: Tags, highway: string, direction: Direction): number {
    const [usual, top] = SPEEDS.get(highway) ?? [BY_LEAVE_KMH, BY_LEAVE_KMH]
    const own = `maxspeed:${this.vehicles[0]}`
    const limit = kmhOf(firstOf(tags, [`${own}:${direction}`, own, `maxspeed:${direction}`, 'maxspeed']))
    return Math.min(
      limit > 0 ? OF_LIMIT * limit : usual,
      top,
      this.heavy ? HEAVY_TOP_KMH : Infinity,
      UNPAVED.test(tags.get('surface') ?? '') ? UNPAVED_KMH : Infinity
    )
  }
}

function isFerry(tags: Tags): boolean {
  return tags.get('route') === 'ferry'
}

function needsVehicleTag(tags: Tags): boolean {
  return isFerry(tags) || FOOTPATHS.includes(tags.get('highway') ?? '')
}

/** Whether every lane is reserved. Where the lanes are listed, `hov` may speak of only one of them. */
function isForCarPools(tags: Tags, direction: Direction): boolean {
  const lanes = firstOf(tags, [`hov:lanes:${direction}`, 'hov:lanes', 'hov'])
  return lanes?.split('|').every((lane) => lane === 'designated') ?? false
}

function isImpassable(tags: Tags): boolean {
  return (
    tags.get('area') === 'yes' ||
    tags.get('impassable') === 'yes' ||
    tags.get('status') === 'impassable' ||
    tags.get('smoothness') === 'impassable' ||
    tags.get('service') === 'emergency_access' ||
    !MINOR_WORKS.includes(tags.get('construction') ?? 'no')
  )
}
