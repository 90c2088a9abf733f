import { greater, lesser } from '../common'
import { routes } from '../evaluation/activities'
import { Activity } from '../evaluation/route'
import { capHours } from '../evaluation/scalarisation'
import { isLargeDay, servable } from '../evaluation/servable'
import { change, edited, loose, repairForPricing, routeCount, unserved } from '../evaluation/solution'
import { setSurcharges } from '../evaluation/surcharges'
import { types } from '../evaluation/vehicle-type'
import { hasPriorities } from '../features'
import { below, random } from '../random'
import { InsertionOrder, drawInsertionOrder, sortLoose } from './insertion-order'
import { recreate, useIdlePairs } from './recreate'
import { reshape } from './reshape'
import { ruin } from './ruin'
import { tryScreenedMove } from './screening'
import { drawSeed, drawSeedAtBorder } from './seeds'
import { changeVehicle, takeCheaperVehicles } from './vehicle-moves'

/** A large day has little time to group its routes, so more of its steps try to. On smaller days that does not pay. */
const SCREENING_RATE: f64 = isLargeDay ? 0.5 : 0.25
/** A ruin this large is meant to regroup routes. */
const REGROUPING_SIZE = 10
const RESHAPE_RATE: f64 = 0.02
const VEHICLE_CHANGE_RATE: f64 = 0.2
/** In units, on a flight over one leg. The fewer orders may fly, the less they compete for the legs. */
const MOST_FLIGHT_SURCHARGE = lesser(0.6, flyingShare() ** 2)
const MOST_TIME_SURCHARGE: f64 = 0.5
/** How many unserved orders a step tries again. */
const RETRIED = 4
/** While orders are unserved, the share of steps that ruin around one, and that let light orders choose first. */
const RESCUE_RATE: f64 = 0.3

/**
 * Ruins part of the plan and recreates it; the caller commits or rolls back. Returns false, and must be rolled back,
 * if the loss of the unserved orders would be over `mostLoss` or the scalarised value would rise by more than
 * `mostChange`. A `unit` is what an order adds to that value on average.
 */
export function step(mostLoss: f64, mostChange: f64, unit: f64, ruinSize: i32): bool {
  const isMixed = types.length > 1
  const isShort = unserved.length > 0
  for (let i = 0; i < RETRIED && unserved.length > 0; i++) loose.push(unserved.takeAt(below(unserved.length)))
  if (random() >= SCREENING_RATE || !tryScreenedMove(mostChange)) {
    const seed = isShort && random() < RESCUE_RATE ? loose.at(0) : drawSeedFor(ruinSize)
    if (random() < RESHAPE_RATE) reshape(seed)
    else ruin(seed, ruinSize)
  }
  if (isMixed && edited.length > 0 && random() < VEHICLE_CHANGE_RATE) changeVehicle(edited.at(0))
  repairForPricing()

  const by = isShort && random() < RESCUE_RATE ? InsertionOrder.Light : drawInsertionOrder()
  sortLoose(by, isShort && hasPriorities && below(2) === 0)
  drawSurcharges(unit)
  if (!recreate(mostLoss, mostChange - change(), unit)) return false
  if (isMixed) takeCheaperVehicles()
  if (unserved.length > 0) useIdlePairs()
  return loose.length === 0
}

function drawSeedFor(ruinSize: i32): Activity {
  return isLargeDay && ruinSize >= REGROUPING_SIZE ? drawSeedAtBorder() : drawSeed()
}

/** Where time has a price, a flight over several legs saves waiting, so half the surcharge is the same for any. */
function drawSurcharges(unit: f64): void {
  const onOneLeg = MOST_FLIGHT_SURCHARGE * unit * random()
  const flat = capHours < Infinity || types[0].perHour > 0 ? onOneLeg / 2 : 0
  setSurcharges(flat, onOneLeg - flat, MOST_TIME_SURCHARGE * random())
}

function flyingShare(): f64 {
  let flying = 0
  for (let i = 0; i < servable.length; i++) flying += i32(servable.at(i).mayFly)
  return f64(flying) / f64(max(1, servable.length))
}

/** The share of the plan's km that lie between stops, and not on the way to or from a depot. */
export function innerShare(): f64 {
  let km: f64 = 0
  let innerKm: f64 = 0
  for (let i = 0; i < routeCount; i++) {
    const route = routes.at(i)
    km += route.truckKm
    if (route.length > 0) innerKm += route.end.previous.kmTo - route.start.next.kmTo
  }
  return innerKm / greater(km, 1e-9)
}
