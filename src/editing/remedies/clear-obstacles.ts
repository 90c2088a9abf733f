import { formatCount, formatWindows } from '../../display/format'
import { formatSkills } from '../../display/violations'
import type { Day } from '../../model/day/day'
import type { Order } from '../../model/day/order'
import { createProblem, orderAt, type Problem } from '../../model/day/problem'
import { withBestTiming } from '../../model/plan/best-timing'
import { nextNightOf } from '../../model/plan/next-night'
import { prospectOf, type Obstacle } from '../../model/plan/obstacles'
import { changedProblem } from './changed-problem'
import {
  earlierStart,
  laterBreak,
  laterEnd,
  leavingLater,
  longerRoutes,
  withEntry,
  type Change
} from './settings'
import { splitOrder } from './split-order'

/** Lifting one rule can bring the next to light. A remedy changes no more settings than this. */
const MOST_CHANGES = 4
/** The node of the first order. */
const ORDER = 1

/**
 * The ways to let a vehicle with nothing else to do serve the order, each a list of changes. An order that
 * such a vehicle can already serve has one way, which is empty.
 */
export function waysPastObstacles(planned: Problem, whole: Day, order: Order): Change[][] {
  function waysFrom(day: Day, changesLeft: number): Change[][] {
    const problem = changedProblem(planned, day)
    if (!problem) return []
    const { able, obstacle } = prospectOf(problem, ORDER)
    if (able.length > 0) return [[]]
    if (changesLeft === 0) return []
    const ofFleet = changesLeft === MOST_CHANGES ? switchingOn(problem) : []
    return [...ofFleet, ...(obstacle ? easing(problem, whole, obstacle) : [])].flatMap((change) => {
      // A vehicle is not worth switching on unless it helps.
      const isEnough = ofFleet.includes(change) && obstacle !== undefined
      const [rest] = waysFrom(change.apply(day), isEnough ? 0 : changesLeft - 1)
      return rest ? [[change, ...rest]] : []
    })
  }
  if (!changedProblem(planned, whole)) return []
  return waysFrom({ ...whole, orders: [order], noFlyZones: [] }, MOST_CHANGES)
}

export function switchingOn({ vehicles }: Problem): Change[] {
  return vehicles
    .filter(({ count }) => count === 0)
    .map(({ name }) => ({
      label: `switch on “${name}”`,
      apply: (day) => withEntry(day, name, ({ count }) => ({ off: undefined, count: Math.max(1, count) }))
    }))
}

/** For the one order, and for all of the day's that are in the same case. */
function movingWindows(whole: Day, moved: Order): Change[] {
  const problem = createProblem({ ...whole, roads: undefined })
  const all = whole.orders.flatMap((_, i) => nextNightOf(problem, i + 1)?.order ?? [])
  const replacing = (label: string, orders: Order[]): Change => {
    const byId = new Map(orders.map((order) => [order.id, order]))
    return {
      label,
      apply: (day) => ({ ...day, orders: day.orders.map((order) => byId.get(order.id) ?? order) })
    }
  }
  return [
    replacing(`set its window to ${formatWindows(moved)}`, [moved]),
    ...(all.length > 1
      ? [replacing(`move ${formatCount(all.length, 'such order')} to the coming night`, all)]
      : [])
  ]
}

function easing(problem: Problem, whole: Day, { vehicle, violation, departure, waits }: Obstacle): Change[] {
  const order = orderAt(problem, ORDER)
  switch (violation.rule) {
    case 'skills': {
      const { missing } = violation
      const apply = (day: Day): Day =>
        withEntry(day, vehicle.name, ({ skills = [] }) => ({ skills: [...skills, ...missing] }))
      return [{ label: `give “${vehicle.name}” ${formatSkills(missing)}`, apply }]
    }
    case 'capacity':
    case 'volume':
      return splitOrder(whole, order, vehicle.truck)
    case 'window': {
      const night = nextNightOf(problem, ORDER)
      const moves = night ? movingWindows(whole, night.order) : []
      const start = departure - (violation.arrive - (problem.windows[ORDER].at(-1)?.closes ?? 0))
      const isHeld = problem.day.now !== undefined || departure > vehicle.start
      // To start the night shift before the day's would be to give it up.
      return [
        ...moves,
        ...(isHeld || vehicle === night?.vehicle ? [] : earlierStart(problem, vehicle, start))
      ]
    }
    case 'shift-end':
      return [laterEnd(problem, vehicle, violation.back)]
    case 'longest':
      return [
        ...(waits && !vehicle.leaveLater ? [leavingLater(vehicle)] : []),
        longerRoutes(vehicle, violation.hours)
      ]
    case 'no-break': {
      const alone = { vehicle: vehicle.name, stops: [order.id], flights: [] }
      const { stops, back, time } = withBestTiming(problem, alone).scheduled
      const { closes = 0, hours = 0 } = vehicle.break ?? {}
      if (stops[0].arrive > closes) return laterBreak(problem, vehicle, stops[0].serviceStart)
      if (back + hours > vehicle.end) return [laterEnd(problem, vehicle, back + hours)]
      return time + hours > vehicle.maxHours ? [longerRoutes(vehicle, time + hours)] : []
    }
    default:
      return []
  }
}
