// What the kernel asks of the TypeScript around it. `bridge/imports.ts` answers. Times are the problem's hours.

export declare namespace day {
  function nodeCount(): i32
  function typeCount(): i32
  function windKmh(): f64
  function windFromDegrees(): f64
  /** The addresses of the km and of the hours, each row by row as 32-bit floats. */
  function roadKm(): usize
  function roadHours(): usize
  function touchesZone(from: i32, to: i32): bool
}

export declare namespace nodes {
  function x(node: i32): f64
  function y(node: i32): f64
  /** The first order at the same place. */
  function door(node: i32): i32
  function isOffRoad(node: i32): bool
  /** Whether all that keeps a truck from serving the order alone is that its crew has nowhere to rest. */
  function lacksOnlyBreak(node: i32): bool
  /** False for a depot, and for an order on a locked route. */
  function isToPlan(node: i32): bool
  function kg(node: i32): f64
  function volume(node: i32): f64
  function isPickup(node: i32): bool
  function loss(node: i32): f64
  function ready(node: i32): f64
  /** At least 1, since a node with no window has one that is always open. */
  function windowCount(node: i32): i32
  function opens(node: i32, window: i32): f64
  function closes(node: i32, window: i32): f64
}

export declare namespace trucks {
  function count(type: i32): i32
  function depot(type: i32): i32
  /** Negative for a route that ends at its last stop. */
  function finish(type: i32): i32
  function mayStop(type: i32, node: i32): bool
  function serviceHours(type: i32, node: i32): f64
  function isManhattan(type: i32): bool
  function detour(type: i32): f64
  function speedKmh(type: i32): f64
  function capacityKg(type: i32): f64
  function capacityVolume(type: i32): f64
  function parkHours(type: i32): f64
  /** Negative for a truck that makes one trip. */
  function reloadHours(type: i32): f64
  function baseCost(type: i32): f64
  function costPerKm(type: i32): f64
  function costPerHour(type: i32): f64
  function energyPerKm(type: i32): f64
  function energyPerKgKm(type: i32): f64
}

export declare namespace shifts {
  function start(type: i32): f64
  function end(type: i32): f64
  function maxHours(type: i32): f64
  function leavesLater(type: i32): bool
  /** 0 for a pair that needs no break. */
  function breakHours(type: i32): f64
  function breakOpens(type: i32): f64
  function breakCloses(type: i32): f64
  /** Whether the pair is out on a locked route, and if so when it left and when it is back. */
  function isOut(type: i32): bool
  function leftAt(type: i32): f64
  function backAt(type: i32): f64
}

export declare namespace drones {
  function mayCarry(type: i32, node: i32): bool
  /** The endurance if this order's parcel were aboard all the way. */
  function loadedEnduranceHours(type: i32, node: i32): f64
  function enduranceHours(type: i32): f64
  function emptyKg(type: i32): f64
  function speedKmh(type: i32): f64
  function launchHours(type: i32): f64
  function recoverHours(type: i32): f64
  function serviceHours(type: i32): f64
  function mayHover(type: i32): bool
  function mostHoverHours(type: i32): f64
  function minKm(type: i32): f64
  function maxKm(type: i32): f64
  function usesDepot(type: i32): bool
  function makesRoundTrips(type: i32): bool
  function costPerKm(type: i32): f64
  function energyPerKm(type: i32): f64
}

/** A route is handed out by one call of `route`, and then one for each of its stops and round trips. */
export declare namespace output {
  function route(type: i32, departure: f64, breakSlot: i32, energy: f64, cost: f64, time: f64): void
  function stop(stop: i32, over: i32): void
  function roundTrip(stop: i32, order: i32): void
  /** Asked before an enumerated route is handed out. `set` is a bit mask of its orders. */
  function isWanted(set: i32, energy: f64, cost: f64, time: f64): bool
}
