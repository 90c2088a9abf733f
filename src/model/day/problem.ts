import { Refusal } from '../refusal'
import { momentOf, nowMinute, occurrenceOf, startMinute } from './clock'
import { contradictionIn } from './contradictions'
import { placesOf, type Day } from './day'
import { windowsOf, type Order, type TimeWindow } from './order'
import type { Parameters } from './parameters'
import { isLatLon, placeKey, toPoint, type Place, type Point } from './place'
import type { RoadLegs, RoadMatrices } from './roads'
import { estimatedTravel, matrixTravel, savedTravel, type Travel } from './travel'
import { vehicleKindsOf, type VehicleKind } from './vehicles'
import { toPolygon, type Polygon } from './zone'

/** The node of the day's own depot. */
export const DEPOT = 0
/** How far past a limit (in kg or hours) a sum of floating-point numbers may land and still be within it. */
export const TOLERANCE = 1e-9

/** When something may begin. */
export interface Interval {
  opens: number
  closes: number
}

/** A kind of vehicle, with its places as nodes and its times in the problem's hours. */
export interface Vehicle extends Pick<
  VehicleKind,
  'name' | 'count' | 'baseCost' | 'skills' | 'truck' | 'drone'
> {
  depot: number
  /** `null` when the route ends at its last stop. */
  finish: number | null
  start: number
  end: number
  maxHours: number
  leaveLater: boolean
  break?: Interval & { hours: number }
  travel: Travel
}

/** A day made ready for scoring. Nodes are those of `placesOf`, and times are hours after `startMinute`. */
export interface Problem {
  day: Day
  parameters: Parameters
  startMinute: number
  /** No trip that is planned anew leaves before this. */
  now: number
  places: Place[]
  points: Point[]
  nodeOf: ReadonlyMap<string, number>
  /** By node: the first order at the same place. Any other node is its own door. */
  doorOf: Int32Array
  /** By node, earliest first. A node with no window has one that is always open. */
  windows: (readonly Interval[])[]
  /** By node. */
  ready: Float64Array
  vehicles: Vehicle[]
  zones: Polygon[]
  /** Why no truck can visit the node, if none can. */
  offRoad: Travel['offRoad']
}

/** What is known of a day's roads. Matrices cover every leg; saved legs cover the plans already made. */
export interface KnownRoads {
  matrices?: RoadMatrices
  legs?: RoadLegs
}

const ALWAYS: readonly Interval[] = [{ opens: -Infinity, closes: Infinity }]

/** Takes time and memory in proportion to the orders. A day on roads never falls back to the estimate. */
export function createProblem(day: Day, { matrices, legs = {} }: KnownRoads = {}): Problem {
  const { depot, orders, parameters } = day
  checkDay(day)
  const start = startMinute(parameters)
  const places = placesOf(day)
  const points = places.map((place) => toPoint(place, depot))
  const roads = matrices ? matrixTravel(matrices) : day.roads && savedTravel(places, legs)
  const hoursAt = (minute?: number): number =>
    minute === undefined ? 0 : (momentOf(minute, start) - start) / 60
  return {
    day,
    parameters,
    startMinute: start,
    now: day.now === undefined ? 0 : (nowMinute(day.now, parameters) - start) / 60,
    places,
    points,
    nodeOf: new Map(orders.map(({ id }, i) => [id, i + 1])),
    doorOf: doorsOf(orders, places.length),
    windows: places.map((_, node) => intervalsOf(orders[node - 1], start)),
    ready: Float64Array.from(places, (_, node) => hoursAt(orders[node - 1]?.ready)),
    vehicles: vehiclesOf(day, points, roads),
    zones: day.noFlyZones
      .filter((zone) => !zone.off && zone.corners.every((corner) => isLatLon(corner) === isLatLon(depot)))
      .map((zone) => toPolygon(zone, depot)),
    offRoad: roads?.offRoad ?? (() => undefined)
  }
}

function checkDay({ depot, orders, parameters }: Day): void {
  const kind = (inDegrees: boolean): string => (inDegrees ? 'latitude and longitude' : 'x and y')
  const ids = new Set<string>()
  for (const order of orders) {
    if (isLatLon(order) !== isLatLon(depot))
      throw new Refusal(
        `Order ${order.id} has ${kind(isLatLon(order))}, but the depot has ${kind(isLatLon(depot))}.`
      )
    if (ids.has(order.id)) throw new Refusal(`Two orders have the id ${order.id}.`)
    ids.add(order.id)
  }
  const contradiction = contradictionIn(parameters, depot)
  if (contradiction) throw new Refusal(contradiction)
}

function doorsOf(orders: Order[], nodes: number): Int32Array {
  const doorOf = Int32Array.from({ length: nodes }, (_, node) => node)
  const first = new Map<string, number>()
  for (const [i, key] of orders.map(placeKey).entries()) {
    doorOf[i + 1] = first.get(key) ?? i + 1
    first.set(key, doorOf[i + 1])
  }
  return doorOf
}

function toInterval({ from, to }: TimeWindow, start: number): Interval {
  return { opens: (from - start) / 60, closes: (to - start) / 60 }
}

function intervalsOf(order: Order | undefined, start: number): readonly Interval[] {
  const windows = order ? windowsOf(order) : []
  if (windows.length === 0) return ALWAYS
  const merged: Interval[] = []
  const occurrences = windows.map((window) => toInterval(occurrenceOf(window, start), start))
  for (const interval of occurrences.sort((a, b) => a.opens - b.opens)) {
    const last = merged.at(-1)
    if (last && interval.opens <= last.closes) last.closes = Math.max(last.closes, interval.closes)
    else merged.push(interval)
  }
  return merged
}

function vehiclesOf({ orders, parameters }: Day, points: Point[], roads?: Travel): Vehicle[] {
  const start = startMinute(parameters)
  // The vehicles' own places follow the orders, in the order that `vehiclePlacesOf` lists them.
  let lastNode = orders.length
  return vehicleKindsOf(parameters).map(({ shift, breakWindow, ...kind }) => {
    const depot = kind.depot ? ++lastNode : DEPOT
    const ownFinish = shift.finish === 'depot' ? depot : null
    return {
      ...kind,
      depot,
      finish: typeof shift.finish === 'string' ? ownFinish : ++lastNode,
      start: (kind.start - start) / 60,
      end: (kind.end - start) / 60,
      maxHours: shift.maxHours ?? Infinity,
      leaveLater: shift.leaveLater,
      break: breakWindow && { ...toInterval(breakWindow, start), hours: (shift.break?.minutes ?? 0) / 60 },
      travel: roads ?? estimatedTravel(points, kind.truck)
    }
  })
}

export function orderAt({ day }: Problem, node: number): Order {
  return day.orders[node - 1]
}

export function nodeOfOrder({ nodeOf }: Problem, id: string): number {
  const node = nodeOf.get(id)
  if (node === undefined)
    throw new Refusal(`A plan names the order ${id}, which is not among the day's orders.`)
  return node
}

/** The vehicle that a route names. A route that names none has the day's first. */
export function vehicleOf({ vehicles }: Problem, route: { vehicle?: string }): Vehicle {
  const vehicle =
    route.vehicle === undefined ? vehicles[0] : vehicles.find(({ name }) => name === route.vehicle)
  if (!vehicle)
    throw new Refusal(`A plan names the vehicle “${route.vehicle}”, which is not in the day's fleet.`)
  return vehicle
}

/** The window in which service begins for one who is at the node at `hours`. None, if all have closed. */
export function windowAt({ windows }: Problem, node: number, hours: number): Interval | undefined {
  return windows[node].find(({ closes }) => hours <= closes + TOLERANCE)
}

export function truckServiceHours({ truck }: Vehicle, order: Order): number {
  return (order.serviceMin ?? truck.serviceMin) / 60
}

/** The problem's hours as minutes after the day's first midnight, which is how plans keep their times. */
export function toMinute({ startMinute }: Problem, hours: number): number {
  return startMinute + 60 * hours
}

export function toHours({ startMinute }: Problem, minute: number): number {
  return (minute - startMinute) / 60
}

/** Whether the number of pairs is worked out from the orders, and raised when it proves too small. */
export function hasAutomaticFleet({ fleet, vehicles }: Parameters): boolean {
  return vehicles.length === 0 && fleet.pairs === null
}

/**
 * The pairs available, which is infinite for "any". An automatic fleet has one more than the load needs; a
 * solver raises it when that many cannot serve every servable order.
 */
export function fleetSize({ orders, parameters }: Day): number {
  if (!hasAutomaticFleet(parameters))
    return vehicleKindsOf(parameters).reduce((sum, { count }) => sum + count, 0)
  const { capacityKg, capacityVolume } = parameters.truck
  const loads = (sizeOf: (order: Order) => number, capacity: number): number =>
    orders.map(sizeOf).reduce((sum, size) => sum + (size <= capacity ? size : 0), 0) / capacity
  const trucks = Math.max(
    loads(({ kg }) => kg, capacityKg),
    loads(({ volume = 0 }) => volume, capacityVolume ?? Infinity)
  )
  return Math.ceil(trucks - TOLERANCE) + 1
}
