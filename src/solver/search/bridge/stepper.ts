import type { Objectives } from '../../../model/plan/plan'
import { priceOfTime, valueOf, type Scalarisation } from './scalarisation'
import { MOST_COUNTED } from './imports'
import type { Instance } from './instance'
import { createKernel, type Kernel } from './kernel'
import type { PlanSnapshot, RouteShape, RouteSnapshot } from './snapshot'

const BLINK_RATE = 0.01
/** The width with which time is priced until a job says otherwise: see `smoothLongest` in the kernel. */
const FIRST_WIDTH = 0.05
/** The share of time's price that `unit` leaves out, since a step seldom changes all the routes that set it. */
const TIME_LEFT_OUT = 0.4

/** A route while the kernel is still handing it out. */
type GrowingSnapshot = RouteSnapshot & { stops: number[]; over: number[]; roundTrips?: number[] }

/** Where the enumeration of a small day puts its routes. */
export interface RouteCollector {
  isWanted(set: number, route: Objectives): boolean
  add(set: number, route: RouteSnapshot): void
}

/** One kernel, and the passing of plans to and from it. Each thread has one. */
export class Stepper {
  readonly kernel: Kernel
  /** The orders that are worth searching a place for. */
  readonly servable: number[]
  /** What an order adds to the scalarised value on average, leaving out the way to and from the depot. */
  unit = 0
  /** On average, as the job began. */
  ordersPerRoute = 0

  /** By the kernel's route: its snapshot, so that plans share the routes that a step leaves alone. */
  private readonly known: { revision: number; snapshot: RouteSnapshot }[] = []
  private handedOut!: GrowingSnapshot
  private collector?: RouteCollector
  private set = 0
  private readonly figures: Objectives = { energy: 0, cost: 0, time: 0 }

  constructor(readonly instance: Instance) {
    this.kernel = createKernel(instance, {
      route: (type, departure, breakSlot, energy, cost, time) => {
        this.handedOut = {
          type,
          stops: [],
          over: [],
          roundTrips: undefined,
          departure,
          breakSlot,
          energy,
          cost,
          time
        }
        this.collector?.add(this.set, this.handedOut)
      },
      stop: (stop, over) => {
        this.handedOut.stops.push(stop)
        this.handedOut.over.push(over)
      },
      roundTrip: (stop, order) => void (this.handedOut.roundTrips ??= []).push(stop, order),
      isWanted: (set, energy, cost, time) =>
        this.collector?.isWanted((this.set = set), this.figuresOf(energy, cost, time)) ?? false
    })
    this.servable = Array.from({ length: this.kernel.servableCount() }, (_, i) => this.kernel.servableAt(i))
  }

  /** Starts again from `routes`. Orders that break a rule where they are become loose. */
  load(
    routes: readonly RouteShape[],
    unserved: readonly number[],
    pairs: number,
    scalarisation: Scalarisation
  ): void {
    const { kernel } = this
    const { perCost, perEnergy, capHours, perHourOver, limitHours = Infinity, loadShare = 1 } = scalarisation
    kernel.setScalarisation(perCost, perEnergy, capHours, perHourOver)
    kernel.limitHours(limitHours)
    kernel.limitLoads(loadShare)
    kernel.clearPlan(Math.min(pairs, MOST_COUNTED))
    for (const { type, stops, over, roundTrips = [] } of routes) {
      kernel.loadRoute(type, over[0])
      for (let i = 1; i < stops.length; i++) kernel.loadStop(stops[i], over[i])
      for (let i = 0; i < roundTrips.length; i += 2) kernel.loadRoundTrip(roundTrips[i], roundTrips[i + 1])
    }
    for (const order of unserved) kernel.addUnserved(order)
    kernel.repairEdited()
    kernel.commit()
  }

  /** Readies a job. What follows depends on the arguments alone, not on earlier jobs. */
  begin(
    start: PlanSnapshot,
    pairs: number,
    scalarisation: Scalarisation,
    seed: number,
    isLocal = false
  ): void {
    const { kernel } = this
    this.load(start.routes, start.unserved, pairs, scalarisation)
    kernel.leaveLooseUnserved()
    kernel.reseed(seed)
    kernel.setBlinkRate(BLINK_RATE)
    kernel.repriceTime(FIRST_WIDTH)
    const served = kernel.beginSeeds(isLocal)
    this.ordersPerRoute = served / (start.routes.length || 1)
    const value = valueOf(scalarisation, start) - TIME_LEFT_OUT * priceOfTime(scalarisation, start.time)
    this.unit = ((value || 1) * Math.max(0.1, kernel.innerShare())) / (served || 1)
  }

  /** Of the plan as it stands. The object is reused. */
  totals(): Objectives {
    const { kernel } = this
    return this.figuresOf(kernel.totalEnergy(), kernel.totalCost(), kernel.totalTime())
  }

  unserved(): number[] {
    return Array.from({ length: this.kernel.unservedCount() }, (_, i) => this.kernel.unservedAt(i))
  }

  /** The plan as it stands, committed or not. */
  snapshot(): PlanSnapshot {
    const { kernel, known } = this
    const routes: RouteSnapshot[] = []
    for (let index = 0; index < kernel.routeCount(); index++) {
      const revision = kernel.revisionOf(index)
      if (revision === 0) continue
      if (known[index]?.revision !== revision) kernel.handOutRoute(index)
      const snapshot = known[index]?.revision === revision ? known[index].snapshot : this.handedOut
      if (revision > 0) known[index] = { revision, snapshot }
      routes.push(snapshot)
    }
    const { energy, cost, time } = this.totals()
    return { energy, cost, time, routes, unserved: this.unserved() }
  }

  /** Collects every route of the type that begins with these two of the servable orders, by their indices. */
  enumerate(type: number, first: number, second: number, collector: RouteCollector): void {
    this.collector = collector
    this.kernel.enumerate(type, first, second)
    this.collector = undefined
  }

  private figuresOf(energy: number, cost: number, time: number): Objectives {
    this.figures.energy = energy
    this.figures.cost = cost
    this.figures.time = time
    return this.figures
  }
}
