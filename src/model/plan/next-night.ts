import { MINUTES_PER_DAY, windowsOf, type Order, type TimeWindow } from '../day/order'
import { orderAt, toHours, type Problem, type Vehicle } from '../day/problem'
import { missingSkills } from '../day/vehicles'

/** A window that opens longer than this after a vehicle's start was not meant for its shift. */
const LONGEST_SHIFT_HOURS = 12

/** An order as it would be with its windows in the coming night, and a vehicle that is at work then. */
export interface NextNight {
  order: Order
  vehicle: Vehicle
}

/**
 * Windows are counted from the day's first start, so with shifts at 08:00 and 22:00 one at 00:30 has been
 * missed, though it was likely meant for the night shift. This is the order as it was then meant.
 */
export function nextNightOf(problem: Problem, node: number): NextNight | undefined {
  if (problem.windows[node].some(({ closes }) => closes > 0)) return undefined
  const order = orderAt(problem, node)
  const later = ({ from, to }: TimeWindow): TimeWindow => ({
    from: from + MINUTES_PER_DAY,
    to: to + MINUTES_PER_DAY
  })
  const windows = windowsOf(order).map(later)
  const vehicle = problem.vehicles.find(
    (kind) =>
      kind.count > 0 &&
      missingSkills(kind, order).length === 0 &&
      windows.some(
        ({ from }) => toHours(problem, from) <= Math.min(kind.end, kind.start + LONGEST_SHIFT_HOURS)
      )
  )
  if (!vehicle) return undefined
  const { ready } = order
  const isReadyThatNight = ready !== undefined && windowsOf(order).some(({ to }) => ready <= to)
  return {
    vehicle,
    order: {
      ...order,
      window: windows[0],
      ...(order.windows && { windows }),
      ...(isReadyThatNight && { ready: ready + MINUTES_PER_DAY })
    }
  }
}
