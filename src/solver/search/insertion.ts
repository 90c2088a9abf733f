import { ABOARD } from './draft'
import type { WorkingRoute } from './route'
import { beginRetiming, endRetiming, timeRoute } from './timing'

export enum Kind {
  /** A stop. A flight over its leg keeps both its ends. */
  Stop,
  /** A stop at which the flight over its leg now lands. */
  LandingStop,
  /** A stop from which the flight over its leg now launches. */
  LaunchStop,
  Flight
}

/** One way to put an order on a route, with the change in the aim's value. */
export class Insertion {
  kind = Kind.Stop
  pair = 0
  /** The leg that a stop splits, or the position from which a flight launches. */
  leg = 0
  /** The position at which a new flight lands. */
  land = 0
  price = Infinity

  set(kind: Kind, pair: number, leg: number, land: number): void {
    this.kind = kind
    this.pair = pair
    this.leg = leg
    this.land = land
  }

  /** On a day with no windows, this leaves the route's `energy` and `cost` for `timeRoute` to renew. */
  applyTo(route: WorkingRoute, order: number): void {
    const { kind, leg } = this
    const isUnderFlight = route.over[leg] !== ABOARD
    const first = isUnderFlight ? route.launchOf(leg) : leg
    const last = kind === Kind.Flight ? this.land : 1 + (isUnderFlight ? route.landOf(leg) : leg + 1)
    beginRetiming(route, first)
    if (kind === Kind.Flight) route.setOver(order, leg, last)
    else route.insertStop(order, leg)
    if (kind === Kind.LandingStop) route.setOver(ABOARD, leg + 1, last)
    if (kind === Kind.LaunchStop) route.setOver(ABOARD, first, leg + 1)
    if (route.instance.hasWindows) timeRoute(route)
    else endRetiming(route, first, last, order)
  }
}
