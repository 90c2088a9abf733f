import { unset } from '../common'
import { addRoundTrip, link, linkReload, removeRoundTrip, setOver, unlink } from './activities'
import { Activity } from './route'
import { VehicleType } from './vehicle-type'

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
  /** The leg that a stop splits, or the activity from which a flight launches. */
  leg: Activity = unset<Activity>()
  /** The activity at which a new flight lands. */
  land: Activity = unset<Activity>()
  /** Of a new route. */
  type: VehicleType = unset<VehicleType>()
  price: f64 = Infinity
  /** The part of the price that only steers the choice. */
  surcharge: f64 = 0

  /** Set by `apply`: only what lies between these has changed, and the drone is aboard at the end of both. */
  first: Activity = unset<Activity>()
  last: Activity = unset<Activity>()
  /** The order that was flown from `first` before. */
  flown: Activity | null = null
  private reload: Activity = unset<Activity>()

  set(kind: Kind, leg: Activity, land: Activity): void {
    this.kind = kind
    this.leg = leg
    this.land = land
  }

  /** Nearly always tells this insertion from the order's others. */
  get key(): i32 {
    return (this.land.id * 40507 + this.leg.id) * 8 + this.kind
  }

  /** Changes the links alone, and leaves the figures to the evaluator. */
  apply(order: Activity): void {
    const kind = this.kind
    const leg = this.leg
    const flown = (this.flown = kind === Kind.RoundTrip ? leg.previous.over : leg.over)
    if (kind === Kind.RoundTrip) {
      this.first = flown ? flown.launch : leg.previous
      this.last = leg
      return addRoundTrip(order, leg)
    }
    this.first = flown ? flown.launch : leg
    this.last = kind === Kind.Flight ? this.land : flown ? flown.land : leg.next
    if (kind === Kind.Flight) return setOver(order, leg, this.last)
    link(order, leg)
    if (kind === Kind.LandingStop) setOver(null, order, this.last)
    else if (kind === Kind.LaunchStop) setOver(null, this.first, order)
    else if (kind === Kind.NewTrip) {
      this.reload = linkReload(leg.isDepot ? order : leg)
      this.reload.moveTo(leg.trip)
      this.reload.tripReady = leg.isDepot ? leg.tripReady : order.ready
    }
  }

  revert(order: Activity): void {
    const kind = this.kind
    if (kind === Kind.RoundTrip) return removeRoundTrip(order, this.leg)
    if (kind === Kind.NewTrip) unlink(this.reload)
    if (kind !== Kind.Flight) unlink(order)
    if (kind !== Kind.Stop) setOver(this.flown, this.first, this.last)
  }
}
