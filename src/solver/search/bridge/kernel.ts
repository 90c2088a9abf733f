import { base64, constants } from '../kernel/index?webassembly'
import { featuresOf } from './features'
import { answersAbout } from './imports'
import type { Instance } from './instance'

/** WebAssembly gives a boolean as 0 or 1. */
type Flag = 0 | 1

/** What `kernel/index.ts` exports. The contracts stand with the functions, in the kernel's own files. */
export interface Kernel {
  servableCount(): number
  servableAt(index: number): number
  reseed(seed: number): void
  setScalarisation(perCost: number, perEnergy: number, capHours: number, perHourOver: number): void
  limitHours(hours: number): void
  limitLoads(share: number): void
  setBlinkRate(rate: number): void
  repriceTime(width: number): void
  beginSeeds(isLocal: boolean): number

  /** A plan is loaded by clearing it, loading each route and then its stops and round trips, and repairing them. */
  clearPlan(pairs: number): void
  loadRoute(type: number, over: number): void
  loadStop(stop: number, over: number): void
  loadRoundTrip(stop: number, order: number): void
  addLoose(order: number): void
  addUnserved(order: number): void
  repairEdited(): void

  beginConstruction(attempt: number): void
  placeSome(count: number, isHurried: boolean, mayGrow: boolean): Flag
  keepFlights(): void
  leaveLooseUnserved(): void
  place(order: number, looksEverywhere: boolean, isExact: boolean): Flag
  /** Of the order that was placed last. */
  lastPrice(): number
  splitLongRoutes(): void
  dropLightestRoute(): void
  step(mostLoss: number, mostChange: number, unit: number, ruinSize: number): Flag
  commit(): void
  rollBack(): void
  enumerate(type: number, first: number, second: number): void

  change(): number
  loss(): number
  /** This renews the other two totals as well. */
  totalEnergy(): number
  totalCost(): number
  totalTime(): number
  innerShare(): number
  unservedCount(): number
  unservedAt(index: number): number
  routeCount(): number
  /** The same for as long as the route is. It is 0 for a spare route, and -1 for one that the step has changed. */
  revisionOf(route: number): number
  handOutRoute(route: number): void
}

/** What receives the routes that the kernel hands out. `kernel/host.ts` says how. */
export interface KernelOutput {
  route(type: number, departure: number, breakSlot: number, energy: number, cost: number, time: number): void
  stop(stop: number, over: number): void
  roundTrip(stop: number, order: number): void
  isWanted(set: number, energy: number, cost: number, time: number): boolean
}

/** By the day's features. A module that is used again has been optimised already. */
const modules = new Map<string, WebAssembly.Module>()

function moduleFor(instance: Instance): WebAssembly.Module {
  const used = Object.entries(featuresOf(instance)).flatMap(([name, isUsed]) => (isUsed ? [name] : []))
  const known = modules.get(used.join())
  if (known) return known
  const bytes = Buffer.from(base64, 'base64')
  for (const name of used) for (const at of constants[name]) bytes[at] |= 1
  const module = new WebAssembly.Module(bytes)
  modules.set(used.join(), module)
  return module
}

/** A kernel of its own for the instance, with no plan yet. */
export function createKernel(instance: Instance, output: KernelOutput): Kernel {
  const groups = { ...answersAbout(instance), output }
  const functions = Object.entries(groups).flatMap(([group, members]) =>
    Object.entries(members).map(([name, member]) => [`${group}.${name}`, member])
  )
  const abort = (_message: number, _file: number, line: number): never => {
    throw new Error(`The search's kernel failed a check, at line ${line} of one of its files`)
  }
  const { exports } = new WebAssembly.Instance(moduleFor(instance), {
    host: Object.fromEntries(functions),
    env: { abort, memory: instance.memory.pages }
  })
  return exports as unknown as Kernel
}
