import { formatMinute } from '../../display/format'
import type { RouteSchedule } from '../../model/plan/scheduled'

const STEPS_MIN = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440]
const LEAST_TICK_PX = 72
const LEAST_MARK_PX = 2
const GAP_PX = 1

/** In the schedule's hours. */
export interface Period {
  from: number
  to: number
}

/** From the first departure until the last pair is back, or an hour if that is no length of time. */
export function periodOf(routes: readonly RouteSchedule[]): Period {
  const from = routes.length > 0 ? Math.min(...routes.map(({ departure }) => departure)) : 0
  const to = Math.max(...routes.map(({ back }) => back))
  return { from, to: to > from && to < Infinity ? to : from + 1 }
}

interface Scale {
  x(time: number): number
  /** Of a mark between two times. */
  length(from: number, to: number): number
}

/** Spreads the period over the width, in whole pixels, which are crisp and make short paths. */
export function scaleOf(period: Period, width: number): Scale {
  const x = (time: number): number =>
    Math.round(width * Math.min(Math.max((time - period.from) / (period.to - period.from), 0), 1))
  return { x, length: (from, to) => Math.max(x(to) - x(from) - GAP_PX, LEAST_MARK_PX) }
}

/** Round times of day between the start and `hours` later, with their distance from the start in pixels. */
export function ticksOf(startMinute: number, hours: number, width: number): { x: number; label: string }[] {
  const pxPerMinute = width / (60 * hours)
  const least = LEAST_TICK_PX / pxPerMinute
  const step = STEPS_MIN.find((minutes) => minutes >= least) ?? 1440 * Math.ceil(least / 1440)
  const ticks = []
  for (let minute = Math.ceil(startMinute / step) * step; minute <= startMinute + 60 * hours; minute += step)
    ticks.push({ x: (minute - startMinute) * pxPerMinute, label: formatMinute(minute) })
  return ticks
}
