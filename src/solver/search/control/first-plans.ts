import type { Route } from '../../../model/plan/plan'
import { toShape, typesFor } from '../bridge/conversion'
import { createScalarisation, type Scalarisation } from '../bridge/scalarisation'
import type { RouteShape } from '../bridge/snapshot'
import { energyRatesOf } from '../../../model/day/vehicles'
import type { Stepper } from '../bridge/stepper'
import type { Front } from './front'
import type { Interruption } from './interruption'

/** Completing a plan that lacks many orders is as slow as building one, so all start plans share this many. */
const MOST_INSERTIONS = 20_000

/** The kernel has this many orders of insertion for a first plan. */
const ATTEMPTS = 4

/** Builds plans greedily, before the threads start. */
export class FirstPlans {
  private insertions = 0

  /** A fleet that `mayGrow` gains a pair when an order fits nowhere else. */
  constructor(
    private readonly front: Front,
    private readonly stepper: Stepper,
    private readonly mayGrow: boolean,
    private readonly interruption: Interruption
  ) {}

  /** Adds plans to carry on from, repaired to fit the day. */
  async addRepaired(plans: Route[][]): Promise<void> {
    for (const routes of plans) await this.add(routes, 1)
  }

  /** Adds a plan built from nothing, and others while orders are unserved or the fleet has been raised. */
  async addNew(): Promise<void> {
    const { front } = this
    for (let attempt = 0; attempt < ATTEMPTS; attempt++)
      if (attempt === 0 || front.loss > 0 || front.pairs > front.fleet) await this.add([], attempt)
  }

  /** A search must end with a plan, so the very first is hurried when it is to stop. Any later one is given up. */
  private async add(routes: Route[], attempt: number): Promise<void> {
    const { stepper, front, interruption } = this
    const mayGiveUp = front.plans.length > 0
    if (mayGiveUp && (await interruption.isDue())) return
    this.beginPlan(routes, attempt)
    let isDue = false
    while (!stepper.kernel.placeSome(64, isDue, this.mayGrow)) {
      isDue = await interruption.isDue()
      if (isDue && mayGiveUp) return
    }
    front.offer(stepper.snapshot())
  }

  private beginPlan(routes: Route[], attempt: number): void {
    const { stepper, front } = this
    const { kernel } = stepper
    const missing = new Set(stepper.servable)
    const shapes = this.shapesOf(routes, missing)
    const isTried = routes.length === 0 || (this.insertions += missing.size) <= MOST_INSERTIONS
    stepper.load(
      shapes,
      isTried ? [] : [...missing],
      Math.max(front.fleet, shapes.length),
      roughScalarisation(stepper)
    )
    if (isTried) for (const order of missing) kernel.addLoose(order)
    kernel.beginConstruction(attempt)
  }

  /** Routes for which no vehicle is left are dropped. */
  private shapesOf(routes: Route[], missing: Set<number>): RouteShape[] {
    const { instance } = this.stepper
    const idle = instance.types.map(({ count }) => count)
    const shapes: RouteShape[] = []
    for (const route of routes) {
      const type = typesFor(instance, route).find(({ index }) => idle[index] > 0)
      if (!type || (!this.mayGrow && shapes.length >= this.front.fleet)) continue
      const shape = toShape(instance, route, type, missing)
      if (shape.stops.length === 1) continue
      idle[type.index]--
      shapes.push(shape)
    }
    return shapes
  }
}

/** Weighs cost and energy alike, before there is a plan to take their sizes from. */
function roughScalarisation({ instance: { types, problem } }: Stepper): Scalarisation {
  const [{ vehicle }] = types
  const { costPerKm, costPerHour, speedKmh, capacityKg } = vehicle.truck
  const { perKm, perKgKm } = energyRatesOf(vehicle, problem.parameters.day.energy)
  const ofOneKm = {
    cost: costPerKm + costPerHour / speedKmh,
    energy: perKm + (perKgKm * capacityKg) / 2,
    time: 1
  }
  return createScalarisation(ofOneKm, 0.5, Infinity, 0)
}
