import type { Order, UnplacedOrder } from '../model/day/order'
import { ordersOf, type Plan, type Unserved } from '../model/plan/plan'
import { createProblem, type Problem } from '../model/day/problem'
import { chosenPlan, isOutOfDate, plannedDayOf, type Project } from '../model/project/project'
import { asUnserved } from '../model/project/unplaced'
import { Refusal } from '../model/refusal'
import type { RoadLegs } from '../model/day/roads'
import { figuresOf, schedule } from '../model/plan/schedule'
import type { RouteSchedule, Schedule } from '../model/plan/scheduled'
import { ARRIVAL_WINDOW } from '../contract/export'
import { reworded, unservedBy } from '../display/unserved'
import { describeViolation } from '../display/violations'

/** A plan as it goes out to the drivers. Every sheet is made from this, and from nothing else. */
export interface Dispatch {
  name: string
  problem: Problem
  schedule: Schedule
  unserved: (Omit<Unserved, 'order'> & { order: Order | UnplacedOrder })[]
  /** Empty when trucks travel by the estimate. */
  legs: RoadLegs
  /** What anyone who holds a sheet must know before trusting it. */
  cautions: string[]
  /** The ids of flown orders that no truck can reach. */
  droneOnly: ReadonlySet<string>
  arrivalWindowMin: number
  /** Present when all this is of one pair alone, which leaves no order unserved. */
  pair?: number
}

export interface DispatchOptions {
  /** The number of the one pair to export. */
  pair?: number
  arrivalWindowMin?: number
}

const OUT_OF_DATE =
  'This plan is out of date: the day has changed since it was made. The sheets show the day as it was then.'

/** The project's chosen plan, scheduled on the day that it was made for. */
export function dispatchOf(
  project: Project,
  { pair, arrivalWindowMin = ARRIVAL_WINDOW.usual }: DispatchOptions = {}
): Dispatch {
  const [day, plan] = [plannedDayOf(project), chosenPlan(project)]
  if (!day || !plan) throw new Refusal(`“${project.name}” has no plan to export. Plan its routes first.`)
  const legs = (day.roads && project.roadLegs) ?? {}
  const problem = createProblem(day, { legs })
  const scheduled = schedule(problem, plan.routes)

  const unknownRoad = scheduled.violations.find(({ rule }) => rule === 'road')
  if (unknownRoad)
    throw new Refusal(`${describeViolation(unknownRoad, day.parameters)} Plan the routes again.`)
  const cautions = isOutOfDate(project) ? [OUT_OF_DATE] : []
  const [broken] = scheduled.violations
  if (broken) cautions.push(`This plan breaks a rule. ${describeViolation(broken, day.parameters)}`)

  // A saved reason was found with the whole road network at hand, so it comes before a fresh one.
  const saved = new Map(plan.unserved.map((entry) => [entry.order, reworded(problem, entry)]))
  const reasons = new Map(unservedBy(problem, plan.routes).map((entry) => [entry.order, entry]))
  const unserved: Dispatch['unserved'] = day.orders.flatMap((order) => {
    const entry = reasons.get(order.id)
    return entry ? [{ ...(saved.get(order.id) ?? entry), order }] : []
  })
  unserved.push(...project.unplaced.map((order) => ({ ...asUnserved(order), order })))
  const droneOnly = new Set(plan.droneOnly)
  const whole = {
    name: project.name,
    problem,
    schedule: scheduled,
    unserved,
    legs,
    cautions,
    droneOnly,
    arrivalWindowMin
  }
  return pair === undefined ? whole : ofOnePair(whole, plan, pair)
}

function ofOnePair(whole: Dispatch, plan: Plan, pair: number): Dispatch {
  const all = whole.schedule.routes
  const index = all.findIndex((route) => route.pair === pair)
  if (index < 0) {
    const others = all.length > 0 ? ` Its pairs are ${all.map((route) => route.pair).join(', ')}.` : ''
    throw new Refusal(`The plan has no pair ${pair}.${others}`)
  }
  const routes = [all[index]]
  const droneOnly = new Set(ordersOf(plan.routes[index]).filter((id) => whole.droneOnly.has(id)))
  const alone = { ...figuresOf(routes), routes, violations: all[index].violations }
  return { ...whole, pair, schedule: alone, unserved: [], droneOnly }
}

/** The nodes of the depots that the routes leave from, and of the other places where they finish. */
export function basesOf(routes: readonly RouteSchedule[]): { depots: number[]; finishes: number[] } {
  const depots = new Set(routes.map(({ vehicle }) => vehicle.depot))
  const finishes = new Set(routes.flatMap(({ vehicle: { finish } }) => finish ?? []))
  return { depots: [...depots], finishes: [...finishes].filter((node) => !depots.has(node)) }
}
