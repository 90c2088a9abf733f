import type { Random } from '../../model/random'
import { penalty, valueOfRoute, type Aim } from './aim'
import { ABOARD } from './draft'
import { Insertion, Kind } from './insertion'
import { SLACK, type Instance } from './instance'
import { LEGAL, WorkingRoute } from './route'
import type { Shortlist } from './shortlist'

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
  /** By place on the shortlist. */
  private readonly drivingPrice: Float64Array

  constructor(
    private readonly instance: Instance,
    private readonly routes: readonly WorkingRoute[],
    private readonly random: Random
  ) {
    this.route = this.copy = new WorkingRoute(instance)
    this.drivingPrice = new Float64Array(2 * instance.size)
  }

  begin(order: number): void {
    this.order = order
    this.best.price = Infinity
  }

  /**
   * Lets `best` be a stop on any of the legs, whose trucks must have room. All are priced by their km alone,
   * and then the few that could still win are timed, the cheapest first.
   */
  priceStops({ pairs, legs, count }: Shortlist): void {
    const { instance, routes, order, best, drivingPrice } = this
    const { perCost, perEnergy } = this.aim
    const perKm = perCost * instance.truck.costPerKm
    const perKmCarried = perEnergy * instance.kg[order]
    let cheapest = 0
    let least = Infinity
    for (let i = 0; i < count; i++) {
      const { stops, kmTo, tareKg, loadKg, length } = routes[pairs[i]]
      const leg = legs[i]
      const kmToOrder = kmTo[leg] + instance.km(stops[leg], order)
      const detour = kmToOrder + instance.km(order, stops[leg + 1]) - kmTo[leg + 1]
      let price = detour * (perKm + perEnergy * (tareKg[leg] + loadKg)) + perKmCarried * kmToOrder
      if (length === 0) price += perCost * instance.baseCost
      drivingPrice[i] = price
      if (price < least) {
        least = price
        cheapest = i
      }
    }
    if (least >= best.price) return
    this.timeStop(pairs[cheapest], legs[cheapest], cheapest)
    for (let i = 0; i < count; i++)
      if (drivingPrice[i] < best.price && i !== cheapest) this.timeStop(pairs[i], legs[i], i)
  }

  /** A flight over the leg may pass over the new stop, land at it, or launch from it. */
  private timeStop(pair: number, leg: number, listed: number): void {
    const { instance, order, aim } = this
    const route = this.turnTo(pair)
    const { stops, kmTo, arrive, depart } = route
    const kmIn = instance.km(stops[leg], order)
    const kmOut = instance.km(order, stops[leg + 1])
    const price = this.drivingPrice[listed]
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
    const wasReady = max(
      arrive[land] + landService,
      instance.returnTime(flown, depart[launch], outKm, backKm)
    )
    const mayAnchor = newKm > 0 && !(instance.hasZones && instance.blocked(order, flown))

    for (let kind = Kind.Stop; kind <= (mayAnchor ? Kind.LaunchStop : Kind.Stop); kind++) {
      const lands = kind === Kind.LandingStop
      const launches = kind === Kind.LaunchStop
      const takeOff = launches ? served : depart[launch]
      const newOutKm = launches ? newKm : outKm
      const newBackKm = lands ? newKm : backKm
      const back = instance.returnTime(flown, takeOff, newOutKm, newBackKm)
      if (!instance.mayLand(flown, takeOff, back, lands ? arrives : truckArrives, newOutKm, newBackKm))
        continue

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

  /** Lets `best` be a flight launched at the start of any of the legs. */
  priceFlights({ pairs, legs, count }: Shortlist): void {
    for (let i = 0; i < count; i++)
      if (legs[i] > 0 && this.routes[pairs[i]].over[legs[i]] === ABOARD)
        this.priceFlightsFrom(pairs[i], legs[i])
  }

  private priceFlightsFrom(pair: number, launch: number): void {
    const { instance, order, best, aim } = this
    const { stops, over, kmTo, arrive, depart, length, time } = this.turnTo(pair)
    const { drone, launchHours, enduranceH } = instance
    const perKm = aim.perCost * drone.costPerKm
    const outKm = instance.airKm(order, stops[launch])
    // A flight to a door at which the truck stops would be a second visit.
    if (outKm > enduranceH * drone.speedKmh || outKm === 0) return
    const outPrice = perKm * outKm + aim.perEnergy * instance.kg[order] * kmTo[launch]
    const takeOff = depart[launch] + launchHours
    // Passing over more stops shortens the truck's wait, which matters only to a route that is short of time.
    const last = Math.min(length, launch + (time + enduranceH / 2 > aim.capHours ? HURRIED_SPAN : SPAN))
    for (let land = launch + 1; land <= last && over[land - 1] === ABOARD; land++) {
      const backKm = instance.airKm(order, stops[land])
      const price = outPrice + perKm * backKm - aim.perEnergy * drone.emptyKg * (kmTo[land] - kmTo[launch])
      if (price >= best.price || backKm === 0) continue
      const truckArrives = arrive[land] + launchHours
      const back = instance.returnTime(order, takeOff, outKm, backKm)
      if (!instance.mayLand(order, takeOff, back, truckArrives, outKm, backKm)) {
        if (truckArrives > back) return
        continue
      }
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

  private turnTo(pair: number): WorkingRoute {
    this.pair = pair
    return (this.route = this.routes[pair])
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
