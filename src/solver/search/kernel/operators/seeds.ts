import { List } from '../common'
import { stopAfter } from '../evaluation/activities'
import { Activity } from '../evaluation/route'
import { thresholdHours } from '../evaluation/scalarisation'
import { servable } from '../evaluation/servable'
import { longestOver, unserved } from '../evaluation/solution'
import { below, random } from '../random'
import { neighboursOf } from './neighbours'

// Draws the order around which a step ruins.

/** The share of seeds taken from the longest route, while its time has a price. */
const LONGEST_RATE: f64 = 0.2
const LOCAL_ORDERS = 40
const MOST_REDRAWS = 3
const CLOSE_NEIGHBOURS = 2

/** The orders of the loaded plan, which may be one district of the day. */
const candidates = new List<Activity>()
let centre: Activity | null = null

/**
 * Takes the seeds from the plan as it stands, and returns how many orders it serves. With `isLocal` they all lie
 * around one order, where a job can afford a heat that the whole day would not recover from.
 */
export function beginSeeds(isLocal: bool): i32 {
  candidates.copy(unserved)
  for (let i = 0; i < servable.length; i++) if (servable.at(i).isRouted) candidates.push(servable.at(i))
  centre = isLocal ? fromWholePlan(0.5) : null
  return candidates.length - unserved.length
}

export function drawSeed(): Activity {
  if (!centre) return fromWholePlan(LONGEST_RATE)
  const near = neighboursOf(centre as Activity)
  return near[below(min(LOCAL_ORDERS, near.length))]
}

/**
 * Mostly a seed that has a close neighbour on another route. A ruin among the orders of a single route cannot change
 * how they are grouped.
 */
export function drawSeedAtBorder(): Activity {
  let seed = drawSeed()
  for (let redraws = 0; redraws < MOST_REDRAWS && !isAtBorder(seed); redraws++) seed = drawSeed()
  return seed
}

function isAtBorder(order: Activity): bool {
  if (!order.isRouted) return true
  const near = neighboursOf(order)
  for (let i = 1; i <= CLOSE_NEIGHBOURS && i < near.length; i++)
    if (near[i].isRouted && near[i].route !== order.route) return true
  return false
}

function fromWholePlan(longestRate: f64): Activity {
  const route = random() < longestRate ? longestOver(thresholdHours) : null
  return route ? stopAfter(route.start, 1 + below(route.length)) : candidates.at(below(candidates.length))
}
