import { defineStore } from 'pinia'
import { computed } from 'vue'
import { isLocked, isSameRoute } from '../../model/edit'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useShownStore } from '../stores/shown'

/** Routes that have left. Edits leave them alone, and planning keeps them. */
export const useLocksStore = defineStore('locks', () => {
  const current = useProjectStore()
  const shown = useShownStore()
  const planning = usePlanningStore()

  const locked = computed(() => current.project.locked)
  /** Locked routes that the plan on screen does not have. */
  const strayed = computed(() => locked.value.filter((route) => !isLocked(route, shown.plan?.routes ?? [])))

  function has(pair: number): boolean {
    return isLocked(shown.plan?.routes[pair], locked.value)
  }

  /** Routes of two different plans might share orders, so that no plan could keep both. */
  function canToggle(pair: number): boolean {
    return !planning.running && (has(pair) || strayed.value.length === 0)
  }

  function toggle(pair: number): void {
    const { plan, plans } = shown
    if (!plan || !canToggle(pair)) return
    const route = plan.routes[pair]
    if (has(pair))
      current.change('unlock route', { locked: locked.value.filter((other) => !isSameRoute(other, route)) })
    // The plan is named, so that a change of limits cannot swap it for one without this route.
    else
      current.change('lock route', {
        locked: [...locked.value, route],
        chosen: plans.includes(plan) ? plans.indexOf(plan) : 'edited'
      })
  }

  return {
    locked,
    strayed,
    has,
    canToggle,
    toggle,
    unlockAll: (): void => current.change('unlock routes', { locked: [] })
  }
})
