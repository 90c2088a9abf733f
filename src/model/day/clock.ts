import { MINUTES_PER_DAY, type TimeWindow } from './order'
import type { Parameters } from './parameters'

// Times of day are given with no date. These functions decide which day each one means, in minutes after the
// day's first midnight.

/** A time of day that has passed at the start means the next day's only if that comes within this long. */
const LOOK_AHEAD_MIN = 12 * 60
/** Of a shift that passes midnight. */
const LONGEST_SHIFT_MIN = 16 * 60
/** Shifts that start further apart than this on the clock are taken to start on either side of midnight. */
const LONGEST_GAP_MIN = 16 * 60

/** "08:30" is 510. */
export function minuteOf(clock: string): number {
  const [hour, minute] = clock.split(':').map(Number)
  return 60 * hour + minute
}

/** The clock times at which the vehicles that work today start, the earliest first. */
function startsOf({ day, vehicles }: Parameters): number[] {
  const working = vehicles.filter(({ count, off }) => count > 0 && !off)
  if (working.length === 0) return [minuteOf(day.start)]
  return working.map((vehicle) => minuteOf(vehicle.day?.start ?? day.start)).sort((a, b) => a - b)
}

/** The day's first start. Schedules count their hours from it. */
export function startMinute(parameters: Parameters): number {
  const starts = startsOf(parameters)
  return starts.find((start, i) => i > 0 && start - starts[i - 1] > LONGEST_GAP_MIN) ?? starts[0]
}

/** The time at which the day is planned again. One before the first start is after midnight if the last start is nearer. */
export function nowMinute(now: number, parameters: Parameters): number {
  const first = startMinute(parameters)
  const last = Math.max(
    ...startsOf(parameters).map((start) => (start < first ? start + MINUTES_PER_DAY : start))
  )
  return now < first && now + MINUTES_PER_DAY - last <= first - now ? now + MINUTES_PER_DAY : now
}

/** The window from one clock time to another, which ends next day if it would otherwise end before it begins. */
export function windowBetween(opens: string, closes: string): TimeWindow {
  const [from, to] = [minuteOf(opens), minuteOf(closes)]
  return { from, to: to < from ? to + MINUTES_PER_DAY : to }
}

/** The occurrence that is open at `start`, or else the next. One that is missed is left before the start. */
export function occurrenceOf(window: TimeWindow, start: number): TimeWindow {
  const { from, to } = window
  const shifted = (by: number): TimeWindow => ({ from: from + by, to: to + by })
  if (from > start && from < MINUTES_PER_DAY && to - MINUTES_PER_DAY > start) return shifted(-MINUTES_PER_DAY)
  if (to <= start && from + MINUTES_PER_DAY - start <= LOOK_AHEAD_MIN) return shifted(MINUTES_PER_DAY)
  return window
}

/** When a shift ends. An end before the start is the next day's, unless that would make the shift too long to be meant. */
export function shiftEndOf(end: number, start: number): number {
  return end <= start && end + MINUTES_PER_DAY - start <= LONGEST_SHIFT_MIN ? end + MINUTES_PER_DAY : end
}

/** The same as `occurrenceOf`, for a single moment. */
export function momentOf(minute: number, start: number): number {
  return occurrenceOf({ from: minute, to: minute }, start).from
}
