import type { Day } from '../day/day'
import { dayOf, plannedDayOf, type Project } from './project'

/** Words for people. No plan's legality or score depends on them. */
const WORDS = new Set(['name', 'address', 'notes', 'phone', 'located'])

/** Whether every plan of one day is a plan of the other, with the same figures. */
export function isSameDay(a: Day | undefined, b: Day | undefined): boolean {
  // Routes name their vehicles, so a vehicle's name is more than a word.
  const names = (day?: Day): string[] | undefined => day?.parameters.vehicles.map(({ name }) => name)
  return alike(a, b) && alike(names(a), names(b))
}

function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return false
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => alike(item, b[index]))
  return Object.keys({ ...a, ...b }).every((key) => WORDS.has(key) || alike(a[key], b[key]))
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/**
 * The project with `patch` applied. It remembers the day that its plans were made for, for as long as the
 * day differs from that one. A patch that brings plans for another day names that day as `plannedDay`.
 */
export function withChange(project: Project, patch: Partial<Project>): Project {
  const changed = { ...project, ...patch }
  // A depot that the planner has set is in no doubt.
  if (changed.depot !== project.depot && changed.depotDoubt) changed.depotDoubt = patch.depotDoubt
  const planned = patch.plannedDay ?? plannedDayOf(project)
  const hasPlans = changed.plans.length > 0 || changed.edited !== undefined
  return { ...changed, plannedDay: hasPlans && !isSameDay(planned, dayOf(changed)) ? planned : undefined }
}

/** The patch that forgets every plan, for when the orders are replaced by another day's. */
export const NO_PLANS: Partial<Project> = {
  plans: [],
  searchSeconds: undefined,
  chosen: undefined,
  edited: undefined,
  locked: [],
  pinned: [],
  trucksOnly: undefined,
  roadLegs: undefined
}
