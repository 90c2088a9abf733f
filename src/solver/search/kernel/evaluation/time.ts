/**
 * The two figures of a time summary that run on as a pair works: its `clock` and its `busy` hours, which
 * `pair-clock.ts` explains. As one vector they pass between functions in a register.
 */
export type Time = v128

export function timeOf(clock: f64, busy: f64): Time {
  return f64x2.replace_lane(f64x2.splat(clock), 1, busy)
}

export function clockOf(time: Time): f64 {
  return f64x2.extract_lane(time, 0)
}

export function busyOf(time: Time): f64 {
  return f64x2.extract_lane(time, 1)
}

export function afterWork(time: Time, hours: f64): Time {
  return f64x2.add(time, f64x2.splat(hours))
}

/** Waiting for a time of day moves the clock alone. */
export function afterWaitUntil(time: Time, clock: f64): Time {
  return whenBoth(time, timeOf(clock, -Infinity))
}

/** When the truck and the drone are both done. */
export function whenBoth(one: Time, other: Time): Time {
  return f64x2.pmax(one, other)
}
