import type { RouteSchedule } from '../model/plan/scheduled'

/** Working-time rules commonly ask for a break after this many hours, as the EU's Directive 2003/88/EC does. */
export const HOURS_WITHOUT_BREAK = 6

/** The longest that a pair is out with no break set for its vehicle, if that is long enough to need one. */
export function longestWithoutBreak(routes: readonly RouteSchedule[]): number | undefined {
  const hours = routes.reduce((most, { vehicle, time }) => (vehicle.break ? most : Math.max(most, time)), 0)
  return hours > HOURS_WITHOUT_BREAK ? hours : undefined
}
