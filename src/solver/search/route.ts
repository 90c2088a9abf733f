import { DEPOT } from '../../model/problem'
import { ABOARD, type DraftRoute, type Visits } from './draft'
import { SLACK, type Instance } from './instance'

/** In `fault`: the route breaks no rule. */
export const LEGAL = 0

const FIRST_ROOM = 16

/**
 * The route of one pair while the search works on it, laid out as `Visits`. Positions run from 0 (the depot)
 * through the `length` stops to `length + 1` (the depot again). After an edit, `update` renews the figures
 * that let an insertion be priced in constant time.
 */
export class WorkingRoute {
  length = 0
  stops = new Int32Array(FIRST_ROOM)
  over = new Int32Array(FIRST_ROOM)

  /** By position: km from the depot. */
  kmTo = new Float64Array(FIRST_ROOM)
  /** By leg: the truck with all that is aboard, less `loadKg`. */
  tareKg = new Float64Array(FIRST_ROOM)
  arrive = new Float64Array(FIRST_ROOM)
  depart = new Float64Array(FIRST_ROOM)
  /** By position, on days with windows: any later arrival misses one of the truck's windows. */
  latest = new Float64Array(FIRST_ROOM)

  loadKg = 0
  energy = 0
  cost = 0
  time = 0
  /** Hours that the truck waits for windows, which a delay may use up. */
  waiting = 0
  /** An order whose removal helps the route to keep the rules, or `LEGAL`. */
  fault = LEGAL

  constructor(private readonly instance: Instance) {}

  load({ stops, over }: Visits): void {
    this.resize(stops.length - 2)
    for (let i = 0; i < over.length; i++) {
      this.stops[i] = stops[i]
      this.over[i] = over[i]
    }
  }

  copy(other: WorkingRoute): void {
    this.resize(other.length)
    for (let i = 0; i <= other.length; i++) {
      this.stops[i] = other.stops[i]
      this.over[i] = other.over[i]
    }
  }

  toDraft(): DraftRoute {
    const stops = new Array<number>(this.length + 2)
    const over = new Array<number>(this.length + 1)
    for (let i = 0; i < stops.length; i++) stops[i] = this.stops[i]
    for (let i = 0; i < over.length; i++) over[i] = this.over[i]
    return { stops, over, energy: this.energy, cost: this.cost, time: this.time }
  }

  /** Sets the number of stops and ends the route at the depot. The caller fills in any new positions. */
  resize(length: number): void {
    if (length + 2 > this.stops.length) this.grow(2 * length)
    this.length = length
    this.stops[length + 1] = DEPOT
    this.over[length] = ABOARD
  }

  /** Splits `leg` at a new stop. A flight over that leg is then over both halves. */
  insertStop(order: number, leg: number): void {
    this.resize(this.length + 1)
    const { stops, over } = this
    for (let i = this.length; i > leg; i--) {
      stops[i] = stops[i - 1]
      over[i] = over[i - 1]
    }
    stops[leg + 1] = order
  }

  /** Sets what the drone does between two positions. */
  setOver(order: number, from: number, to: number): void {
    for (let leg = from; leg < to; leg++) this.over[leg] = order
  }

  /** The position from which the flight over `leg` is launched. */
  launchOf(leg: number): number {
    const { over } = this
    while (over[leg - 1] === over[leg]) leg--
    return leg
  }

  /** The position at which the flight over `leg` lands. */
  landOf(leg: number): number {
    const { over } = this
    while (over[leg + 1] === over[leg]) leg++
    return leg + 1
  }

  /** The position of a stop, or the launch of a flown order. */
  positionOf(order: number): number {
    let position = 1
    while (this.stops[position] !== order && this.over[position] !== order) position++
    return position
  }

  /** Times and scores the route as `scheduleRoute` in the model does, without allocating. */
  update(): void {
    const { instance, stops, over, kmTo, tareKg, arrive, depart, length } = this
    const { kg, truck, drone, opens, closes, service, hasWindows } = instance
    const truckKg = truck.emptyKg
    const pairKg = truckKg + drone.emptyKg
    let clock = 0
    let km = 0
    let droneKm = 0
    let droppedKg = 0
    let energy = 0
    let waiting = 0
    let takeOff = 0
    let back = 0
    let outKm = 0
    let backKm = 0
    let flying = ABOARD
    let fault = LEGAL

    for (let position = 1; position <= length + 1; position++) {
      const from = stops[position - 1]
      const stop = stops[position]
      const legKm = instance.km(from, stop)
      const unloadedKg = flying === ABOARD ? pairKg : truckKg
      tareKg[position - 1] = unloadedKg - droppedKg
      kmTo[position] = km += legKm
      arrive[position] = clock += instance.hours(from, stop, legKm)
      // Each parcel is charged for the km that it rides, so the load need not be known beforehand.
      energy += legKm * unloadedKg + km * kg[stop]
      if (stop === DEPOT) break
      droppedKg += kg[stop]

      if (hasWindows && clock > closes[stop] + SLACK) fault ||= stop
      if (hasWindows && clock < opens[stop]) {
        waiting += opens[stop] - clock
        clock = opens[stop]
      }
      clock += service[stop]

      const next = over[position]
      if (next !== flying && flying !== ABOARD) {
        const truckArrives = arrive[position]
        const droneIsEarly = truckArrives > back + SLACK
        if (droneIsEarly && !drone.hover) fault ||= flying
        if (!instance.endures(flying, (droneIsEarly ? truckArrives : back) - takeOff, outKm, backKm))
          fault ||= flying
        clock = (back > clock ? back : clock) + instance.recoverHours
      }
      if (next !== flying && next !== ABOARD) {
        const landing = stops[this.landOf(position)]
        outKm = instance.airKm(next, stop)
        backKm = instance.airKm(next, landing)
        takeOff = clock += instance.launchHours
        const atDoor = takeOff + outKm * instance.droneHoursPerKm
        if (atDoor > closes[next] + SLACK || !instance.mayFly[next]) fault ||= next
        if (instance.hasZones && (instance.blocked(stop, next) || instance.blocked(landing, next)))
          fault ||= next
        back =
          (atDoor < opens[next] ? opens[next] : atDoor) +
          instance.dropHours +
          backKm * instance.droneHoursPerKm
        droneKm += outKm + backKm
        droppedKg += kg[next]
        energy += km * kg[next]
      }
      flying = next
      depart[position] = clock
    }
    if (droppedKg > truck.capacityKg + SLACK || clock > instance.maxHours + SLACK) fault ||= stops[length]

    this.loadKg = droppedKg
    this.energy = energy
    this.cost = length > 0 ? instance.baseCost + km * truck.costPerKm + droneKm * drone.costPerKm : 0
    this.time = clock
    this.waiting = waiting
    this.fault = fault
    if (instance.hasWindows) this.updateLatest()
  }

  private updateLatest(): void {
    const { instance, stops, latest, arrive, depart } = this
    latest[this.length + 1] = instance.maxHours
    for (let position = this.length; position > 0; position--) {
      const stop = stops[position]
      const onward = instance.service[stop] + arrive[position + 1] - depart[position]
      latest[position] = Math.min(instance.closes[stop], latest[position + 1] - onward)
    }
  }

  private grow(room: number): void {
    for (const name of ['stops', 'over'] as const) {
      const grown = new Int32Array(room)
      grown.set(this[name])
      this[name] = grown
    }
    for (const name of ['kmTo', 'tareKg', 'arrive', 'depart', 'latest'] as const)
      this[name] = new Float64Array(room)
  }
}
