import { unset } from '../common'
import { hasFlights, hasRoundTrips } from '../features'
import { Node } from './nodes'
import { VehicleType, types } from './vehicle-type'

let activitiesMade = 0

/**
 * A link of a route: its start, a stop, a reload or its end. Each order has one activity for good, which is flown
 * when it is no stop.
 *
 * A leg is named by the activity that it leaves from, and a trip by the start or reload that it leaves from. A flight
 * is a run of legs with one order over them, so flights cannot overlap. A round trip is over no leg, and hangs from
 * its stop.
 */
export class Activity extends Node {
  /** Differs from every other activity's. An order's is its index. */
  id: i32 = activitiesMade++
  isDepot: bool = false
  /** Whether some vehicle's drone may carry the order. */
  mayFly: bool = false
  /** The orders at a door form a ring. */
  nextAtDoor: Activity = unset<Activity>()
  /** For whoever sorts activities, or lists them with none twice. */
  key: f64 = 0
  stamp: i64 = 0
  tripStamp: i64 = 0

  // A step changes the fields from `next` on, and `Backup` saves them.

  next: Activity = unset<Activity>()
  previous: Activity = unset<Activity>()
  private storedOver: Activity | null = null
  private storedRoundTrip: Activity | null = null

  // The evaluator writes the rest.

  isRouted: bool = false
  route: Route = unset<Route>()
  /** From 1 after the route's start. It is 0 for an order that is no stop. */
  position: i32 = 0
  trip: Activity = unset<Activity>()
  /** From the route's start. */
  kmTo: f64 = 0
  /** Of a leg: the parcels and drone aboard, less the trip's `tripKg`. */
  aboardKg: f64 = 0

  // The summary of the route up to the end of this activity, before any launch from it, were the pair to leave as
  // early as it may. `pair-clock.ts` explains the three figures.
  clock: f64 = 0
  busy: f64 = 0
  latestStart: f64 = Infinity
  busyOnArrival: f64 = 0
  /** The summary of the rest of the route: any later `clock` misses a window or the shift's end. */
  latest: f64 = Infinity
  /** The same by the windows since the previous activity alone. */
  ownLatest: f64 = 0

  // Of a flown order.
  launch: Activity = unset<Activity>()
  land: Activity = unset<Activity>()
  /** How long the truck would wait for the drone, were there no windows. */
  waitForDrone: f64 = 0

  // Of a trip.
  /** What is loaded for it, how much more could be, and when all of that is ready. */
  tripKg: f64 = 0
  tripRoomKg: f64 = 0
  tripReady: f64 = 0
  /** The reload or end at which it is over. */
  tripEnd: Activity = unset<Activity>()

  constructor(index: i32) {
    super(index)
    this.next = this.previous = this.nextAtDoor = this.trip = this.tripEnd = this
  }

  // On a day without flights or round trips these are null for good, so the code that handles them is compiled away.

  /** The order that the drone is flying while the truck drives this leg. */
  get over(): Activity | null {
    return hasFlights ? this.storedOver : null
  }

  set over(order: Activity | null) {
    this.storedOver = order
  }

  /** Of a stop, its first round trip; of an order on a round trip, the next from the same stop. */
  get roundTrip(): Activity | null {
    return hasRoundTrips ? this.storedRoundTrip : null
  }

  set roundTrip(order: Activity | null) {
    this.storedRoundTrip = order
  }
}

/** A start, a reload or an end. The evaluator moves it to its vehicle's place. */
export function createDepot(): Activity {
  const depot = new Activity(0)
  depot.isDepot = true
  return depot
}

/** What the evaluator finds out about a route as a whole. */
export class RouteFigures {
  type: VehicleType = types[0]
  /** Its stops and reloads. */
  length: i32 = 0
  flights: i32 = 0
  truckKm: f64 = 0
  droneKm: f64 = 0
  /** Each truck km times the parcels and the drone aboard for it. */
  kgKm: f64 = 0
  departure: f64 = 0
  /** The break comes before this activity's service, or after it. At a reload it comes before the loading. */
  breakAt: Activity | null = null
  isBreakAfter: bool = false
  energy: f64 = 0
  cost: f64 = 0
  time: f64 = 0
  /** An order or a reload whose removal helps the route to keep the rules, if it breaks one. */
  fault: Activity | null = null

  copy(other: RouteFigures): void {
    memory.copy(changetype<usize>(this), changetype<usize>(other), offsetof<RouteFigures>())
  }
}

/** The route of one pair while the search works on it. Its activities run from `start` to `end`. */
export class Route extends RouteFigures {
  start: Activity = createDepot()
  end: Activity = createDepot()
  /** Whether it counts against its type's pairs. */
  isOpen: bool = false
  /** Whether the present step has changed it. */
  isEdited: bool = false
  /** As it was last committed, with its scalarised value and a number that changes at every commit. */
  committed: RouteFigures = new RouteFigures()
  committedValue: f64 = 0
  revision: i32 = 0

  constructor(public index: i32) {
    super()
    this.start.next = this.end
    this.end.previous = this.start
    this.start.route = this.end.route = this
  }
}
