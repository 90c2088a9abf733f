import type { Day } from '../../model/day/day'
import type { Problem } from '../../model/day/problem'
import { ordersOf, type Plan, type Route } from '../../model/plan/plan'
import { changedProblem } from './changed-problem'
import { waysPastObstacles } from './clear-obstacles'
import { hasRoom, isOverloaded, waysToMakeRoom, type Crowding } from './make-room'
import { applyAll, type Change } from './settings'

/** More buttons than this for one order would be no help. */
const MOST_REMEDIES = 3

/** A change to the day that lets orders be served which were not. */
export interface Remedy {
  /** "Split it into 2 orders and add a pair". */
  label: string
  day: Day
}

export interface RemedySetting {
  /** Of the day that the plan was made for. */
  problem: Problem
  plan: Plan
  locked: readonly Route[]
  /** The day as it stands, so that one remedy builds on another. */
  day: Day
}

/**
 * For an order that no vehicle could serve even with nothing else to do. Where the plan as it stands would still
 * have no room for it, a search may well find some, so the change is offered both without more room and with it.
 */
export function remediesForOrder(setting: RemedySetting, id: string): Remedy[] {
  const { problem, day } = setting
  const order = day.orders.find((other) => other.id === id)
  const ways = order ? waysPastObstacles(problem, day, order).filter((way) => way.length > 0) : []
  const known = new Set(day.orders.map((other) => other.id))
  const offers = ways.slice(0, MOST_REMEDIES).flatMap((way) => {
    const eased = applyAll(day, way)
    const parts = eased.orders.map((other) => other.id).filter((other) => other === id || !known.has(other))
    const crowding = crowdingOf(setting, eased, parts)
    if (!crowding || hasRoom(crowding)) return [way]
    const [room] = waysToMakeRoom(problem, crowding)
    if (!room) return [way]
    return isOverloaded(crowding) ? [[...way, ...room]] : [way, [...way, ...room]]
  })
  return offers.slice(0, MOST_REMEDIES).map((changes) => toRemedy(day, changes))
}

/** For all the orders that the fleet had no room or time for. With room for only some, the search would choose which. */
export function remediesForFullFleet(setting: RemedySetting): Remedy[] {
  const { problem, plan, day } = setting
  const full = plan.unserved.filter(({ code }) => code === 'fleet-full').map(({ order }) => order)
  const crowding = full.length > 0 && crowdingOf(setting, day, full)
  if (!crowding || hasRoom(crowding)) return []
  return waysToMakeRoom(problem, crowding).map((way) => toRemedy(day, way))
}

/** Nothing, if the day has lost an order or a vehicle of the plan, which then proves nothing about it. */
function crowdingOf(
  { problem: planned, plan, locked }: RemedySetting,
  day: Day,
  ids: string[]
): Crowding | undefined {
  const problem = changedProblem(planned, day)
  const isWhole = (route: Route): boolean =>
    !!problem?.vehicles.some(({ name }) => name === route.vehicle) &&
    ordersOf(route).every((id) => problem.nodeOf.has(id))
  if (!problem || !plan.routes.every(isWhole)) return undefined
  return { problem, routes: plan.routes, locked, orders: ids.filter((id) => problem.nodeOf.has(id)) }
}

export function toRemedy(day: Day, changes: readonly Change[]): Remedy {
  const words = new Intl.ListFormat('en-GB').format(changes.map(({ label }) => label))
  return { label: words[0].toUpperCase() + words.slice(1), day: applyAll(day, changes) }
}
