import { reclaim } from './activities'
import { measureCapacities } from './capacities'
import { Activity, Route } from './route'

/** The bytes of an activity that a step may change, rounded up to whole vectors, and where they begin. */
const SIZE: usize = (offsetof<Activity>() - offsetof<Activity>('next') + 15) & ~15
const OFFSET: usize = offsetof<Activity>() - SIZE

/** A copy of a route's activities. Most steps are rolled back, and copying is far quicker than evaluating again. */
export class Backup {
  private activities: StaticArray<Activity> = new StaticArray<Activity>(0)
  private count: i32 = 0
  private bytes: StaticArray<u8> = new StaticArray<u8>(0)

  /** The route must have been evaluated as it stands. */
  save(route: Route): void {
    route.committed.copy(route)
    const room = route.length + route.flights + 2
    if (room > this.activities.length) {
      this.activities = new StaticArray<Activity>(2 * room)
      this.bytes = new StaticArray<u8>(2 * room * i32(SIZE))
    }
    this.list(route)
    for (let i = 0; i < this.count; i++) copy(this.saved(i), this.live(i))
  }

  /** The route must be empty, and none of the saved activities on another. */
  restore(route: Route): void {
    route.copy(route.committed)
    if (route.length === 0) return
    for (let i = 0; i < this.count; i++) copy(this.live(i), this.saved(i))
    for (let trip = route.start; trip !== route.end; trip = trip.tripEnd) {
      if (trip !== route.start) reclaim(trip)
      trip.moveTo(route.type.depot)
      measureCapacities(trip, route.type)
    }
    route.end.moveTo(route.type.finish)
  }

  /** Each leg's flown order is written down, but counted only where it is new, which spares a branch. */
  private list(route: Route): void {
    const activities = this.activities
    let count = 0
    let before: Activity | null = null
    for (let at = route.start; at !== route.end; before = at.over, at = at.next) {
      activities[count] = changetype<Activity>(at.over)
      count += i32(at.over !== null) & i32(at.over !== before)
      for (let order: Activity | null = at; order; order = order.roundTrip) activities[count++] = order
    }
    activities[count] = route.end
    this.count = count + 1
  }

  private live(index: i32): usize {
    return changetype<usize>(this.activities[index]) + OFFSET
  }

  private saved(index: i32): usize {
    return changetype<usize>(this.bytes) + usize(index) * SIZE
  }
}

/** The built-in `memory.copy` calls out of the module, which takes longer than so small a copy. */
function copy(to: usize, from: usize): void {
  for (let at: usize = 0; at < SIZE; at += 16) v128.store(to + at, v128.load(from + at))
}
