import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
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
  watch(
    () => shown.plan?.routes.length ?? 0,
    (pairs) => {
      if (pair.value !== undefined && pair.value >= pairs) pair.value = undefined
    }
  )

  return { order, pair, tab, clear }
})
