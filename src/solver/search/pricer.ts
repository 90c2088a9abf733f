import { enduranceHours } from '../../model/parameters'
import type { Random } from '../../model/random'
import { penalty, valueOfRoute, type Aim } from './aim'
import { ABOARD } from './draft'
import { Insertion, Kind } from './insertion'
import type { Instance } from './instance'
import { K } from './knobs'
import { LEGAL, SLACK, WorkingRoute } from './route'

/** The most legs that a new flight passes over. Stops inserted later may add to them. */
const LONGEST_SPAN = K.span

/**
 * Finds an order's cheapest insertion, pricing each place in constant time from the route's cached figures.
 * Those prices are exact unless the day has windows; then a place that would win is tried on a copy first.
 */
export class Pricer {
  readonly best = new Insertion()
  aim: Aim = { perCost: 0, perEnergy: 0, capHours: 0, perHourOver: 0 }
  /** The chance of passing over a place that would win, which makes the search less greedy. */
  blinkRate = 0
  /** Added to the price of a flight, for taking the drone from an order that may need it more. */
  flightToll = 0

  private order = 0
  private pair = 0
  private route: WorkingRoute
  private readonly trial = new Insertion()
  private readonly copy: WorkingRoute

  constructor(
    private readonly instance: Instance,
    private readonly random: Random
  ) {
    this.route = this.copy = new WorkingRoute(instance)
  }

  begin(order: number): void {
    this.order = order
    this.best.price = Infinity
  }

  /** Lets `best` be any place on this route that is cheaper. */
  scan(pair: number, route: WorkingRoute): void {
    const { instance, order } = this
    if (route.loadKg + instance.kg[order] > instance.truck.capacityKg + SLACK) return
    this.pair = pair
    this.route = route
    if (instance.mayFly[order]) this.scanFlights()
    this.scanStops()
  }

  private scanStops(): void {
    const { instance, order, best, route } = this
    const { stops, kmTo, grossKg, length } = route
    const { perCost, perEnergy } = this.aim
    const perKm = perCost * instance.truck.costPerKm
    const perKmCarried = perEnergy * instance.kg[order]
    const opening = length === 0 ? perCost * instance.baseCost : 0
    let kmOut = instance.km(stops[0], order)
    for (let leg = 0; leg <= length; leg++) {
      // Estimates are symmetric, so the way out to a stop is also the way in from it.
      const kmIn = leg === 0 || !instance.onRoads ? kmOut : instance.km(stops[leg], order)
      kmOut = instance.km(order, stops[leg + 1])
      const detour = kmIn + kmOut - (kmTo[leg + 1] - kmTo[leg])
      const price = opening + detour * (perKm + perEnergy * grossKg[leg]) + perKmCarried * (kmTo[leg] + kmIn)
      if (price < best.price) this.timeStop(leg, kmIn, kmOut, price)
    }
  }

  /** `price` is that of the truck's km; the time, and any flight overhead, are yet to be reckoned with. */
  private timeStop(leg: number, kmIn: number, kmOut: number, price: number): void {
    const { instance, order } = this
    const { stops, over, arrive, depart, latest } = this.route
    const arrives = depart[leg] + instance.hours(stops[leg], order, kmIn)
    const served = Math.max(arrives, instance.opens[order]) + instance.service[order]
    const reachesNext = served + instance.hours(order, stops[leg + 1], kmOut)
    if (instance.hasWindows && (arrives > instance.closes[order] + SLACK || reachesNext > latest[leg + 1] + SLACK)) return
    const delay = reachesNext - arrive[leg + 1]
    if (over[leg] === ABOARD) this.offer(Kind.Stop, leg, 0, price, delay)
    else this.timeStopUnderFlight(leg, kmIn, kmOut, price, arrives, served, delay)
  }

  /** The flight may pass over the new stop, land at it, or launch from it. */
  private timeStopUnderFlight(
    leg: number,
    kmIn: number,
    kmOut: number,
    price: number,
    arrives: number,
    served: number,
    delay: number
  ): void {
    const { instance, order, route } = this
    const { stops, kmTo, arrive, depart } = route
    const { perCost, perEnergy } = this.aim
    const { drone } = instance
    const flown = route.over[leg]
    const launch = route.launchOf(leg)
    const land = route.landOf(leg)
    const outKm = instance.airKm(stops[launch], flown)
    const backKm = instance.airKm(flown, stops[land])
    const newKm = instance.airKm(order, flown)
    const takeOff = depart[launch]
    const back = this.returnTime(flown, takeOff, outKm, backKm)
    const landService = instance.service[stops[land]]
    const wasReady = Math.max(arrive[land] + landService, back)
    const truckArrives = arrive[land] + delay
    const truckReady = truckArrives + landService

    if (this.mayLand(flown, takeOff, back, truckArrives, outKm, backKm))
      this.offer(Kind.Stop, leg, 0, price, Math.max(truckReady, back) - wasReady)
    if (!K.anchor || newKm === 0 || (instance.hasZones && instance.blocked(order, flown))) return

    const backAtStop = this.returnTime(flown, takeOff, outKm, newKm)
    if (this.mayLand(flown, takeOff, backAtStop, arrives, outKm, newKm)) {
      const carried = drone.emptyKg * (kmOut + kmTo[land] - kmTo[leg + 1])
      const extra = perCost * drone.costPerKm * (newKm - backKm) + perEnergy * carried
      this.offer(Kind.LandingStop, leg, 0, price + extra, truckReady + Math.max(0, backAtStop - served) - wasReady)
    }
    const backFromStop = this.returnTime(flown, served, newKm, backKm)
    if (this.mayLand(flown, served, backFromStop, truckArrives, newKm, backKm)) {
      const carried = (drone.emptyKg + instance.kg[flown]) * (kmIn + kmTo[leg] - kmTo[launch])
      const extra = perCost * drone.costPerKm * (newKm - outKm) + perEnergy * carried
      this.offer(Kind.LaunchStop, leg, 0, price + extra, Math.max(truckReady, backFromStop) - wasReady)
    }
  }

  private scanFlights(): void {
    const { instance, order, best } = this
    const { stops, over, kmTo, arrive, depart, length } = this.route
    const { perCost, perEnergy } = this.aim
    const { drone, launchHours } = instance
    const perKm = perCost * drone.costPerKm
    const rangeKm = drone.enduranceH * drone.speedKmh
    for (let launch = 1; launch < length; launch++) {
      if (over[launch] !== ABOARD) continue
      const outKm = instance.airKm(stops[launch], order)
      // A flight to a door at which the truck stops would be a second visit.
      if (outKm > rangeKm || outKm === 0) continue
      const outPrice = this.flightToll + perKm * outKm + perEnergy * instance.kg[order] * kmTo[launch]
      const last = Math.min(length, launch + LONGEST_SPAN)
      for (let land = launch + 1; land <= last && over[land - 1] === ABOARD; land++) {
        const backKm = instance.airKm(order, stops[land])
        const price = outPrice + perKm * backKm - perEnergy * drone.emptyKg * (kmTo[land] - kmTo[launch])
        if (price >= best.price || outKm + backKm > rangeKm || backKm === 0) continue
        const takeOff = depart[launch] + launchHours
        const truckArrives = arrive[land] + launchHours
        const back = this.returnTime(order, takeOff, outKm, backKm)
        if (!this.mayLand(order, takeOff, back, truckArrives, outKm, backKm)) continue
        if (instance.hasZones && (instance.blocked(stops[launch], order) || instance.blocked(stops[land], order))) continue
        const wait = Math.max(0, back - truckArrives - instance.service[stops[land]])
        this.offer(Kind.Flight, launch, land, price, launchHours + wait + instance.recoverHours)
      }
    }
  }

  /** When the drone reaches its landing stop; never, if it misses the window. */
  private returnTime(flown: number, takeOff: number, outKm: number, backKm: number): number {
    const { instance } = this
    const atDoor = takeOff + outKm * instance.droneHoursPerKm
    if (atDoor > instance.closes[flown] + SLACK) return Infinity
    return Math.max(atDoor, instance.opens[flown]) + instance.dropHours + backKm * instance.droneHoursPerKm
  }

  /** Rules 4 and 5. */
  private mayLand(flown: number, takeOff: number, back: number, truckArrives: number, outKm: number, backKm: number): boolean {
    const { drone, kg } = this.instance
    if (truckArrives > back + SLACK && !drone.hover) return false
    return Math.max(back, truckArrives) - takeOff <= enduranceHours(drone, kg[flown], outKm, backKm) + SLACK
  }

  /** `price` leaves out the time, and `delay` is how much later the pair would be if it never waited. */
  private offer(kind: Kind, leg: number, land: number, price: number, delay: number): void {
    const { instance, aim, best, route } = this
    const time = route.time + (delay > 0 ? Math.max(0, delay - route.waiting) : delay)
    price += penalty(aim, time) - penalty(aim, route.time)
    if (price >= best.price || time > instance.maxHours + SLACK) return
    if (route.length > 0 && this.random.next() < this.blinkRate) return
    if (instance.hasWindows) {
      this.trial.set(kind, this.pair, leg, land)
      price = this.priceOfTrial() + (kind === Kind.Flight ? this.flightToll : 0)
      if (price >= best.price) return
    }
    best.set(kind, this.pair, leg, land)
    best.price = price
  }

  private priceOfTrial(): number {
    const { aim, copy, route } = this
    copy.copy(route)
    this.trial.applyTo(copy, this.order)
    return copy.fault === LEGAL ? valueOfRoute(aim, copy) - valueOfRoute(aim, route) : Infinity
  }
}
