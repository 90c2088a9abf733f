import { List, NONE } from '../common'
import { NO_ROUTE, routeOf, stopAfter } from '../evaluation/activities'
import { thresholdHours } from '../evaluation/scalarisation'
import { servable } from '../evaluation/servable'
import { longestOver, unserved } from '../evaluation/solution'
import { below, random } from '../random'
import { neighboursOf } from './neighbours'

// Draws the order around which a step ruins.

/** The share of seeds taken from the longest route, while its time has a price. */
const LONGEST_RATE: f64 = 0.2
const LOCAL_ORDERS = 40

/** The orders of the loaded plan, which may be one district of the day. */
const candidates = new List()
let centre = NONE

/**
 * Takes the seeds from the plan as it stands, and returns how many orders it serves. With `isLocal` they all lie
 * around one order, where a job can afford a heat that the whole day would not recover from.
 */
export function beginSeeds(isLocal: bool): i32 {
  candidates.copy(unserved)
  for (let i = 0; i < servable.length; i++)
    if (routeOf[servable.items[i]] !== NO_ROUTE) candidates.push(servable.items[i])
  centre = isLocal ? fromWholePlan(0.5) : NONE
  return candidates.length - unserved.length
}

export function drawSeed(): i32 {
  if (centre === NONE) return fromWholePlan(LONGEST_RATE)
  const near = neighboursOf(centre)
  return near[below(min(LOCAL_ORDERS, near.length))]
}

function fromWholePlan(longestRate: f64): i32 {
  const route = random() < longestRate ? longestOver(thresholdHours) : null
  return route ? stopAfter(route.start, 1 + below(route.length)) : candidates.items[below(candidates.length)]
}
