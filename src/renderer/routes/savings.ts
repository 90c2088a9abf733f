import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { isSameDay } from '../../model/change'
import { withTrucksOnly } from '../../model/day'
import { startMinute } from '../../model/parameters'
import { pick, withinLimits } from '../../model/pick'
import type { Plan } from '../../model/plan'
import { plannedDayOf } from '../../model/project'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useShownStore } from '../stores/shown'

/** What the drones save: the planned day's front against that of trucks alone. */
export const useSavingsStore = defineStore('savings', () => {
  const current = useProjectStore()
  const shown = useShownStore()
  const planning = usePlanningStore()

  const open = ref(false)

  /** What the sliders and the limits pick from each front. */
  const picked = computed(() => {
    const { plans, trucksOnly, weights, limits } = current.project
    if (!shown.day || !trucksOnly?.length || plans.length === 0) return undefined
    const start = startMinute(shown.day.parameters)
    const from = (front: Plan[]): Plan =>
      front[pick(front, weights, (plan) => withinLimits(plan, limits, start))]
    return { drones: from(plans), trucks: from(trucksOnly) }
  })

  /** A search that was stopped made less effort, and would flatter the drones: it is not kept. */
  async function search(): Promise<void> {
    const [{ day }, { id }] = [shown, current]
    if (!day) return
    let stopped = false
    const unsubscribe = planning.$onAction(({ name }) => (stopped ||= name === 'stop'), true)
    const trucksOnly = await planning.sideSearch('Trucks alone', withTrucksOnly(day))
    unsubscribe()
    if (trucksOnly && !stopped && current.id === id && isSameDay(day, plannedDayOf(current.project)))
      current.change('plan trucks alone', { trucksOnly })
    if (!picked.value) open.value = false
  }

  async function show(): Promise<void> {
    open.value = true
    if (!picked.value) await search()
  }

  return { open, picked, search, show }
})
