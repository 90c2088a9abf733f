import { mayFly } from '../../model/order'
import { enduranceHours, type Parameters } from '../../model/parameters'
import { TOLERANCE, orderAt, truckServiceHours, windowHours, type Problem } from '../../model/problem'
import type { RoadMatrices } from '../../model/roads'
import { touches } from '../../model/zone'

/** Tighter than the scorer's, so that sums taken in another order never turn a legal plan illegal. */
export const SLACK = TOLERANCE / 10

const [UNKNOWN, CLEAR, BLOCKED] = [0, 1, 2]

/**
 * A problem laid out for the search's inner loops: flat arrays by node, and times in hours after the pairs
 * leave. Estimated distances are worked out when asked for, which is as quick as a lookup and keeps memory in
 * proportion to the orders.
 */
export class Instance {
  /** Nodes, the depot included. */
  readonly size: number
  readonly truck: Parameters['truck']
  readonly drone: Parameters['drone']
  readonly kg: Float64Array
  readonly service: Float64Array
  readonly opens: Float64Array
  readonly closes: Float64Array
  readonly mayFly: Uint8Array
  readonly hasWindows: boolean
  readonly hasZones: boolean
  readonly onRoads: boolean
  readonly baseCost: number
  readonly maxHours: number
  readonly launchHours: number
  readonly recoverHours: number
  readonly dropHours: number
  readonly droneHoursPerKm: number

  readonly enduranceH: number

  private readonly loadedEnduranceH: Float64Array
  private readonly x: Float64Array
  private readonly y: Float64Array
  private readonly manhattan: boolean
  private readonly detour: number
  private readonly truckHoursPerKm: number
  private readonly roadKm: Float32Array
  private readonly roadHours: Float32Array
  private readonly airspace: Uint8Array

  constructor(
    readonly problem: Problem,
    matrices?: RoadMatrices
  ) {
    const { points, parameters, zones } = problem
    const { truck, drone, fleet, day } = parameters
    const byNode = (atDepot: number, value: (order: ReturnType<typeof orderAt>) => number): Float64Array =>
      Float64Array.from(points, (_, node) => (node === 0 ? atDepot : value(orderAt(problem, node))))

    this.size = points.length
    this.truck = truck
    this.drone = drone
    this.kg = byNode(0, ({ kg }) => kg)
    this.service = byNode(0, (order) => truckServiceHours(problem, order))
    this.opens = byNode(0, (order) => windowHours(problem, order)[0])
    this.closes = byNode(Infinity, (order) => windowHours(problem, order)[1])
    this.mayFly = Uint8Array.from(byNode(0, (order) => Number(mayFly(order, parameters))))
    this.hasWindows = problem.day.orders.some(({ window }) => window)
    this.hasZones = zones.length > 0
    this.onRoads = matrices !== undefined
    this.baseCost = fleet.baseCost
    this.maxHours = day.maxHours ?? Infinity
    this.launchHours = drone.launchMin / 60
    this.recoverHours = drone.recoverMin / 60
    this.dropHours = drone.serviceMin / 60
    this.droneHoursPerKm = 1 / drone.speedKmh

    this.enduranceH = drone.enduranceH

    this.loadedEnduranceH = byNode(0, ({ kg }) => enduranceHours(drone, kg, 1, 0))
    this.x = Float64Array.from(points, ({ x }) => x)
    this.y = Float64Array.from(points, ({ y }) => y)
    this.manhattan = truck.distance === 'manhattan'
    this.detour = truck.detour
    this.truckHoursPerKm = 1 / truck.speedKmh
    this.roadKm = matrices?.km ?? new Float32Array()
    this.roadHours = matrices?.hours ?? new Float32Array()
    this.airspace = new Uint8Array(this.hasZones ? this.size ** 2 : 0)
  }

  km(from: number, to: number): number {
    if (this.onRoads) return this.roadKm[from * this.size + to]
    const dx = this.x[from] - this.x[to]
    const dy = this.y[from] - this.y[to]
    return this.detour * (this.manhattan ? Math.abs(dx) + Math.abs(dy) : Math.sqrt(dx * dx + dy * dy))
  }

  /** Writes the km from `order` to each of the first `count` stops. The loops hold no call and no choice. */
  kmToEach(order: number, stops: Int32Array, count: number, km: Float64Array): void {
    const { x, y, detour, roadKm } = this
    const fromX = x[order]
    const fromY = y[order]
    const row = order * this.size
    if (this.onRoads) for (let i = 0; i < count; i++) km[i] = roadKm[row + stops[i]]
    else if (this.manhattan)
      for (let i = 0; i < count; i++) km[i] = detour * (Math.abs(fromX - x[stops[i]]) + Math.abs(fromY - y[stops[i]]))
    else
      for (let i = 0; i < count; i++) {
        const dx = fromX - x[stops[i]]
        const dy = fromY - y[stops[i]]
        km[i] = detour * Math.sqrt(dx * dx + dy * dy)
      }
  }

  /** Rule 4, multiplied out to spare a division. */
  endures(order: number, hours: number, outKm: number, backKm: number): boolean {
    const km = outKm + backKm
    const loaded = this.loadedEnduranceH[order]
    return km > 0 ? (hours - SLACK) * km <= loaded * outKm + this.enduranceH * backKm : hours - SLACK <= loaded
  }

  /** `km` is the leg's length, which the caller has at hand. */
  hours(from: number, to: number, km: number): number {
    return this.onRoads ? this.roadHours[from * this.size + to] : km * this.truckHoursPerKm
  }

  airKm(from: number, to: number): number {
    const dx = this.x[from] - this.x[to]
    const dy = this.y[from] - this.y[to]
    return Math.sqrt(dx * dx + dy * dy)
  }

  /** Whether the leg between a stop and a flown order touches a no-fly zone. */
  blocked(stop: number, order: number): boolean {
    const cell = order * this.size + stop
    if (this.airspace[cell] === UNKNOWN) {
      const { zones, points } = this.problem
      this.airspace[cell] = zones.some((zone) => touches(zone, points[stop], points[order])) ? BLOCKED : CLEAR
    }
    return this.airspace[cell] === BLOCKED
  }
}
