import { List } from '../common'
import { reclaim } from './activities'
import { measureCapacities } from './capacities'
import { Activity, Route } from './route'

/** The bytes of an activity that a step may change, rounded up to whole vectors, and where they begin. */
const SIZE: usize = (offsetof<Activity>() - offsetof<Activity>('next') + 15) & ~15
const OFFSET: usize = offsetof<Activity>() - SIZE

/** A copy of a route's activities. Most steps are rolled back, and copying is far quicker than evaluating again. */
export class Backup {
  private activities: List<Activity> = new List<Activity>()
  private bytes: StaticArray<u8> = new StaticArray<u8>(0)

  /** The route must have been evaluated as it stands. */
  save(route: Route): void {
    route.committed.copy(route)
    this.list(route)
    const size = this.activities.length * i32(SIZE)
    if (size > this.bytes.length) this.bytes = new StaticArray<u8>(2 * size)
    for (let i = 0; i < this.activities.length; i++) copy(this.saved(i), this.live(i))
  }

  /** The route must be empty, and none of the saved activities on another. */
  restore(route: Route): void {
    route.copy(route.committed)
    if (route.length === 0) return
    for (let i = 0; i < this.activities.length; i++) copy(this.live(i), this.saved(i))
    for (let trip = route.start; trip !== route.end; trip = trip.tripEnd) {
      if (trip !== route.start) reclaim(trip)
      trip.moveTo(route.type.depot)
      measureCapacities(trip, route.type)
    }
    route.end.moveTo(route.type.finish)
  }

  private list(route: Route): void {
    const activities = this.activities
    activities.length = 0
    for (let at = route.start; at !== route.end; at = at.next) {
      const flown = at.over
      if (flown && flown.launch === at) activities.push(flown)
      for (let order: Activity | null = at; order; order = order.roundTrip) activities.push(order)
    }
    activities.push(route.end)
  }

  private live(index: i32): usize {
    return changetype<usize>(this.activities.at(index)) + OFFSET
  }

  private saved(index: i32): usize {
    return changetype<usize>(this.bytes) + usize(index) * SIZE
  }
}

/** The built-in `memory.copy` calls out of the module, which takes longer than so small a copy. */
function copy(to: usize, from: usize): void {
  for (let at: usize = 0; at < SIZE; at += 16) v128.store(to + at, v128.load(from + at))
}
