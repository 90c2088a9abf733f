import { TOLERANCE, toMinute, vehicleOf, windowAt, type Problem } from '../day/problem'
import type { Break, Route } from './plan'
import { scheduleRoute } from './schedule'
import type { RouteSchedule } from './scheduled'

// Chooses a route's departure and break by asking the reference evaluator, so no timing rule is repeated here.

export interface TimedRoute {
  route: Route
  scheduled: RouteSchedule
}

/** Departures are searched to within this many hours, which is under half a second. */
const PRECISION = 1e-4
/** How many places for the break are tried with every departure, once a legal timing is known. */
const BREAKS_REFINED = 3

/**
 * The route with the departure and break that keep it out for the shortest time, and of those the earliest. A
 * pair leaves later to cut its waiting, and never just to miss its break. If no timing is legal, the schedule
 * names a rule that the best one breaks.
 */
export function withBestTiming(problem: Problem, { break: _, ...route }: Route): TimedRoute {
  const earliest = leavingAt(problem, route, Math.max(vehicleOf(problem, route).start, problem.now))
  const unrested = withBestDeparture(problem, earliest)
  const rules = unrested.scheduled.violations.map(({ rule }) => rule)
  if (!rules.includes('no-break') || earliest.scheduled.violations.some(isLateness)) return unrested

  const departures = [...new Set([earliest, unrested].map(({ scheduled }) => scheduled.departure))]
  const rested = breakPlaces(earliest.scheduled, unrested.scheduled)
    .map((place) => best(departures.map((hours) => leavingAt(problem, { ...route, break: place }, hours))))
    .sort(byMerit)
  const refine = ({ route }: TimedRoute): TimedRoute =>
    withBestDeparture(problem, leavingAt(problem, route, departures[0]))
  const chosen = best([...rested.slice(0, BREAKS_REFINED).map(refine), ...rested, unrested])
  if (isLegal(chosen)) return chosen
  // A place may be legal only between the two departures that ranked it. That is worth a look if nothing else is amiss.
  const others = rules.length === 1 ? rested.slice(BREAKS_REFINED).map(refine) : []
  return others.some(isLegal) ? best(others) : unrested
}

function isLegal({ scheduled }: TimedRoute): boolean {
  return scheduled.violations.length === 0
}

function leavingAt(problem: Problem, route: Route, hours: number): TimedRoute {
  const scheduled = scheduleRoute(problem, { ...route, departure: toMinute(problem, hours) })
  return { route: { ...route, departure: toMinute(problem, scheduled.departure) }, scheduled }
}

/**
 * Departures fall into stretches over which the same windows are used and the crew does things in the same
 * order. Over one stretch the time out only falls, and then stays level. So the end of each stretch is found by
 * bisection, and from it the departure at which the fall ends.
 */
function withBestDeparture(problem: Problem, earliest: TimedRoute): TimedRoute {
  if (!earliest.scheduled.vehicle.leaveLater) return earliest
  const options = [earliest]
  for (let first = earliest; waits(first.scheduled) && !first.scheduled.violations.some(isLateness);) {
    const { departure, back } = first.scheduled
    const pattern = patternOf(problem, first.scheduled)
    let [last, beyond] = [first, back + PRECISION]
    if (back === Infinity) break
    while (beyond - last.scheduled.departure > PRECISION) {
      const middle = leavingAt(problem, first.route, (last.scheduled.departure + beyond) / 2)
      if (patternOf(problem, middle.scheduled) === pattern) last = middle
      else beyond = middle.scheduled.departure
    }
    options.push(leavingAt(problem, first.route, Math.max(departure, back - last.scheduled.time)))
    if (!waits(last.scheduled)) break
    first = leavingAt(problem, first.route, beyond)
  }
  return best(options)
}

/** What stays the same over a stretch of departures. */
function patternOf(problem: Problem, { stops, flights, activities, violations }: RouteSchedule): string {
  const windows = [...stops, ...flights].map(
    ({ node, serviceStart }) => windowAt(problem, node, serviceStart)?.closes
  )
  const work = activities
    .filter(({ kind }) => kind !== 'wait' && kind !== 'await-drone')
    .map(({ kind }) => kind)
  return `${windows} ${work} ${violations.some(isLateness)}`
}

function waits({ activities, flights }: RouteSchedule): boolean {
  const hovers = flights.some(({ arrive, serviceStart }) => serviceStart > arrive + TOLERANCE)
  return hovers || activities.some(({ kind }) => kind === 'wait')
}

/** Leaving later cannot mend these. */
function isLateness({ rule }: RouteSchedule['violations'][number]): boolean {
  return rule === 'window' || rule === 'shift-end' || rule === 'break-late'
}

/** The places that the pair can reach before the break's window closes, from the last few before it opens. */
function breakPlaces(earliest: RouteSchedule, latest: RouteSchedule): Break[] {
  const { opens = 0, closes = 0 } = earliest.vehicle.break ?? {}
  const underFlight = (index: number): boolean =>
    earliest.flights.some(
      ({ launch, land, trip }) =>
        trip === earliest.stops[index].trip && (launch ?? -1) < index && index < (land ?? Infinity)
    )
  const free = [...earliest.stops.keys()].filter(
    (i) => earliest.stops[i].arrive <= closes + TOLERANCE && !underFlight(i)
  )
  const early = free.filter((i) => latest.stops[i].arrive < opens).length
  return free.slice(Math.max(0, early - 2)).flatMap((i) => {
    const { order, trip } = earliest.stops[i]
    const reloads = (earliest.stops[i + 1]?.trip ?? trip) > trip
    const moments: Break['when'][] = reloads ? ['before', 'after', 'reload'] : ['before', 'after']
    return moments.map((when) => ({ order: order.id, when }))
  })
}

function byMerit({ scheduled: a }: TimedRoute, { scheduled: b }: TimedRoute): number {
  const longer = Math.abs(a.time - b.time) > TOLERANCE ? a.time - b.time : 0
  return a.violations.length - b.violations.length || longer || a.departure - b.departure
}

function best(options: TimedRoute[]): TimedRoute {
  return options.reduce((a, b) => (byMerit(b, a) < 0 ? b : a))
}
