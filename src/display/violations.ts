import type { Parameters } from '../model/day/parameters'
import type { Violation } from '../model/plan/violation'
import { formatClock, formatCount, formatDuration, formatKg, formatKm, formatNumber } from './format'
import { formatMetres, formatOrder, formatWindows } from './format'

/** Hours rounded up to the minute, so that what is a few seconds too late never reads as on time. */
export function upToTheMinute(hours: number): number {
  return Math.ceil(60 * hours - 1e-6) / 60
}

/** The same for a limit, which is rounded down. */
export function downToTheMinute(hours: number): number {
  return Math.floor(60 * hours + 1e-6) / 60
}

/** One sentence in a planner's words. */
export function describeViolation(violation: Violation, parameters: Parameters): string {
  const order = 'order' in violation ? formatOrder(violation.order) : ''
  const clock = (hours: number): string => formatClock(upToTheMinute(hours), parameters)
  const tooLong = (hours: number): string => formatDuration(upToTheMinute(hours))
  const atMost = (hours: number): string => formatDuration(downToTheMinute(hours))
  switch (violation.rule) {
    case 'capacity':
      return `The truck would carry ${formatKg(violation.kg)}, and it holds ${formatKg(violation.limit)}.`
    case 'volume':
      return `The load would have a volume of ${formatNumber(violation.volume, 3)}, and the truck holds ${formatNumber(violation.limit, 3)}.`
    case 'longest':
      return `The route would take ${tooLong(violation.hours)}, and the longest allowed is ${atMost(violation.limit)}.`
    case 'shift-end':
      return `The pair would be back at ${clock(violation.back)}, and its shift ends at ${clock(violation.limit)}.`
    case 'fleet':
      return violation.vehicle === undefined
        ? `The fleet has only ${formatCount(violation.pairs, 'pair')}.`
        : `The fleet has only ${formatNumber(violation.pairs)} of “${violation.vehicle}” today.`
    case 'one-trip':
      return 'The truck would reload, and it may make only one trip.'
    case 'no-break':
      return 'The crew would have no time or place for its break.'
    case 'break-late':
      return 'The break would begin too late.'
    case 'break-flying':
      return 'The break would begin with the drone in the air.'
    case 'served-twice':
      return `${order} would be served twice.`
    case 'road':
      return `No road is known to or from ${order}.`
    case 'skills':
      return `${order} needs a vehicle with ${formatSkills(violation.missing)}.`
    case 'may-not-fly':
      return violation.order.kg > violation.capacityKg
        ? `${order} weighs ${formatKg(violation.order.kg)}, and the drone carries ${formatKg(violation.capacityKg)}.`
        : `${order} may not go by drone.`
    case 'flight-ends':
      return `The flight to ${order} needs a stop to launch from and a later one to land at.`
    case 'drone-busy':
      return `The drone is still on another flight when it should leave for ${order}.`
    case 'own-door':
      return `The truck stops at the door of ${order} anyway, so its drone does not fly there.`
    case 'window':
      return `${order} would be reached at ${clock(violation.arrive)}, after its window of ${formatWindows(violation.order)}.`
    case 'zone':
      return `The flight to ${order} would touch the no-fly zone “${violation.zone}”.`
    case 'leg-too-short':
      return `${order} is too near to be worth a flight: a leg would be under ${formatMetres(1000 * violation.limit)}.`
    case 'leg-too-long':
      return `A leg of the flight to ${order} would be ${formatKm(violation.km)}, and the longest allowed is ${formatKm(violation.limit)}.`
    case 'wind':
      return `The drone would make no headway against the wind on its flight to ${order}.`
    case 'drone-early':
      return `Coming from ${order}, the drone would reach its landing stop ${tooLong(violation.hours)} before the truck, and it may not hover.`
    case 'hover':
      return `On its flight to ${order}, the drone would hover for ${tooLong(violation.hours)}, and the longest allowed is ${atMost(violation.limit)}.`
    case 'endurance':
      return `The flight to ${order} would last ${tooLong(violation.hours)}, and the battery gives ${atMost(violation.enduranceH)}.`
  }
}

/** "the skill “cold”", or "the skills “cold” and “crane”". */
export function formatSkills(skills: string[]): string {
  const list = new Intl.ListFormat('en-GB').format(skills.map((skill) => `“${skill}”`))
  return `the ${skills.length === 1 ? 'skill' : 'skills'} ${list}`
}
