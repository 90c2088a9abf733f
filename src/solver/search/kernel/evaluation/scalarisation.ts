import { greater, lesser } from '../common'
import { routes } from './activities'
import { Route } from './route'
import { types } from './vehicle-type'

// What the present job minimises. `bridge/scalarisation.ts` explains the four figures.

/**
 * Where only time has a price, every place at which the truck would otherwise wait is equally good, and the search
 * drifts. So a km then counts this share of the time that it takes to drive, and a drone's km a share of that.
 */
const TIE_BREAK: f64 = 0.1
const DRONE_TIE_BREAK: f64 = 0.3
/** Routes under this share of the cap bear none of time's price. Were they counted, the few over it would pay too little. */
const NEAR_CAP: f64 = 0.95
/** A route is an outlier once it outlasts the second longest by this share of the width. */
const OUTLIER_MARGIN: f64 = 0.1
/** The share of time's price that an outlier pays. At the full price, a little time is bought with too many km. */
const OUTLIER_SHARE: f64 = 0.6

export let perCost: f64 = 0
export let perEnergy: f64 = 0
export let capHours: f64 = Infinity
let perHourOver: f64 = 0

// The smoothed price of time: each route pays for the square of its hours above a threshold.
export let thresholdHours: f64 = Infinity
let perSquareHour: f64 = 0
let widthHours: f64 = 0
/** Above these hours a route also pays as an outlier. */
let outlierHours: f64 = Infinity

/** Time has no price until `smoothLongest` has been called. */
export function setScalarisation(cost: f64, energy: f64, cap: f64, hourOver: f64): void {
  perCost = cost
  perEnergy = energy
  capHours = cap
  perHourOver = hourOver
  thresholdHours = outlierHours = Infinity
  perSquareHour = 0
  for (let i = 0; i < types.length; i++) {
    const type = types[i]
    type.perKm = perCost * type.costPerKm + perEnergy * type.energyPerKm
    type.perKgKm = perEnergy * type.energyPerKgKm
    type.perDroneKm = perCost * type.costPerDroneKm + perEnergy * type.energyPerDroneKm
    type.perHour = perCost * type.costPerHour
    type.tieBreakPerKm = type.perKm > 0 ? 0 : TIE_BREAK * (type.perHour + perHourOver) * type.hoursPerKm
    type.perKm += type.tieBreakPerKm
    type.perDroneKm += DRONE_TIE_BREAK * type.tieBreakPerKm
  }
}

/**
 * The longest route's time is no sum over routes, and gives a step no reason to shorten the second longest. So its
 * price is spread over the routes that are nearly as long: the threshold is set where their marginal penalties add up
 * to `perHourOver`. Were all routes equally long, it would lie `width` of their time below them. The narrower the
 * width, the nearer this comes to pricing the longest alone.
 */
export function smoothLongest(routeCount: i32, width: f64): void {
  if (capHours === Infinity) return
  let sharing: f64 = 0
  let longest: f64 = 0
  for (let i = 0; i < routeCount; i++) {
    sharing += f64(routes.at(i).length > 0 && routes.at(i).time >= NEAR_CAP * capHours)
    longest = greater(longest, routes.at(i).time)
  }
  widthHours = width * greater(1e-6, greater(longest, capHours))
  const excessHours = greater(1, sharing) * widthHours
  perSquareHour = perHourOver / (2 * excessHours)
  thresholdHours = greater(levelBelow(routeCount, longest, excessHours), lowestThreshold())
}

/**
 * Has a route that is clearly the longest pay much of time's price for the difference. Its share of the smoothed price
 * is too small to pay for moving a far order to another route, so it would hold the whole plan back. This must follow
 * `smoothLongest`.
 */
export function priceOutlier(routeCount: i32): void {
  let longest: f64 = 0
  let second: f64 = 0
  for (let i = 0; i < routeCount; i++) {
    second = greater(second, lesser(longest, routes.at(i).time))
    longest = greater(longest, routes.at(i).time)
  }
  outlierHours = greater(second + OUTLIER_MARGIN * widthHours, lowestThreshold())
}

function lowestThreshold(): f64 {
  return capHours - widthHours / 2
}

/** The time above which the routes have `excessHours` between them. Each round leaves out the routes below it. */
function levelBelow(routeCount: i32, longest: f64, excessHours: f64): f64 {
  let level = longest - excessHours
  for (let before = -Infinity; level > before;) {
    let sum: f64 = 0
    let count: f64 = 0
    for (let i = 0; i < routeCount; i++) {
      if (routes.at(i).length === 0 || routes.at(i).time <= level) continue
      sum += routes.at(i).time
      count++
    }
    before = level
    level = (sum - excessHours) / greater(1, count)
  }
  return level
}

export function penalty(hours: f64): f64 {
  const over = greater(0, hours - thresholdHours)
  return perSquareHour * over * over + OUTLIER_SHARE * perHourOver * greater(0, hours - outlierHours)
}

/** On taking the route from its present time to `hours`. */
export function addedPenalty(route: Route, hours: f64): f64 {
  return penalty(hours) - penalty(route.time)
}

/** What an hour more would cost a route at the smoothed price, were it one width longer than `hours`. */
export function marginalPenalty(hours: f64): f64 {
  return 2 * perSquareHour * greater(0, hours + widthHours - thresholdHours)
}

/** Of one route, leaving out any tie-break. */
export function valueOf(energy: f64, cost: f64, time: f64): f64 {
  return perCost * cost + perEnergy * energy + penalty(time)
}

export function valueOfRoute(route: Route): f64 {
  const tieBreak = route.type.tieBreakPerKm * (route.truckKm + DRONE_TIE_BREAK * route.droneKm)
  return valueOf(route.energy, route.cost, route.time) + tieBreak
}
