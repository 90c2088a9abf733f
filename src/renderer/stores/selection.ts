import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { routeOf } from '../../editing/move-order'
import { useProjectStore } from './project'
import { useShownStore } from './shown'

/** What the table, the map and the timeline all point at, and the tab at the left. */
export const useSelectionStore = defineStore('selection', () => {
  const current = useProjectStore()
  const shown = useShownStore()

  /** An order's id. */
  const order = ref<string>()
  /** An index into the shown plan's routes. */
  const pair = ref<number>()
  const tab = ref<'orders' | 'fleet' | 'routes'>('orders')

  function clear(): void {
    order.value = pair.value = undefined
  }

  watch(
    () => current.id,
    () => {
      clear()
      tab.value = 'orders'
    }
  )
  // The pair that stands out is the selected order's, which another plan may give to another pair.
  watch([() => shown.plan, order], ([plan, id]) => {
    if (pair.value === undefined) return
    const route = plan && id !== undefined ? routeOf(plan, id) : pair.value
    pair.value = plan?.routes[route] ? route : undefined
  })

  return { order, pair, tab, clear }
})
