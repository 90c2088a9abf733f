import type { Random } from '../../model/random'
import { penalty, valueOfRoute, type Aim } from './aim'
import { ABOARD } from './draft'
import { Insertion, Kind } from './insertion'
import { SLACK, type Instance } from './instance'
import { LEGAL, WorkingRoute } from './route'

/** The most legs that a new flight passes over. Stops inserted later may add to them. */
const [SPAN, HURRIED_SPAN] = [2, 6]

/** `Math.max` is slower, for the care that it takes over NaN and -0. */
const max = (a: number, b: number): number => (a > b ? a : b)

/**
 * Finds an order's cheapest insertion, pricing each place in constant time from the route's cached figures.
 * Those prices are exact unless the day has windows; then a place that would win is tried on a copy first.
 */
export class Pricer {
  readonly best = new Insertion()
  aim: Aim = { perCost: 0, perEnergy: 0, capHours: 0, perHourOver: 0 }
  /** The chance of passing over a place that would win, which makes the search less greedy. */
  blinkRate = 0

  private order = 0
  private pair = 0
  private route: WorkingRoute
  private readonly trial = new Insertion()
  private readonly copy: WorkingRoute
  /** By leg of the route being scanned. */
  private readonly drivingPrice: Float64Array

  constructor(
    private readonly instance: Instance,
    private readonly random: Random
  ) {
    this.route = this.copy = new WorkingRoute(instance)
    this.drivingPrice = new Float64Array(instance.size)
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

  /** Prices every leg by its km alone, and then times the few that could still win, the cheapest first. */
  private scanStops(): void {
    const { instance, order, best, drivingPrice } = this
    const { stops, kmTo, tareKg, loadKg, length } = this.route
    const { perCost, perEnergy } = this.aim
    const { onRoads, isTabled, kmTable } = instance
    const row = order * instance.size
    const perKm = perCost * instance.truck.costPerKm + perEnergy * loadKg
    const perKmCarried = perEnergy * instance.kg[order]
    const opening = length === 0 ? perCost * instance.baseCost : 0
    let kmOut = instance.km(order, stops[0])
    let cheapest = 0
    let least = Infinity
    for (let leg = 0; leg <= length; leg++) {
      // Estimates are symmetric, so the way out to a stop is also the way in from it.
      const kmToOrder = kmTo[leg] + (onRoads ? instance.km(stops[leg], order) : kmOut)
      kmOut = isTabled ? kmTable[row + stops[leg + 1]] : instance.km(order, stops[leg + 1])
      const detour = kmToOrder + kmOut - kmTo[leg + 1]
      const price = opening + detour * (perKm + perEnergy * tareKg[leg]) + perKmCarried * kmToOrder
      drivingPrice[leg] = price
      if (price < least) {
        least = price
        cheapest = leg
      }
    }
    if (least >= best.price) return
    this.timeStop(cheapest)
    for (let leg = 0; leg <= length; leg++)
      if (drivingPrice[leg] < best.price && leg !== cheapest) this.timeStop(leg)
  }

  /** A flight over the leg may pass over the new stop, land at it, or launch from it. */
  private timeStop(leg: number): void {
    const { instance, order, route, aim } = this
    const { stops, kmTo, arrive, depart } = route
    const kmIn = instance.km(stops[leg], order)
    const kmOut = instance.km(order, stops[leg + 1])
    const price = this.drivingPrice[leg]
    const arrives = depart[leg] + instance.hours(stops[leg], order, kmIn)
    const served = max(arrives, instance.opens[order]) + instance.service[order]
    const reachesNext = served + instance.hours(order, stops[leg + 1], kmOut)
    if (
      instance.hasWindows &&
      (arrives > instance.closes[order] + SLACK || reachesNext > route.latest[leg + 1] + SLACK)
    )
      return
    const delay = reachesNext - arrive[leg + 1]
    const flown = route.over[leg]
    if (flown === ABOARD) {
      const total = price + this.priceOfDelay(delay)
      if (total < this.best.price) this.offer(Kind.Stop, leg, 0, total)
      return
    }

    const land = route.landOf(leg)
    const landService = instance.service[stops[land]]
    const truckArrives = arrive[land] + delay
    const truckReady = truckArrives + landService
    if (price + this.priceOfDelay(truckReady - depart[land]) >= this.best.price) return
    const launch = route.launchOf(leg)
    const outKm = instance.airKm(flown, stops[launch])
    const backKm = instance.airKm(flown, stops[land])
    const newKm = instance.airKm(order, flown)
    const wasReady = max(arrive[land] + landService, this.returnTime(flown, depart[launch], outKm, backKm))
    const mayAnchor = newKm > 0 && !(instance.hasZones && instance.blocked(order, flown))

    for (let kind = Kind.Stop; kind <= (mayAnchor ? Kind.LaunchStop : Kind.Stop); kind++) {
      const lands = kind === Kind.LandingStop
      const launches = kind === Kind.LaunchStop
      const takeOff = launches ? served : depart[launch]
      const newOutKm = launches ? newKm : outKm
      const newBackKm = lands ? newKm : backKm
      const back = this.returnTime(flown, takeOff, newOutKm, newBackKm)
      if (!this.mayLand(flown, takeOff, back, lands ? arrives : truckArrives, newOutKm, newBackKm)) continue

      let carried = 0
      if (lands) carried = instance.drone.emptyKg * (kmOut + kmTo[land] - kmTo[leg + 1])
      if (launches)
        carried = (instance.drone.emptyKg + instance.kg[flown]) * (kmIn + kmTo[leg] - kmTo[launch])
      const flownCost = instance.drone.costPerKm * (newOutKm + newBackKm - outKm - backKm)
      const ready = lands ? truckReady + max(0, back - served) : max(truckReady, back)
      const total =
        price + aim.perCost * flownCost + aim.perEnergy * carried + this.priceOfDelay(ready - wasReady)
      if (total < this.best.price) this.offer(kind, leg, 0, total)
    }
  }

  private scanFlights(): void {
    const { instance, order, best } = this
    const { stops, over, kmTo, arrive, depart, length } = this.route
    const { perCost, perEnergy } = this.aim
    const { drone, launchHours, enduranceH } = instance
    const perKm = perCost * drone.costPerKm
    const perKmUnloaded = perEnergy * drone.emptyKg
    // Passing over more stops shortens the truck's wait, which matters only to a route that is short of time.
    const span = this.route.time + enduranceH / 2 > this.aim.capHours ? HURRIED_SPAN : SPAN
    const rangeKm = enduranceH * drone.speedKmh
    for (let launch = 1; launch < length; launch++) {
      if (over[launch] !== ABOARD) continue
      const outKm = instance.airKm(order, stops[launch])
      // A flight to a door at which the truck stops would be a second visit.
      if (outKm > rangeKm || outKm === 0) continue
      const outPrice = perKm * outKm + perEnergy * instance.kg[order] * kmTo[launch]
      const takeOff = depart[launch] + launchHours
      const last = Math.min(length, launch + span)
      for (let land = launch + 1; land <= last && over[land - 1] === ABOARD; land++) {
        const truckArrives = arrive[land] + launchHours
        if (truckArrives - takeOff > enduranceH + SLACK) break
        const backKm = instance.airKm(order, stops[land])
        const price = outPrice + perKm * backKm - perKmUnloaded * (kmTo[land] - kmTo[launch])
        if (price >= best.price || outKm + backKm > rangeKm || backKm === 0) continue
        const back = this.returnTime(order, takeOff, outKm, backKm)
        if (!this.mayLand(order, takeOff, back, truckArrives, outKm, backKm)) continue
        const wait = max(0, back - truckArrives - instance.service[stops[land]])
        const total = price + this.priceOfDelay(launchHours + wait + instance.recoverHours)
        if (total >= best.price) continue
        if (
          instance.hasZones &&
          (instance.blocked(stops[launch], order) || instance.blocked(stops[land], order))
        )
          continue
        this.offer(Kind.Flight, launch, land, total)
      }
    }
  }

  /** When the drone reaches its landing stop; never, if it misses the window. */
  private returnTime(flown: number, takeOff: number, outKm: number, backKm: number): number {
    const { instance } = this
    const atDoor = takeOff + outKm * instance.droneHoursPerKm
    if (atDoor > instance.closes[flown] + SLACK) return Infinity
    return max(atDoor, instance.opens[flown]) + instance.dropHours + backKm * instance.droneHoursPerKm
  }

  /** Rules 4 and 5. */
  private mayLand(
    flown: number,
    takeOff: number,
    back: number,
    truckArrives: number,
    outKm: number,
    backKm: number
  ): boolean {
    const { instance } = this
    if (truckArrives > back + SLACK && !instance.drone.hover) return false
    return instance.endures(flown, max(back, truckArrives) - takeOff, outKm, backKm)
  }

  /** Waiting for windows may use up the delay, so with windows this is the least that it could cost. */
  private priceOfDelay(delay: number): number {
    const { aim, route } = this
    const time = route.time + (delay > 0 ? max(0, delay - route.waiting) : delay)
    return time > this.instance.maxHours + SLACK ? Infinity : penalty(aim, time) - penalty(aim, route.time)
  }

  /** Takes a place that is cheaper than the best so far. */
  private offer(kind: Kind, leg: number, land: number, price: number): void {
    const { instance, best, route } = this
    if (route.length > 0 && this.random.next() < this.blinkRate) return
    if (instance.hasWindows) {
      this.trial.set(kind, this.pair, leg, land)
      price = this.priceOfTrial()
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
