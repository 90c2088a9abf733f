import { greater } from '../common'
import { Activity } from '../evaluation/route'
import { addedPenalty } from '../evaluation/scalarisation'
import { hasWindows } from '../features'
import { deliveredKg, kmBetween, legKm, pricePerKm, reachesInTime } from './estimates'
import { swapTails } from './relinking'

// Two routes exchange strings of stops, with the flights within them (Taillard et al., Transportation Science 31,
// 1997). Unlike an exchange of tails, this can leave two full trucks as full as they were.

const LONGEST_STRING = 10

/** By the length of each route's string: when the other route's truck would leave its last stop. */
const leavesTaken = new StaticArray<f64>(LONGEST_STRING + 1)
const leavesGiven = new StaticArray<f64>(LONGEST_STRING + 1)

/**
 * The route of `a` takes a string that follows `b`, and gives for it a string that follows `a`, which may be empty.
 * The lengths with the least estimate are chosen, if that is within `allowance`.
 */
export function tryCrossExchange(a: Activity, b: Activity, allowance: f64): bool {
  const one = a.route
  const other = b.route
  const perKm = pricePerKm(one)
  const kmToTaken = kmBetween(a, b.next)
  const mostTaken = followString(a, kmToTaken, b.next, leavesTaken)
  if (mostTaken === 0) return false
  const kmToGiven = kmBetween(b, a.next)
  // An exchange that pays mostly does so where its strings begin, and trying every pair of lengths is slow.
  const beginsWell = (kmToTaken + kmToGiven - legKm(a) - legKm(b)) * perKm <= allowance
  const mostGiven = beginsWell ? followString(b, kmToGiven, a.next, leavesGiven) : 0

  let endOfTaken: Activity | null = null
  let endOfGiven = b
  for (let taken = 1, lastB = b.next; taken <= mostTaken; taken++, lastB = lastB.next)
    for (let given = 0, lastA = a; given <= mostGiven; given++, lastA = lastA.next) {
      const gainedKg = deliveredKg(lastB) - deliveredKg(b) - deliveredKg(lastA) + deliveredKg(a)
      if (-gainedKg > b.trip.tripRoomKg) break
      if (gainedKg > a.trip.tripRoomKg) continue

      const beforeRest = given === 0 ? b : lastA
      const kmFromTaken = kmBetween(lastB, lastA.next)
      const kmFromGiven = kmBetween(beforeRest, lastB.next)
      const kmAdded = kmToTaken + kmFromTaken + kmFromGiven + (given === 0 ? 0 : kmToGiven - legKm(lastA))
      const km = kmAdded - legKm(a) - legKm(b) - legKm(lastB)
      if (km * perKm > allowance) continue
      if (hasWindows && !reachesInTime(leavesTaken[taken], kmFromTaken, lastA.next)) continue
      if (hasWindows && !reachesInTime(given === 0 ? b.clock : leavesGiven[given], kmFromGiven, lastB.next))
        continue

      const hoursPerKm = one.type.hoursPerKm
      const takenHours = (kmToTaken + kmFromTaken) * hoursPerKm + lastB.busy - b.next.busyOnArrival
      const gainedHours = takenHours - (lastA.next.busyOnArrival - a.busy)
      const price =
        km * perKm +
        addedPenalty(one, one.time + gainedHours) +
        addedPenalty(other, other.time + km * hoursPerKm - gainedHours)
      if (price > allowance) continue
      allowance = price
      endOfTaken = lastB
      endOfGiven = beforeRest
    }
  if (!endOfTaken) return false
  swapTails(one, a, other, b)
  swapTails(one, endOfTaken, other, endOfGiven)
  return true
}

/** How many stops from `first` on would be in time after `from`, which is `km` away. It notes when each is left. */
function followString(from: Activity, km: f64, first: Activity, leaves: StaticArray<f64>): i32 {
  let count = 0
  let arrives = from.clock + km * from.route.type.hoursPerKm
  for (let at = first; count < LONGEST_STRING && !at.isDepot && arrives <= at.lastCloses; at = at.next) {
    leaves[++count] = greater(arrives, at.opens) + at.busy - at.busyOnArrival
    arrives = leaves[count] + at.next.busyOnArrival - at.busy
  }
  return count
}
