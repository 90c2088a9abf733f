import type { Day } from '../../model/day/day'
import { nodeOfOrder, type Problem } from '../../model/day/problem'
import { prospectOf } from '../../model/plan/obstacles'
import { ordersOf, type Plan, type Route } from '../../model/plan/plan'
import { changedProblem } from './changed-problem'
import { waysPastObstacles } from './clear-obstacles'
import type { Crowding } from './fit'
import { leastOf } from './least'
import { hasRoom, waysToMakeRoom } from './make-room'
import { applyAll, type Change } from './settings'

/** More buttons than this for one order would be no help. */
const MOST_REMEDIES = 3

/** A change to the day that lets orders be served which were not. */
export interface Remedy {
  /** "Split it into 2 orders and add a pair". */
  label: string
  day: Day
  changes: readonly Change[]
  /** Whether it makes room beside the other orders, of which a search may need less. */
  makesRoom?: boolean
}

export interface RemedySetting {
  /** Of the day that the plan was made for. */
  problem: Problem
  plan: Plan
  locked: readonly Route[]
  /** The day as it stands, so that one remedy builds on another. */
  day: Day
}

/** For an order that no vehicle could serve even with nothing else to do. */
export function remediesForOrder(setting: RemedySetting, id: string): Remedy[] {
  const { problem, day } = setting
  const order = day.orders.find((other) => other.id === id)
  const ways = order ? waysPastObstacles(problem, day, order).filter((way) => way.length > 0) : []
  const offers = ways.slice(0, MOST_REMEDIES).map((way) => provenRemedies(setting, way, [id]))
  // Each way past the obstacle is shown once before any is shown with another way to make room.
  return distinct([...offers.flatMap((own) => own.slice(0, 1)), ...offers.flatMap((own) => own.slice(1))])
}

/** For all the orders that the fleet had no room or time for. */
export function remediesForFullFleet(setting: RemedySetting): Remedy[] {
  const isFull = setting.plan.unserved.some(({ code }) => code === 'fleet-full')
  return isFull ? distinct(provenRemedies(setting, [], [])) : []
}

/** The changes of `way`, with room made if need be, each cut down to the least that still serves the `wanted`. */
function provenRemedies(setting: RemedySetting, way: Change[], wanted: string[]): Remedy[] {
  const crowdingAfter = (changes: Change[]): Crowding | undefined =>
    crowdingOf(setting, applyAll(setting.day, changes), wanted)
  const isEnough = (changes: Change[]): boolean => {
    const crowding = crowdingAfter(changes)
    return !!crowding && hasRoom(crowding)
  }
  const alone = leastOf(way, isEnough)
  if (alone) return alone.length > 0 ? [toRemedy(setting.day, alone)] : []
  const crowding = crowdingAfter(way)
  return (crowding ? waysToMakeRoom(crowding) : []).flatMap((group) => {
    for (const room of group.filter(({ length }) => length > 0)) {
      const least = leastOf([...way, ...room], isEnough)
      if (least?.length) return [{ ...toRemedy(setting.day, least), makesRoom: true }]
    }
    return []
  })
}

/**
 * The plan's routes on a changed day, with every other order that some vehicle could now serve: with room for
 * only some of those, the search would choose which. Nothing, if no vehicle could serve one of the `wanted`.
 */
export function crowdingOf(
  { problem: planned, plan, locked }: RemedySetting,
  day: Day,
  wanted: readonly string[]
): Crowding | undefined {
  const problem = changedProblem(planned, day)
  if (!problem) return undefined
  const isServable = (id: string): boolean =>
    problem.nodeOf.has(id) && prospectOf(problem, nodeOfOrder(problem, id)).able.length > 0
  // The planner may since have deleted an order or a vehicle of the plan.
  const isWhole = (route: Route): boolean =>
    problem.vehicles.some(({ name, count }) => name === route.vehicle && count > 0) &&
    ordersOf(route).every((id) => problem.nodeOf.has(id))
  if (!wanted.every(isServable) || !locked.every(isWhole)) return undefined
  const routes = plan.routes.filter(isWhole)
  const served = new Set(routes.flatMap(ordersOf))
  const orders = day.orders.map(({ id }) => id).filter((id) => !served.has(id) && isServable(id))
  return { problem, routes, locked, orders }
}

export function distinct(remedies: readonly Remedy[]): Remedy[] {
  return [...new Map(remedies.map((remedy) => [remedy.label, remedy])).values()].slice(0, MOST_REMEDIES)
}

export function toRemedy(day: Day, changes: readonly Change[]): Remedy {
  const words = new Intl.ListFormat('en-GB').format(changes.map(({ label }) => label))
  return { label: words[0].toUpperCase() + words.slice(1), day: applyAll(day, changes), changes }
}
