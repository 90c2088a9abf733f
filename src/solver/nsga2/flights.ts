import { enduranceHours } from '../../model/parameters'
import { DEPOT } from '../../model/problem'
import type { Tour } from './individual'
import { SLACK, type Tables } from './tables'

/**
 * Zhang et al.'s flight extraction, which times and scores a route as it goes. Each order that may fly and lies
 * after the last landing is launched from the nearest stop since that landing, and lands at the first later stop
 * that keeps every rule. The route must be legal by truck alone, and then stays so.
 */
export class FlightExtraction {
  energy = 0
  cost = 0
  time = 0
  /** The positions in the tour of each flight's launch, order and land, in turn. */
  readonly flights: Uint16Array
  flightCount = 0

  /** By position: the km driven to it, when the truck can leave it, and the latest it may arrive there. */
  private readonly kmAt: Float64Array
  private readonly ready: Float64Array
  private readonly latest: Float64Array
  /** The drone's parameters, with the divisions done. */
  private readonly pace: Record<'launchH' | 'serviceH' | 'recoverH' | 'hoursPerKm', number>

  constructor(private readonly tables: Tables) {
    const { length } = tables.nodes
    this.flights = new Uint16Array(3 * length)
    this.kmAt = new Float64Array(length)
    this.ready = new Float64Array(length)
    this.latest = new Float64Array(length + 1).fill(Infinity)
    const { launchMin, serviceMin, recoverMin, speedKmh } = tables.parameters.drone
    this.pace = {
      launchH: launchMin / 60,
      serviceH: serviceMin / 60,
      recoverH: recoverMin / 60,
      hoursPerKm: 1 / speedKmh
    }
  }

  /** Decodes the route from position `start` up to `end`, which it leaves out. */
  run(tour: Tour, start: number, end: number): void {
    const { kmAt, ready } = this
    const { size, km, hours, airKm, kg, flies, service, opens, timed, parameters } = this.tables
    const { truck, drone, fleet } = parameters
    if (timed) this.findLatest(tour, start, end)
    this.flightCount = 0
    let here = DEPOT
    let landed = start
    let clock = 0
    let truckKm = 0
    let droneKm = 0
    // Of the parcels, less the drone's weight over the km that the truck drives without it.
    let kgKm = 0
    for (let at = start; at < end; at++) {
      const node = tour[at]
      const launch = flies[node] && at > start ? this.nearestStop(tour, landed, at) : -1
      const land = launch < 0 ? -1 : this.firstLanding(tour, launch, at, end)
      if (land < 0) {
        truckKm += km[here * size + node]
        kgKm += kg[node] * truckKm
        clock += hours[here * size + node]
        clock = (clock < opens[node] ? opens[node] : clock) + service[node]
        here = node
      } else {
        this.record(launch, at, land)
        while (at < land) {
          const stop = tour[++at]
          truckKm += km[here * size + stop]
          kgKm += kg[stop] * truckKm
          here = stop
        }
        kgKm += kg[node] * kmAt[launch] - drone.emptyKg * (truckKm - kmAt[launch])
        droneKm += airKm[node * size + tour[launch]] + airKm[node * size + here]
        clock = ready[land]
        landed = land
      }
      kmAt[at] = truckKm
      ready[at] = clock
    }
    truckKm += km[here * size]
    this.energy = kgKm + (truck.emptyKg + drone.emptyKg) * truckKm
    this.cost = fleet.baseCost + truck.costPerKm * truckKm + drone.costPerKm * droneKm
    this.time = clock + hours[here * size]
  }

  private findLatest(tour: Tour, start: number, end: number): void {
    const { latest } = this
    const { size, hours, service, closes } = this.tables
    latest[end] = closes[DEPOT]
    for (let at = end - 1, next = DEPOT; at >= start; next = tour[at--]) {
      const node = tour[at]
      latest[at] = Math.min(closes[node], latest[at + 1] - hours[node * size + next] - service[node])
    }
  }

  /** The position from `landed` on that is nearest to the order at `at`, or -1 if zones hide them all. */
  private nearestStop(tour: Tour, landed: number, at: number): number {
    const { size, airKm } = this.tables
    const row = tour[at] * size
    let nearest = -1
    let least = Infinity
    for (let stop = at - 1; stop >= landed; stop--) {
      const km = airKm[row + tour[stop]]
      if (km < least) {
        least = km
        nearest = stop
      }
    }
    return nearest
  }

  /** The first position at which the flight can end, whose `ready` is then set; or -1. */
  private firstLanding(tour: Tour, launch: number, at: number, end: number): number {
    const { size, hours, airKm, kg, service, opens, closes, parameters } = this.tables
    const { drone } = parameters
    const { launchH, serviceH, recoverH, hoursPerKm } = this.pace
    const node = tour[at]
    let here = tour[launch]
    const outKm = airKm[node * size + here]
    const takeOff = this.ready[launch] + launchH
    const empty = takeOff + drone.enduranceH + SLACK
    const atDoor = takeOff + outKm * hoursPerKm
    const leavesDoor = (atDoor < opens[node] ? opens[node] : atDoor) + serviceH
    if (atDoor > closes[node] + SLACK || leavesDoor > empty) return -1

    let clock = takeOff
    for (let land = launch + 1; land < end; land++) {
      if (land === at) continue
      const stop = tour[land]
      const arrive = clock + hours[here * size + stop]
      if (arrive > empty || arrive > closes[stop] + SLACK) return -1
      clock = (arrive < opens[stop] ? opens[stop] : arrive) + service[stop]
      here = stop
      if (land < at) continue

      const backKm = airKm[node * size + stop]
      const back = leavesDoor + backKm * hoursPerKm
      if (back > empty || (arrive > back + SLACK && !drone.hover)) continue
      const aloft = (arrive > back ? arrive : back) - takeOff
      if (aloft > enduranceHours(drone, kg[node], outKm, backKm) + SLACK) continue
      const depart = (clock > back ? clock : back) + recoverH
      const next = land + 1 < end ? tour[land + 1] : DEPOT
      if (depart + hours[stop * size + next] > this.latest[land + 1] + SLACK) continue
      this.ready[land] = depart
      return land
    }
    return -1
  }

  private record(launch: number, order: number, land: number): void {
    const slot = 3 * this.flightCount++
    this.flights[slot] = launch
    this.flights[slot + 1] = order
    this.flights[slot + 2] = land
  }
}
