import { computed, shallowReactive, watch } from 'vue'
import { lowered, type ShortSearch } from '../../editing/remedies/lower'
import {
  distinct,
  remediesForFullFleet,
  remediesForOrder,
  type Remedy
} from '../../editing/remedies/remedies'
import type { Day } from '../../model/day/day'
import type { UnservedCode } from '../../model/plan/plan'
import { dayOf } from '../../model/project/project'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useSelectionStore } from '../stores/selection'
import { steadyDay, useShownStore } from '../stores/shown'

/** Each remedy is tried before it is offered, so orders further down the list get theirs when they are selected. */
const TRIED_AT_ONCE = 5
const OF_THE_FLEET: UnservedCode[] = ['fleet-full', 'not-planned']
/** One thread leaves the others to the window, and to a search that the planner starts meanwhile. */
const SHORT_SEARCH = { seconds: 1, generations: 8, threads: 1 }

interface Remedies {
  readonly forFullFleet: Remedy[]
  of(order: string): Remedy[]
}

/** The settings that would let the unserved orders of the plan on screen be served. */
export function useRemedies(): Remedies {
  const [current, shown, planning, selection] = [
    useProjectStore(),
    useShownStore(),
    usePlanningStore(),
    useSelectionStore()
  ]
  const day = computed<Day | undefined>((before) => steadyDay(dayOf(current.project), before))
  const locked = computed(() => current.project.locked)
  // Room for all in one plan of the front is room for all, so the sliders need not start the trials again.
  const basis = computed(() =>
    locked.value.length === 0 && shown.plan && shown.plans.includes(shown.plan) ? shown.plans[0] : shown.plan
  )
  const setting = computed(() => {
    const [{ problem }, plan] = [shown, basis.value]
    return problem && plan && day.value && !planning.running
      ? { problem, plan, day: day.value, locked: locked.value }
      : undefined
  })
  const blocked = computed(() =>
    (basis.value?.unserved ?? []).filter(({ code }) => !OF_THE_FLEET.includes(code)).map(({ order }) => order)
  )
  const forOrder = (id: string): Remedy[] => (setting.value ? remediesForOrder(setting.value, id) : [])
  const first = computed(() => new Map(blocked.value.slice(0, TRIED_AT_ONCE).map((id) => [id, forOrder(id)])))
  const selected = computed(() => blocked.value.filter((id) => id === selection.order).flatMap(forOrder))
  const forFullFleet = computed(() => (setting.value ? remediesForFullFleet(setting.value) : []))

  // The first offers are enough, and each gives way to a smaller one once a search has proven that.
  const least = shallowReactive(new WeakMap<Remedy, Remedy>())
  const offered = computed(() => [forFullFleet.value, selected.value, ...first.value.values()].flat())
  watch(
    offered,
    async (remedies, _, onCleanup) => {
      const [tried, controller] = [setting.value, new AbortController()]
      onCleanup(() => controller.abort())
      const search: ShortSearch = (task) => {
        controller.signal.throwIfAborted()
        return window.tandem.solver.solve({ task, options: SHORT_SEARCH })
      }
      for (const remedy of remedies) {
        // If the search fails or is no longer wanted, the first offer stands.
        const lower =
          tried && !least.has(remedy) && (await lowered(tried, remedy, search).catch(() => undefined))
        if (controller.signal.aborted) return
        if (lower) least.set(remedy, lower)
      }
    },
    { immediate: true }
  )
  const atTheirLeast = (remedies: Remedy[]): Remedy[] =>
    distinct(remedies.map((remedy) => least.get(remedy) ?? remedy))
  return {
    get forFullFleet() {
      return atTheirLeast(forFullFleet.value)
    },
    of: (order) => atTheirLeast(first.value.get(order) ?? (order === selection.order ? selected.value : []))
  }
}

/** Makes the remedy's day the project's, as one step of undo. */
export function applyRemedy({ label, day: { orders, parameters } }: Remedy): void {
  useProjectStore().change(label[0].toLowerCase() + label.slice(1), { orders, parameters })
}
