import { NONE } from '../common'
import {
  addRoundTrip,
  isDepot,
  landAt,
  launchAt,
  link,
  linkReload,
  next,
  nodeOf,
  over,
  previous
} from './activities'
import { removeRoundTrip, setOver, tripOf, tripReady, unlink } from './activities'
import { ready } from './orders'

export const enum Kind {
  /** A stop. A flight over its leg keeps both its ends. */
  Stop,
  /** A stop at which the flight over its leg now lands. */
  LandingStop,
  /** A stop from which the flight over its leg now launches. */
  LaunchStop,
  Flight,
  RoundTrip,
  /** A stop that is a trip of its own, before the route's first trip or after the trip that ends with its leg. */
  NewTrip,
  NewRoute
}

/** One way to put an order on a route, with the change in the scalarised value. */
export class Insertion {
  kind: Kind = Kind.Stop
  /** The leg that a stop splits, or the activity from which a flight launches. For a new route, the type's index. */
  leg: i32 = 0
  /** The activity at which a new flight lands. */
  land: i32 = 0
  price: f64 = Infinity
  /** The part of the price that only steers the choice. */
  surcharge: f64 = 0

  /** Set by `apply`: only what lies between these has changed, and the drone is aboard at the end of both. */
  first: i32 = 0
  last: i32 = 0
  /** The order that was flown from `first` before. */
  flown: i32 = NONE
  private reload: i32 = NONE

  set(kind: Kind, leg: i32, land: i32): void {
    this.kind = kind
    this.leg = leg
    this.land = land
  }

  /** Nearly always tells this insertion from the order's others. */
  get key(): i32 {
    return (this.land * 40507 + this.leg) * 8 + this.kind
  }

  /** Changes the links alone, and leaves the figures to the evaluator. */
  apply(order: i32): void {
    const kind = this.kind
    const leg = this.leg
    const flown = (this.flown = kind === Kind.RoundTrip ? over[previous[leg]] : over[leg])
    if (kind === Kind.RoundTrip) {
      this.first = flown === NONE ? previous[leg] : launchAt[flown]
      this.last = leg
      return addRoundTrip(order, leg)
    }
    this.first = flown === NONE ? leg : launchAt[flown]
    this.last = kind === Kind.Flight ? this.land : flown === NONE ? next[leg] : landAt[flown]
    if (kind === Kind.Flight) return setOver(order, leg, this.last)
    link(order, leg)
    if (kind === Kind.LandingStop) setOver(NONE, order, this.last)
    else if (kind === Kind.LaunchStop) setOver(NONE, this.first, order)
    else if (kind === Kind.NewTrip) {
      this.reload = linkReload(isDepot(leg) ? order : leg)
      nodeOf[this.reload] = nodeOf[tripOf[leg]]
      tripReady[this.reload] = isDepot(leg) ? tripReady[leg] : ready[order]
    }
  }

  revert(order: i32): void {
    const kind = this.kind
    if (kind === Kind.RoundTrip) return removeRoundTrip(order, this.leg)
    if (kind === Kind.NewTrip) unlink(this.reload)
    if (kind !== Kind.Flight) unlink(order)
    if (kind !== Kind.Stop) setOver(this.flown, this.first, this.last)
  }
}
