import { SLACK, greater } from '../common'
import { hasWind, hasWindows, hasZones } from '../features'
import { day, drones } from '../host'
import { Node, nodeCount } from './nodes'

/** The wind's speed towards the east and towards the north. */
const windEast = -day.windKmh() * Math.sin((day.windFromDegrees() * Math.PI) / 180)
const windNorth = -day.windKmh() * Math.cos((day.windFromDegrees() * Math.PI) / 180)

const enum Leg {
  Unknown,
  Clear,
  Blocked
}

/** By order and then by node, filled in as legs are asked about. */
const airspace = new StaticArray<StaticArray<u8> | null>(nodeCount)

function touchesZone(order: i32, node: i32): bool {
  let legs = airspace[order]
  if (!legs) airspace[order] = legs = new StaticArray<u8>(nodeCount)
  if (legs[node] === Leg.Unknown) legs[node] = u8(day.touchesZone(node, order) ? Leg.Blocked : Leg.Clear)
  return legs[node] === Leg.Blocked
}

/** A vehicle's drone. */
export class DroneType {
  emptyKg: f64
  launchHours: f64
  recoverHours: f64
  serviceHours: f64
  enduranceHours: f64
  mostHoverAtDoor: f64
  mostHoverAtLanding: f64
  usesDepot: bool
  makesRoundTrips: bool

  /** By node. */
  private carries: StaticArray<bool> = new StaticArray<bool>(nodeCount)
  private loadedEnduranceHours: StaticArray<f64> = new StaticArray<f64>(nodeCount)
  private speedKmh: f64
  private hoursPerKm: f64
  private minKm: f64
  private maxKm: f64

  constructor(type: i32) {
    this.emptyKg = drones.emptyKg(type)
    this.launchHours = drones.launchHours(type)
    this.recoverHours = drones.recoverHours(type)
    this.serviceHours = drones.serviceHours(type)
    this.enduranceHours = drones.enduranceHours(type)
    this.mostHoverAtDoor = drones.mostHoverHours(type)
    this.mostHoverAtLanding = drones.mayHover(type) ? this.mostHoverAtDoor : 0
    this.usesDepot = drones.usesDepot(type)
    this.makesRoundTrips = drones.makesRoundTrips(type)
    this.speedKmh = drones.speedKmh(type)
    this.hoursPerKm = 1 / this.speedKmh
    this.minKm = drones.minKm(type)
    this.maxKm = drones.maxKm(type)
    for (let node = 0; node < nodeCount; node++) {
      this.carries[node] = drones.mayCarry(type, node)
      if (this.carries[node]) this.loadedEnduranceHours[node] = drones.loadedEnduranceHours(type, node)
    }
  }

  mayCarry(order: Node): bool {
    return this.carries[order.index]
  }

  /** Infinite when the drone makes no headway. `km` is the leg's length, which the caller has at hand. */
  hours(from: Node, to: Node, km: f64): f64 {
    return hasWind && km > 0 ? this.hoursInWind(from, to, km) : km * this.hoursPerKm
  }

  /** Whether a flight to the order may have a leg of `km` to or from the node. */
  mayFlyLeg(order: Node, node: Node, km: f64): bool {
    return (
      km >= this.minKm - SLACK &&
      km <= this.maxKm + SLACK &&
      !(hasZones && touchesZone(order.index, node.index))
    )
  }

  /** Whether the battery lasts for `hours`. This is the model's `enduranceHours`, multiplied out to spare a division. */
  lasts(order: Node, hours: f64, outKm: f64, backKm: f64): bool {
    const km = outKm + backKm
    const loaded = this.loadedEnduranceHours[order.index]
    return km > 0
      ? (hours - SLACK) * km <= loaded * outKm + this.enduranceHours * backKm
      : hours - SLACK <= loaded
  }

  /**
   * False only if the flight is illegal whatever anyone waits for. `hours` and `truckHours` are what the drone and
   * the truck take to reach the landing place, leaving out such waits.
   */
  mightFly(order: Node, hours: f64, truckHours: f64, outKm: f64, backKm: f64): bool {
    const mayWaitAtDoor = hasWindows && order.lastOpens > 0
    if (truckHours - hours > this.mostHoverAtLanding + SLACK && !mayWaitAtDoor) return false
    return this.lasts(order, greater(hours, truckHours), outKm, backKm)
  }

  private hoursInWind(from: Node, to: Node, km: f64): f64 {
    const along = (windEast * (to.x - from.x) + windNorth * (to.y - from.y)) / km
    const acrossSquared = windEast * windEast + windNorth * windNorth - along * along
    const groundKmh = along + sqrt(this.speedKmh * this.speedKmh - acrossSquared)
    return groundKmh > 0 ? km / groundKmh : Infinity
  }
}
