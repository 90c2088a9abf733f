import { describeViolation } from '../display/violations'
import { mayFly } from '../model/day/flying'
import { nodeOfOrder, orderAt, vehicleOf, type Problem } from '../model/day/problem'
import { ordersOf, type Objectives, type Plan, type Route } from '../model/plan/plan'
import { whyGrounded } from './grounded'
import { moveOrder, routeOf, scoreBy, type EditSetting, type Move } from './move-order'
import { nearestRoutes } from './nearest'
import { bestLegal, flightOptions, likeliest } from './placement'
import { without } from './route-edits'
import { RouteJudge } from './route-judge'

/** Beside the order's own pair, the drones of this many pairs that pass nearest are tried. */
const OTHER_PAIRS = 3

export interface Answer {
  reason: string
  /** The best flight that keeps the rules, if there is one, and what it would change. */
  flight?: { move: Move; change: Objectives }
}

/** Why an order that a truck serves is not flown. The reference evaluator judges the flights that it might have. */
export function whyByTruck(setting: EditSetting, plan: Plan, order: string): Answer {
  const { problem, locked, weights } = setting
  const parcel = orderAt(problem, nodeOfOrder(problem, order))
  const own = routeOf(plan, order)
  const others = nearestRoutes(problem, plan.routes, order)
    .filter((route) => route !== own && mayFly(parcel, vehicleOf(problem, plan.routes[route])))
    .slice(0, OTHER_PAIRS)
  const score = scoreBy(weights, plan)
  const [flight] = [own, ...others]
    .flatMap((route) => {
      const move: Move = { order, route, by: 'drone' }
      const result = moveOrder(setting, plan, move)
      return 'plan' in result ? [{ move, change: result.change }] : []
    })
    .sort((a, b) => score(a.change) - score(b.change))
  if (flight) {
    const { route } = flight.move
    const from = route === own ? '' : ` from pair ${plan.routes[route].pair}`
    const pays =
      score(flight.change) < 0
        ? 'and by your sliders that would pay'
        : 'but by your sliders that does not pay'
    return { reason: `It could fly${from}, ${pays}:`, flight }
  }
  const grounded = whyGrounded(problem, parcel, vehicleOf(problem, plan.routes[own]))
  if (grounded) return { reason: grounded }
  if (locked.some((route) => ordersOf(route).includes(order)))
    return { reason: 'Its pair has left, and its route is locked.' }
  const { route } = without(plan.routes[own], order)
  const refused = moveOrder(setting, plan, { order, route: own, by: 'drone' })
  const refusal = 'refusal' in refused ? refused.refusal : ''
  return { reason: obstacleToFlight(problem, locked, route, order) ?? refusal }
}

/** Lifts one condition at a time. The one without which the order could fly is the cause. */
function obstacleToFlight(
  problem: Problem,
  locked: readonly Route[],
  route: Route,
  order: string
): string | undefined {
  const { parameters, zones } = problem
  const judge = new RouteJudge(problem, locked)
  const flownIn = (eased: Problem, base = route): Route | undefined => {
    const lenient = new RouteJudge(eased, locked)
    return bestLegal(lenient, flightOptions(lenient, base, order), ({ cost }) => cost)
  }
  const faultOf = (flown: Route | undefined, heading: (rule: string) => string): string | undefined => {
    const violations = flown ? judge.check(flown).scheduled.violations : []
    const violation = violations.find((broken) => 'order' in broken && broken.order.id === order)
    return violation && heading(violation.rule) + describeViolation(violation, parameters)
  }
  // With a flight of its own that keeps the rules, what stops it is the effect on the rest of the route.
  if (flownIn(problem)) return undefined

  const calm = { ...problem, parameters: { ...parameters, day: { ...parameters.day, wind: null } } }
  const unburdened = { ...route, flights: judge.lockedStartOf(route)?.flights ?? [] }
  const byZone =
    zones.length > 0 && faultOf(flownIn({ ...problem, zones: [] }), () => 'A zone is in the way. ')
  if (byZone) return byZone
  const byWind = parameters.day.wind && faultOf(flownIn(calm), () => 'It could fly but for the wind. ')
  if (byWind) return byWind
  if (route.flights.length > 0 && flownIn(problem, unburdened))
    return 'Its pair’s drone is on other flights while the truck is near it.'
  const isTooFar = (rule: string): boolean => rule === 'endurance' || rule === 'leg-too-long'
  return faultOf(likeliest(flightOptions(judge, unburdened, order)), (rule) =>
    isTooFar(rule) ? 'It is too far. ' : ''
  )
}
