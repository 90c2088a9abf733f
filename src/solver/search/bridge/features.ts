import { orderAt, type Vehicle } from '../../../model/day/problem'
import { mayCarry, mayStop } from './imports'
import type { Instance } from './instance'

/** The values of the constants in `kernel/features.ts`. */
export function featuresOf({ problem, orders, types, loss, memory }: Instance): Record<string, boolean> {
  const { windows, ready, doorOf, zones, parameters } = problem
  const someVehicle = (test: (vehicle: Vehicle) => boolean): boolean =>
    types.some(({ vehicle }) => test(vehicle))
  const hasFlights = someVehicle((vehicle) =>
    orders.some((node) => mayCarry(vehicle, orderAt(problem, node)))
  )
  return {
    isOnRoads: memory.matrices !== undefined,
    hasManhattanKm: someVehicle(({ truck }) => truck.distance === 'manhattan'),
    hasStraightKm: someVehicle(({ truck }) => truck.distance === 'straight'),

    hasWindows: orders.some((node) => windows[node][0].closes < Infinity),
    hasSeveralWindows: orders.some((node) => windows[node].length > 1),
    hasReadyTimes: orders.some((node) => ready[node] > 0),
    hasPickups: orders.some((node) => orderAt(problem, node).pickup === true),
    hasPriorities: orders.some((node) => loss[node] > 1),
    hasSharedDoors: doorOf.some((door, node) => door !== node),
    hasBarredStops: someVehicle((vehicle) => orders.some((node) => !mayStop(problem, vehicle, node))),

    hasVolumes: someVehicle(({ truck }) => (truck.capacityVolume ?? Infinity) < Infinity),
    hasReloads: someVehicle(({ truck }) => truck.reloadMin !== null),
    hasOpenRoutes: someVehicle(({ finish }) => (finish ?? -1) < 0),
    hasParking: someVehicle(({ truck }) => truck.stopMin > 0),
    hasBreaks: someVehicle((vehicle) => Boolean(vehicle.break)),

    hasFlights,
    hasRoundTrips: hasFlights && someVehicle(({ drone }) => drone.roundTrip),
    hasWind: (parameters.day.wind?.kmh ?? 0) > 0,
    hasZones: zones.length > 0
  }
}
