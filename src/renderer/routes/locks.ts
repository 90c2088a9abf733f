import { defineStore } from 'pinia'
import { computed } from 'vue'
import { firstTrips } from '../../editing/route-edits'
import { nowMinute } from '../../model/day/clock'
import { TOLERANCE, toHours } from '../../model/day/problem'
import { beginsWith, isLocked, mayTakeFurtherTrip } from '../../model/plan/locked'
import { ordersOf, type Route } from '../../model/plan/plan'
import { useNoticesStore } from '../stores/notices'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useShownStore } from '../stores/shown'

/** An index into the plan's routes, and a number of that route's trips, from its first. */
type Trips = [route: number, count: number]

/** Routes that have left. Edits leave them alone, and planning keeps them. */
export const useLocksStore = defineStore('locks', () => {
  const current = useProjectStore()
  const shown = useShownStore()
  const planning = usePlanningStore()
  const notices = useNoticesStore()

  const locked = computed(() => current.project.locked)
  /** Locked routes that the plan on screen does not have. */
  const strayed = computed(() =>
    locked.value.filter((start) => !shown.plan?.routes.some((route) => beginsWith(route, start)))
  )

  /** How many trips of the route at this index are locked. */
  function tripsLocked(route: number): number {
    const start = locked.value.find((other) => isLocked(shown.plan?.routes[route], [other]))
    return start ? 1 + (start.reloadAfter?.length ?? 0) : 0
  }

  function has(route: number, trip = 0): boolean {
    return tripsLocked(route) > trip
  }

  /** Whether the pair's trips can be locked one by one. */
  function goesByTrip(route: number): boolean {
    const vehicle = shown.schedule?.routes[route]?.vehicle
    return vehicle !== undefined && mayTakeFurtherTrip(vehicle)
  }

  /** Routes of two different plans might share orders, so that no plan could keep both. */
  function canToggle(route: number): boolean {
    return !planning.running && (has(route) || strayed.value.length === 0)
  }

  /** Locks a trip with those before it, or unlocks it with those after it. With no `trip`, it is all of them. */
  function toggle(route: number, trip?: number): void {
    if (!canToggle(route)) return
    const subject = trip === undefined ? 'route' : 'trip'
    if (has(route, trip)) setTrips(`unlock ${subject}`, [[route, trip ?? 0]])
    else setTrips(`lock ${subject}`, [[route, (trip ?? Infinity) + 1]])
  }

  /** Routes that by the plan have left before the project's `now`, and are not locked that far, with how many trips. */
  const due = computed((): Trips[] => {
    const [{ now }, { problem, schedule }] = [current.project, shown]
    if (now === undefined || !problem || !schedule || strayed.value.length > 0) return []
    const hours = toHours(problem, nowMinute(now, problem.parameters))
    return schedule.routes.flatMap(({ trips }, route): Trips[] => {
      const left = trips.filter(({ leave }) => leave < hours - TOLERANCE).length
      return left > tripsLocked(route) ? [[route, goesByTrip(route) ? left : trips.length]] : []
    })
  })

  function setTrips(step: string, wanted: readonly Trips[]): void {
    const { plan } = shown
    if (!plan) return
    const kept = locked.value.filter(
      (start) => !wanted.some(([route]) => beginsWith(plan.routes[route], start))
    )
    const added = wanted.flatMap(([route, count]): Route[] =>
      count > 0 ? [firstTrips(plan.routes[route], count)] : []
    )
    // A plan that is out of date can still serve an order that was deleted, and no new plan could keep that.
    const ids = new Set(current.project.orders.map(({ id }) => id))
    const deleted = added.flatMap(ordersOf).find((id) => !ids.has(id))
    if (deleted) return notices.remind(`This route cannot be locked: ${deleted} is no longer an order.`)
    current.change(step, {
      locked: [...kept, ...added].sort((a, b) => (a.pair ?? 0) - (b.pair ?? 0)),
      // The plan is named, so that a change of limits cannot swap it for one without these routes.
      chosen: shown.plans.includes(plan) ? shown.plans.indexOf(plan) : 'edited'
    })
  }

  return {
    locked,
    strayed,
    due,
    has,
    goesByTrip,
    /** Whether orders can be moved to a further trip of the pair. */
    takesMore: (route: number): boolean => goesByTrip(route) && shown.day?.now !== undefined,
    canToggle,
    toggle,
    lockDue: (): void => setTrips('lock routes', due.value),
    unlockAll: (): void => current.change('unlock routes', { locked: [] })
  }
})
