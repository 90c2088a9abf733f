import { expect, test } from 'vitest'
import { covers, nonDominated } from '../../../model/plan/front'
import { withDefaults } from '../../../model/day/parameters'
import { createProblem, fleetSize } from '../../../model/day/problem'
import { Random } from '../../../model/random'
import { mayFly } from '../../../model/day/flying'
import { withBestTiming } from '../../../model/plan/best-timing'
import { totalOf } from '../../../model/plan/plan'
import { randomFleetTask, randomTask } from '../../testing/random-task'
import { solve } from '../../solve'

/**
 * Every way to serve `ids` in this order. Each is a stop, or flies from where the truck is; after each stop the
 * flight may land, and the truck may reload. `at` is the truck's last stop, or `null` at the depot.
 */
function* routesAlong(ids, vehicle, route, at = null, flying = undefined) {
  const { drone, truck, canFly } = vehicle
  const landed = (land) => ({ ...route, flights: [...route.flights, { ...flying, land }] })
  if (at !== null && (!flying || drone.atDepot)) {
    const ended = flying ? landed(null) : route
    if (ids.length === 0) yield ended
    else if (truck.reloadMin !== null)
      yield* routesAlong(ids, vehicle, { ...ended, reloadAfter: [...ended.reloadAfter, at] })
  }
  if (ids.length === 0) return
  const [id, ...rest] = ids
  const stops = [...route.stops, id]
  yield* routesAlong(rest, vehicle, { ...route, stops }, id, flying)
  if (flying) return yield* routesAlong(rest, vehicle, { ...landed(id), stops }, id)
  if (!canFly(id)) return
  if (at !== null || drone.atDepot) yield* routesAlong(rest, vehicle, route, at, { launch: at, order: id })
  if (at !== null && drone.roundTrip) {
    const flights = [...route.flights, { launch: at, order: id, land: at }]
    yield* routesAlong(rest, vehicle, { ...route, flights }, at)
  }
}

function* permutations(ids) {
  if (ids.length === 0) yield []
  for (const id of ids)
    for (const rest of permutations(ids.filter((other) => other !== id))) yield [id, ...rest]
}

/** Every way to share the orders among routes, or to leave them out. */
function* groupings(ids, groups = []) {
  if (ids.length === 0) return yield groups
  const [id, ...rest] = ids
  yield* groupings(rest, groups)
  yield* groupings(rest, [...groups, [id]])
  for (const group of groups)
    yield* groupings(
      rest,
      groups.map((other) => (other === group ? [...group, id] : other))
    )
}

/** The legal routes of one vehicle that serve just these orders, and that no other beats. */
function bestRoutes(problem, vehicle, group) {
  const orderOf = (id) => problem.day.orders.find((order) => order.id === id)
  const kg = group.map(orderOf).reduce((sum, { kg, pickup }) => sum + (pickup ? 0 : kg), 0)
  if (vehicle.truck.reloadMin === null && kg > vehicle.truck.capacityKg) return []
  const empty = { vehicle: vehicle.name, stops: [], reloadAfter: [], flights: [] }
  const able = { ...vehicle, canFly: (id) => mayFly(orderOf(id), vehicle) }
  const scheduled = [...permutations(group)]
    .flatMap((ids) => [...routesAlong(ids, able, empty)])
    .map((route) => withBestTiming(problem, route).scheduled)
  return nonDominated(scheduled.filter(({ violations }) => violations.length === 0))
}

function bruteForce(task) {
  const { orders } = task.day
  const problem = createProblem(task.day, task)
  const vehicles = problem.vehicles.filter(({ count }) => count > 0)
  const known = new Map()
  const routesOf = (group) => {
    const routes = known.get(group.join()) ?? vehicles.flatMap((kind) => bestRoutes(problem, kind, group))
    known.set(group.join(), routes)
    return routes
  }
  const withOneOf = (plans, routes) =>
    plans.flatMap((plan) =>
      routes
        .filter(({ vehicle }) => plan.filter((other) => other.vehicle === vehicle).length < vehicle.count)
        .map((route) => [...plan, route])
    )
  // Priorities are whole numbers here, and each outweighs all the orders.
  const worth = (ids) =>
    orders.reduce((sum, { id, priority = 0 }) => sum + (ids.includes(id) ? 100 * priority + 1 : 0), 0)
  const legal = [...groupings(orders.map(({ id }) => id))]
    .map((groups) => ({ groups, plans: groups.map(routesOf).reduce(withOneOf, [[]]) }))
    .filter(({ plans }) => plans.length > 0)
  const most = legal.reduce((most, { groups }) => Math.max(most, worth(groups.flat())), 0)
  const fullest = legal.filter(({ groups }) => worth(groups.flat()) === most)
  const pairs = Math.max(fleetSize(task.day), Math.min(...fullest.map(({ groups }) => groups.length)))
  const front = nonDominated(
    fullest.filter(({ groups }) => groups.length <= pairs).flatMap(({ plans }) => plans.map(totalOf))
  )
  const mostCost = fleetSize(task.day) === Infinity ? 2 * front[0].cost : Infinity
  return { front: front.filter(({ cost }) => cost <= mostCost), served: fullest[0].groups.flat().length }
}

async function expectExact(task) {
  const { front, served } = bruteForce(task)
  const plans = await solve(task)
  expect(task.day.orders.length - plans[0].unserved.length).toBe(served)
  expect(plans).toHaveLength(front.length)
  for (const best of front) expect(plans.some((plan) => covers(plan, best) && covers(best, plan))).toBe(true)
  return plans
}

test('small days with every constraint get the exact front', async () => {
  for (let seed = 0; seed < 30; seed++)
    await expectExact(randomTask(new Random(seed), 1 + (seed % 6), 1 / 64))
})

test('so do small days of real fleets', async () => {
  let tried = 0
  for (let seed = 0; seed < 40; seed++) {
    const task = randomFleetTask(new Random(seed), 2 + (seed % 3), 1 / 64)
    const { doorOf } = createProblem(task.day)
    // The search keeps a door's orders together, which the brute force does not.
    const sharesDoors = doorOf.some((door, node) => door !== node)
    if (sharesDoors) continue
    await expectExact(task)
    tried++
  }
  expect(tried).toBeGreaterThan(20)
})

test('so does a day of eight orders', async () => {
  const random = new Random(8)
  const orders = Array.from({ length: 8 }, (_, i) => ({
    id: `O${i}`,
    x: 20 * random.next(),
    y: 20 * random.next(),
    kg: i < 3 ? 2 : 300,
    drone: i < 3
  }))
  const plans = await expectExact({
    day: { depot: { x: 10, y: 10 }, orders, parameters: withDefaults(), noFlyZones: [] }
  })
  expect(plans.length).toBeGreaterThan(5)
})
