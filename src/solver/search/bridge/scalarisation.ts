import type { Objectives } from '../../../model/plan/plan'

/** What a job minimises: a blend of cost and energy, plus a price on the time by which its longest route passes a cap. */
export interface Scalarisation {
  perCost: number
  perEnergy: number
  capHours: number
  perHourOver: number
  /** No route may be out for longer, at any price. */
  limitHours?: number
  /** No trip may carry more than this share of its truck's capacity by weight. */
  loadShare?: number
}

/**
 * In shares of `reference`'s objectives. `energyShare` blends from cost (0) to energy (1), and a plan
 * that is 1% over the cap weighs as much as `strictness` percent of the blend.
 */
export function createScalarisation(
  reference: Objectives,
  energyShare: number,
  capHours: number,
  strictness: number
): Scalarisation {
  return {
    perCost: (1 - energyShare) / (reference.cost || 1),
    perEnergy: energyShare / (reference.energy || 1),
    capHours,
    perHourOver: strictness / (reference.time || 1)
  }
}

export function priceOfTime({ capHours, perHourOver }: Scalarisation, hours: number): number {
  return hours > capHours ? perHourOver * (hours - capHours) : 0
}

/** Of a plan, or of one route as if it were the longest. */
export function valueOf(scalarisation: Scalarisation, { energy, cost, time }: Objectives): number {
  return scalarisation.perCost * cost + scalarisation.perEnergy * energy + priceOfTime(scalarisation, time)
}
