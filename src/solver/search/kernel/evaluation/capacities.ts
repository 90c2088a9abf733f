import { SLACK, greater } from '../common'
import { hasPickups, hasVolumes } from '../features'
import { mostActivities } from './activities'
import { Activity } from './route'
import { VehicleType } from './vehicle-type'

/** The load in one unit, which must fit at the depot and on every leg. */
class Capacity {
  /** By the leg's `id`: the greatest load from the trip's start up to it, and from it on. */
  private peakBefore: StaticArray<f64> = new StaticArray<f64>(mostActivities)
  private peakAfter: StaticArray<f64> = new StaticArray<f64>(mostActivities)

  constructor(private isVolume: bool) {}

  /** A delivery rides on the legs before its place, and a pickup on those after it. */
  hasRoom(order: Activity, leg: Activity, limit: f64): bool {
    return (order.isPickup ? this.peakAfter : this.peakBefore)[leg.id] + this.sizeOf(order) <= limit + SLACK
  }

  /** Returns any stop at which the load is too great. */
  measure(trip: Activity, limit: f64): Activity | null {
    const peakAfter = this.peakAfter
    const end = trip.tripEnd
    let loaded: f64 = 0
    let collected: f64 = 0
    for (let at = trip; at !== end; at = at.next) {
      for (let order: Activity | null = at; order; order = order.roundTrip)
        if (order.isPickup) collected += this.sizeOf(order)
        else loaded += this.sizeOf(order)
      const flown = at.over
      if (flown && flown.launch === at) loaded += this.sizeOf(flown)
      peakAfter[at.id] = collected - loaded
    }

    let peak = loaded
    let fault: Activity | null = loaded > limit + SLACK ? end.previous : null
    for (let at = trip; at !== end; at = at.next) {
      peakAfter[at.id] += loaded
      peak = greater(peak, peakAfter[at.id])
      this.peakBefore[at.id] = peak
      if (peak > limit + SLACK && !fault) fault = at
    }
    for (let at = end.previous; at !== trip; at = at.previous)
      peakAfter[at.previous.id] = greater(peakAfter[at.previous.id], peakAfter[at.id])
    return fault
  }

  private sizeOf(order: Activity): f64 {
    return this.isVolume ? order.volume : order.kg
  }
}

// With no pickups, the weight loaded at the depot settles whether the weight fits.
const byWeight = new Capacity(false)
const byVolume = new Capacity(true)

/** Returns any stop at which the trip's load is too great. */
export function measureCapacities(trip: Activity, type: VehicleType): Activity | null {
  const tooHeavy = hasPickups ? byWeight.measure(trip, type.capacityKg) : null
  const tooBulky = hasVolumes ? byVolume.measure(trip, type.capacityVolume) : null
  return tooHeavy || tooBulky
}

/** Whether the order fits if it joins the trip on this leg. The shortlist has checked the weight at the depot. */
export function hasRoom(order: Activity, leg: Activity, type: VehicleType): bool {
  if (hasPickups && !byWeight.hasRoom(order, leg, type.capacityKg)) return false
  return !hasVolumes || byVolume.hasRoom(order, leg, type.capacityVolume)
}
