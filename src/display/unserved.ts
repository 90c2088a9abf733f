import { orderAt, toMinute, vehicleOf, type Problem, type Vehicle } from '../model/day/problem'
import { lacksReloadTime } from '../model/plan/locked'
import { nextNightOf } from '../model/plan/next-night'
import { prospectOf, type Obstacle } from '../model/plan/obstacles'
import { ordersOf, type Route, type Unserved } from '../model/plan/plan'
import { formatCount, formatDuration, formatKg, formatMinute, formatNumber, formatWindows } from './format'
import { restate } from './restate'
import { downToTheMinute, formatSkills, upToTheMinute } from './violations'

type Explanation = Omit<Unserved, 'order'>

/** The day's orders that none of the routes serves, each with its reason. */
export function unservedBy(problem: Problem, routes: readonly Route[]): Unserved[] {
  const count = routes.reduce((sum, { stops, flights }) => sum + stops.length + flights.length, 0)
  if (count === problem.day.orders.length) return []
  const served = new Set(routes.flatMap(ordersOf))
  const inUse = routes.map((route) => vehicleOf(problem, route))
  const idle = problem.vehicles.filter(
    (vehicle) => inUse.filter((used) => used === vehicle).length < vehicle.count
  )
  const highest = problem.day.orders.reduce(
    (most, { id, priority = 0 }) => (served.has(id) ? Math.max(most, priority) : most),
    0
  )
  return problem.day.orders.flatMap(({ id, priority = 0 }, i) => {
    if (served.has(id)) return []
    const { able } = prospectOf(problem, i + 1)
    const hasIdlePair = able.some((vehicle) => idle.includes(vehicle))
    const explanation =
      obstacleTo(problem, i + 1) ??
      (hasIdlePair
        ? NOT_PLANNED
        : fleetFull(problem, able, routes.length, idle.length > 0, priority < highest))
    return [{ order: id, ...explanation }]
  })
}

/** A stored reason, found again if the roads that it needs are at hand, and in any case in the units now in force. */
export function reworded(problem: Problem, unserved: Unserved): Unserved {
  const node = problem.nodeOf.get(unserved.order)
  const again = node === undefined || unserved.code === 'off-road' ? undefined : obstacleTo(problem, node)
  return again?.code === unserved.code ? { ...unserved, ...again } : restated(unserved)
}

/** A stored reason with its figures in the units now in force. Skills are the planner's words, and stay. */
export function restated(unserved: Unserved): Unserved {
  return unserved.code === 'skills' ? unserved : { ...unserved, reason: restate(unserved.reason) }
}

/** What stops even a truck with nothing else to do from serving the node, if anything does. */
export function obstacleTo(problem: Problem, node: number): Explanation | undefined {
  const { able, obstacle } = prospectOf(problem, node)
  if (able.length > 0) return undefined
  return obstacle ? explain(problem, node, obstacle) : NO_VEHICLE
}

function explain(problem: Problem, node: number, obstacle: Obstacle): Explanation {
  const { violation, vehicle } = obstacle
  const clock = (hours: number): string => formatMinute(toMinute(problem, upToTheMinute(hours)))
  const holder =
    vehicle.name === undefined ? "a truck's capacity" : 'the capacity of any vehicle that may take it'
  switch (violation.rule) {
    case 'skills':
      return {
        code: 'skills',
        reason: `No vehicle out today has ${formatSkills(orderAt(problem, node).skills ?? [])}.`,
        remedy: 'Add such a vehicle, or give one of them the skill.'
      }
    case 'capacity':
      return {
        code: 'too-heavy',
        reason: `It is heavier than ${holder}: ${formatKg(violation.kg)} against ${formatKg(violation.limit)}.`,
        remedy: 'Split the order, or use a larger truck.'
      }
    case 'volume':
      return {
        code: 'too-bulky',
        reason: `Its volume is more than ${holder}: ${formatNumber(violation.volume, 3)} against ${formatNumber(violation.limit, 3)}.`,
        remedy: 'Split the order, or use a larger truck.'
      }
    case 'road':
      return {
        code: 'off-road',
        reason: problem.offRoad(node) ?? 'No road is known to it.',
        remedy: 'Check its coordinates, and that the roads cover it.'
      }
    case 'window':
      return missedWindow(problem, node, obstacle, clock(violation.arrive))
    case 'shift-end':
      return {
        code: 'shift-end',
        reason: `A pair that served it alone would be back at ${clock(violation.back)}, and the shift ends at ${clock(violation.limit)}.`,
        remedy: 'End the shift later.'
      }
    case 'longest':
      return {
        code: 'too-long',
        reason: `Serving it alone takes ${formatDuration(upToTheMinute(violation.hours))}, and the longest route allowed is ${formatDuration(downToTheMinute(violation.limit))}.`,
        remedy: obstacle.waits ? 'Let pairs leave later, or allow longer routes.' : 'Allow longer routes.'
      }
    default:
      return {
        code: 'break',
        reason: 'A pair that served it would have no time or place for its break.',
        remedy: 'Widen the hours in which the break may begin.'
      }
  }
}

function missedWindow(
  problem: Problem,
  node: number,
  { vehicle, departure }: Obstacle,
  arrives: string
): Explanation {
  const { windows, ready, now } = problem
  const { closes } = windows[node][windows[node].length - 1]
  const clock = (hours: number): string => formatMinute(toMinute(problem, hours))
  const subject = windows[node].length > 1 ? 'Its last window' : 'Its window'
  const night = nextNightOf(problem, node)
  if (night)
    return {
      code: 'window',
      reason: `${subject} counts as this morning's, and closed at ${clock(downToTheMinute(closes))}, before the day's first start at ${clock(0)}.`,
      remedy: `If it is meant for the night shift of “${night.vehicle.name}”, write it as ${formatWindows(night.order)}.`
    }
  const reason = `${subject} closes at ${clock(downToTheMinute(closes))}, and a truck cannot be there before ${arrives}.`
  if (ready[node] > Math.max(vehicle.start, now))
    return {
      code: 'not-ready',
      reason: `It is ready at ${clock(departure)}. ${reason}`,
      remedy: 'Have it ready earlier, or agree a later window.'
    }
  const remedy =
    now > vehicle.start ? 'Agree a later window.' : 'Start the day earlier, or agree a later window.'
  return { code: 'window', reason, remedy }
}

const NO_VEHICLE: Explanation = {
  code: 'no-vehicle',
  reason: 'No vehicle goes out today.',
  remedy: 'Switch a vehicle on.'
}

const NOT_PLANNED: Explanation = {
  code: 'not-planned',
  reason: 'No route has it, though a pair that could serve it is free.',
  remedy: 'Move it to a new pair, or plan again.'
}

function fleetFull(
  { parameters, day }: Problem,
  able: readonly Vehicle[],
  pairs: number,
  hasOtherIdlePairs: boolean,
  isOutranked: boolean
): Explanation {
  const full = hasOtherIdlePairs
    ? 'The vehicles that could serve it have no room or time left.'
    : `The fleet is full: ${formatCount(pairs, 'pair')} left no room or time for it.`
  const reason = isOutranked ? `${full} Orders of a higher priority go first.` : full
  const isListed = parameters.vehicles.length > 0
  const remedy = isListed ? 'Add a vehicle.' : 'Add a pair, or set the number of pairs to automatic.'
  if (day.now === undefined || !able.some(lacksReloadTime)) return { code: 'fleet-full', reason, remedy }
  return {
    code: 'fleet-full',
    reason: `${reason} A pair takes a further trip only if its truck may reload.`,
    remedy: `Allow reloads, or add a ${isListed ? 'vehicle' : 'pair'}.`
  }
}
