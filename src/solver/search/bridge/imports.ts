import { enduranceHours, mayFly } from '../../../model/day/flying'
import type { Order } from '../../../model/day/order'
import { orderAt, truckServiceHours, type Problem, type Vehicle } from '../../../model/day/problem'
import { energyRatesOf, missingSkills, type EnergyRates } from '../../../model/day/vehicles'
import { touches } from '../../../model/day/zone'
import { prospectOf } from '../../../model/plan/obstacles'
import type { Instance, VehicleType } from './instance'

// The answers to what `kernel/host.ts` asks about the day. WebAssembly takes a boolean as 0 or 1.

type Answers = Record<string, (...indices: number[]) => number | boolean | void>

/** A count that the kernel's 32-bit integers can hold, in place of an infinite one. */
export const MOST_COUNTED = 1e9

export function mayStop(problem: Problem, vehicle: Vehicle, node: number): boolean {
  return missingSkills(vehicle, orderAt(problem, node)).length === 0 && !problem.offRoad(node)
}

export function mayCarry(vehicle: Vehicle, order: Order): boolean {
  return mayFly(order, vehicle) && missingSkills(vehicle, order).length === 0
}

export function answersAbout(instance: Instance): Record<string, Answers> {
  return {
    day: aboutDay(instance),
    nodes: aboutNodes(instance),
    trucks: byType(instance, aboutTrucks(instance)),
    shifts: byType(instance, ABOUT_SHIFTS),
    drones: byType(instance, aboutDrones(instance))
  }
}

function aboutDay({ problem, types, memory: { matrices } }: Instance): Answers {
  const { points, zones, parameters } = problem
  return {
    nodeCount: () => points.length,
    typeCount: () => types.length,
    windKmh: () => parameters.day.wind?.kmh ?? 0,
    windFromDegrees: () => parameters.day.wind?.fromDegrees ?? 0,
    touchesZone: (from, to) => zones.some((zone) => touches(zone, points[from], points[to])),
    roadKm: () => matrices?.km.byteOffset ?? 0,
    roadHours: () => matrices?.hours.byteOffset ?? 0
  }
}

function aboutNodes({ problem, loss }: Instance): Answers {
  const { points, windows, day } = problem
  const anyOrderAt = (node: number): Order | undefined => day.orders[node - 1]
  return {
    x: (node) => points[node].x,
    y: (node) => points[node].y,
    door: (node) => problem.doorOf[node],
    isOffRoad: (node) => problem.offRoad(node) !== undefined,
    lacksOnlyBreak: (node) =>
      problem.vehicles.some((vehicle) => vehicle.break) &&
      prospectOf(problem, node).obstacle?.violation.rule === 'no-break',
    isToPlan: (node) => loss[node] > 0,
    kg: (node) => anyOrderAt(node)?.kg ?? 0,
    volume: (node) => anyOrderAt(node)?.volume ?? 0,
    isPickup: (node) => anyOrderAt(node)?.pickup === true,
    loss: (node) => loss[node],
    ready: (node) => problem.ready[node],
    windowCount: (node) => windows[node].length,
    opens: (node, window) => windows[node][window].opens,
    closes: (node, window) => windows[node][window].closes
  }
}

/** The second argument is for the questions that name a node. It is absent for a node that is no order. */
type AboutType = Record<
  string,
  (type: VehicleType, order: Order | undefined, node: number) => number | boolean
>

function byType({ types, problem }: Instance, answers: AboutType): Answers {
  return Object.fromEntries(
    Object.entries(answers).map(([name, answer]) => [
      name,
      (type: number, node = 0) => answer(types[type], problem.day.orders[node - 1], node)
    ])
  )
}

function energyRates({ problem }: Instance, vehicle: Vehicle): EnergyRates {
  return energyRatesOf(vehicle, problem.parameters.day.energy)
}

function aboutTrucks(instance: Instance): AboutType {
  return {
    count: ({ count }) => Math.min(count, MOST_COUNTED),
    depot: ({ vehicle }) => vehicle.depot,
    finish: ({ vehicle }) => vehicle.finish ?? -1,
    mayStop: ({ vehicle }, order, node) => order !== undefined && mayStop(instance.problem, vehicle, node),
    serviceHours: ({ vehicle }, order) => (order ? truckServiceHours(vehicle, order) : 0),
    isManhattan: ({ vehicle }) => vehicle.truck.distance === 'manhattan',
    detour: ({ vehicle }) => vehicle.truck.detour,
    speedKmh: ({ vehicle }) => vehicle.truck.speedKmh,
    capacityKg: ({ vehicle }) => vehicle.truck.capacityKg,
    capacityVolume: ({ vehicle }) => vehicle.truck.capacityVolume ?? Infinity,
    parkHours: ({ vehicle }) => vehicle.truck.stopMin / 60,
    reloadHours: ({ vehicle }) => (vehicle.truck.reloadMin ?? -1) / 60,
    // A pair that is out has paid its base cost, and its locked route pays the wage until it is back.
    baseCost: ({ vehicle, out }) =>
      out ? -vehicle.truck.costPerHour * (out.back - out.departure) : vehicle.baseCost,
    costPerKm: ({ vehicle }) => vehicle.truck.costPerKm,
    costPerHour: ({ vehicle }) => vehicle.truck.costPerHour,
    energyPerKm: ({ vehicle }) => energyRates(instance, vehicle).perKm,
    energyPerKgKm: ({ vehicle }) => energyRates(instance, vehicle).perKgKm
  }
}

const ABOUT_SHIFTS: AboutType = {
  start: ({ start }) => start,
  end: ({ vehicle }) => vehicle.end,
  maxHours: ({ vehicle }) => vehicle.maxHours,
  leavesLater: ({ vehicle }) => vehicle.leaveLater,
  breakHours: ({ vehicle, out }) => (out?.hasRested ? 0 : (vehicle.break?.hours ?? 0)),
  breakOpens: ({ vehicle }) => vehicle.break?.opens ?? 0,
  breakCloses: ({ vehicle }) => vehicle.break?.closes ?? 0,
  isOut: ({ out }) => out !== undefined,
  leftAt: ({ out }) => out?.departure ?? 0,
  backAt: ({ out }) => out?.back ?? 0
}

function aboutDrones(instance: Instance): AboutType {
  return {
    mayCarry: ({ vehicle }, order) => order !== undefined && mayCarry(vehicle, order),
    loadedEnduranceHours: ({ vehicle }, order) => enduranceHours(vehicle.drone, order?.kg ?? 0, 1, 0),
    enduranceHours: ({ vehicle }) => vehicle.drone.enduranceH,
    emptyKg: ({ vehicle }) => vehicle.drone.emptyKg,
    speedKmh: ({ vehicle }) => vehicle.drone.speedKmh,
    launchHours: ({ vehicle }) => vehicle.drone.launchMin / 60,
    recoverHours: ({ vehicle }) => vehicle.drone.recoverMin / 60,
    serviceHours: ({ vehicle }) => vehicle.drone.serviceMin / 60,
    mayHover: ({ vehicle }) => vehicle.drone.hover,
    mostHoverHours: ({ vehicle }) => (vehicle.drone.maxHoverMin ?? Infinity) / 60,
    minKm: ({ vehicle }) => vehicle.drone.minKm,
    maxKm: ({ vehicle }) => vehicle.drone.maxKm ?? Infinity,
    usesDepot: ({ vehicle }) => vehicle.drone.atDepot,
    makesRoundTrips: ({ vehicle }) => vehicle.drone.roundTrip,
    costPerKm: ({ vehicle }) => vehicle.drone.costPerKm,
    energyPerKm: ({ vehicle }) => energyRates(instance, vehicle).perDroneKm
  }
}
