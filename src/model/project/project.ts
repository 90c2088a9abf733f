import { z } from 'zod'
import { daySchema, type Day } from '../day/day'
import { startMinute } from '../day/clock'
import { unplacedSchema } from '../day/order'
import { LIMITS } from '../limits'
import { PRESETS, pick, planLimitsSchema, weightsSchema, withinLimits } from '../plan/pick'
import { placeSchema } from '../day/place'
import { planSchema, routeSchema, type Plan } from '../plan/plan'
import { roadLegsSchema } from '../day/roads'

/** A day's work: its orders and parameters, the plans made for it, and the planner's choices among them. */
export const projectSchema = daySchema.extend({
  name: z.string(),
  depot: placeSchema.nullable(),
  /** Present while the depot that a file gave by its address is in doubt, or was not found. */
  depotDoubt: z.object({ address: z.string(), reason: z.string() }).optional(),
  /** The day's orders that have no place yet. Every plan leaves them unserved. */
  unplaced: z.array(unplacedSchema).max(LIMITS.orders).default([]),
  /** The front. */
  plans: z.array(planSchema).default([]),
  /** How long the front has been searched for, when that is known. */
  searchSeconds: z.number().min(0).optional(),
  /** The day that the plans were made for. Present only while the day has changed since. */
  plannedDay: daySchema.optional(),
  weights: weightsSchema.default(PRESETS.balanced),
  limits: planLimitsSchema.default({}),
  /** An index into `plans`, or the plan edited by hand. Absent when the weights choose. */
  chosen: z.union([z.int().min(0), z.literal('edited')]).optional(),
  edited: planSchema.optional(),
  locked: z.array(routeSchema).default([]),
  /** Up to two plans of the planned day, kept for comparison. */
  pinned: z.array(planSchema).max(2).default([]),
  /** The front of the planned day with trucks alone. */
  trucksOnly: z.array(planSchema).optional(),
  roadLegs: roadLegsSchema.optional()
})

export type Project = z.infer<typeof projectSchema>

export function createProject(fields: Partial<Project> & { name: string }): Project {
  return { ...projectSchema.parse({ name: fields.name, depot: null, orders: [], parameters: {} }), ...fields }
}

/** The day as it stands, once it has a depot. */
export function dayOf({ depot, orders, parameters, noFlyZones, roads, now }: Project): Day | undefined {
  return depot ? { depot, orders, parameters, noFlyZones, roads, now } : undefined
}

/** The day to schedule the project's plans on. */
export function plannedDayOf(project: Project): Day | undefined {
  return project.plannedDay ?? dayOf(project)
}

export function isOutOfDate(project: Project): boolean {
  return project.plannedDay !== undefined
}

export function chosenPlan(project: Project): Plan | undefined {
  const { plans, chosen, edited, weights, limits } = project
  const named = chosen === 'edited' ? edited : plans[chosen ?? -1]
  const start = startMinute((project.plannedDay ?? project).parameters)
  return named ?? plans[pick(plans, weights, (plan) => withinLimits(plan, limits, start))]
}
