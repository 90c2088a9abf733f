import {
  hasBarredStops,
  hasManhattanKm,
  hasParking,
  hasReadyTimes,
  hasStraightKm,
  hasWindows,
  isOnRoads
} from '../features'
import { day, drones, shifts, trucks } from '../host'
import { airKm, hoursOnRoads, kmOnRoads, manhattanKm } from './distances'
import { DroneType } from './drone-type'
import { NOWHERE, Node, isNowhere, nodeCount } from './nodes'

/** A kind of pair that the search may send out. `host.ts` explains the figures that come from the day. */
export class VehicleType {
  index: i32
  count: i32
  depot: Node
  finish: Node
  drone: DroneType
  isManhattan: bool
  detour: f64
  hoursPerKm: f64
  /** The truck's own, unless `limitLoads` has lowered it. */
  capacityKg: f64
  capacityVolume: f64
  parkHours: f64
  mayReload: bool
  reloadHours: f64

  baseCost: f64
  costPerKm: f64
  costPerDroneKm: f64
  costPerHour: f64
  energyPerKm: f64
  energyPerKgKm: f64
  energyPerDroneKm: f64

  start: f64
  end: f64
  /** The shift's own, unless `limitHours` has lowered it. */
  maxHours: f64
  leavesLater: bool
  breakHours: f64
  breakOpens: f64
  breakCloses: f64
  isOut: bool
  leftAt: f64
  backAt: f64

  /** Whether anything opens or closes, so that routes need their latest times. */
  isTimed: bool
  /** Whether an estimate may differ from the truth, so that a place must be timed to know its price. */
  needsTrials: bool

  /** How many of its pairs have a route. */
  inUse: i32 = 0
  // What the scalarisation charges it for each thing that an insertion adds.
  perKm: f64 = 0
  perKgKm: f64 = 0
  perDroneKm: f64 = 0
  perHour: f64 = 0
  /** The part of `perKm` that is no objective's. */
  tieBreakPerKm: f64 = 0

  /** By node. */
  private stops: StaticArray<bool> = new StaticArray<bool>(nodeCount)
  private service: StaticArray<f64> = new StaticArray<f64>(nodeCount)

  constructor(index: i32) {
    this.drone = new DroneType(index)
    this.index = index
    this.count = trucks.count(index)
    this.depot = new Node(trucks.depot(index))
    this.finish = new Node(max(NOWHERE, trucks.finish(index)))
    this.isManhattan = trucks.isManhattan(index)
    this.detour = trucks.detour(index)
    this.hoursPerKm = 1 / trucks.speedKmh(index)
    this.capacityKg = trucks.capacityKg(index)
    this.capacityVolume = trucks.capacityVolume(index)
    this.parkHours = trucks.parkHours(index)
    this.reloadHours = trucks.reloadHours(index)
    this.mayReload = this.reloadHours >= 0
    for (let node = 0; node < nodeCount; node++) {
      this.stops[node] = trucks.mayStop(index, node)
      this.service[node] = trucks.serviceHours(index, node)
    }

    this.baseCost = trucks.baseCost(index)
    this.costPerKm = trucks.costPerKm(index)
    this.costPerDroneKm = drones.costPerKm(index)
    this.costPerHour = trucks.costPerHour(index)
    this.energyPerKm = trucks.energyPerKm(index)
    this.energyPerKgKm = trucks.energyPerKgKm(index)
    this.energyPerDroneKm = drones.energyPerKm(index)

    this.start = shifts.start(index)
    this.end = shifts.end(index)
    this.maxHours = shifts.maxHours(index)
    this.breakHours = shifts.breakHours(index)
    this.breakOpens = shifts.breakOpens(index)
    this.breakCloses = shifts.breakCloses(index)
    this.isOut = shifts.isOut(index)
    this.leftAt = shifts.leftAt(index)
    this.backAt = shifts.backAt(index)
    this.isTimed = hasWindows || hasReadyTimes || this.end < Infinity || this.breakHours > 0 || this.isOut
    this.leavesLater = shifts.leavesLater(index) && this.isTimed && !this.isOut
    this.needsTrials = this.isTimed || this.mayReload || this.drone.usesDepot || this.drone.makesRoundTrips
  }

  mayStop(order: Node): bool {
    return !hasBarredStops || this.stops[order.index]
  }

  serviceHours(order: Node): f64 {
    return this.service[order.index]
  }

  km(from: Node, to: Node): f64 {
    if (isNowhere(to)) return 0
    if (isOnRoads) return kmOnRoads(from, to)
    const isManhattan = hasManhattanKm && (!hasStraightKm || this.isManhattan)
    return this.detour * (isManhattan ? manhattanKm(from, to) : airKm(from, to))
  }

  /** `km` is the leg's length, which the caller has at hand. */
  hours(from: Node, to: Node, km: f64): f64 {
    return isOnRoads && !isNowhere(to) ? hoursOnRoads(from, to) : km * this.hoursPerKm
  }

  /** The time to park at an order. A truck that is already at its door needs none. */
  parking(from: Node, order: Node): f64 {
    return !hasParking || from.door === order.door ? 0 : this.parkHours
  }
}

export const types = new StaticArray<VehicleType>(day.typeCount())
for (let index = 0; index < types.length; index++) types[index] = new VehicleType(index)

/** Keeps every route to these hours as well as to its shift's, in place of any earlier limit. */
export function limitHours(hours: f64): void {
  for (let i = 0; i < types.length; i++) types[i].maxHours = min(hours, shifts.maxHours(i))
}

/** Keeps every trip to this share of the weight that its truck can carry, in place of any earlier limit. */
export function limitLoads(share: f64): void {
  for (let i = 0; i < types.length; i++) types[i].capacityKg = share * trucks.capacityKg(i)
}
