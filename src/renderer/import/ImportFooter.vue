<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount, formatKg } from '../../display/format'
import type { Preview } from '../../contract/importing'
import { countOrders } from '../../model/project/unplaced'
import { useNoticesStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import type { MergeMode } from '../../import/merge'
import { useImportStore } from './store'

const { preview } = defineProps<{ preview: Preview }>()
const importing = useImportStore()
const current = useProjectStore()
const { attempt } = useNoticesStore()

const modes = computed((): { value: MergeMode; label: string }[] => {
  const orders = formatCount(countOrders(current.project), 'order')
  return [
    { value: 'replace', label: `Replace the day’s ${orders}` },
    { value: 'add', label: `Add to the day’s ${orders}` },
    { value: 'new', label: 'Start a new day' }
  ]
})

/** The total weight is the planner's quickest check that the unit is right. */
const summary = computed(() => {
  const orders = [...preview.orders, ...preview.unplaced]
  const lost = importing.rowsLeftOut
  const kg = orders.reduce((sum, order) => sum + order.kg, 0)
  return [orders.length && `${formatKg(kg)} in all`, lost && `${formatCount(lost, 'row')} will be left out`]
    .filter(Boolean)
    .join(' · ')
})
</script>

<template>
  <UiButton variant="ghost" :icon="Download" @click="attempt(importing.saveTemplate)"
    >Save a template</UiButton
  >
  <p :class="['summary grow', importing.conflict ? 'conflict' : 'muted']" role="status">
    {{ importing.conflict ?? summary }}
  </p>
  <UiSelect
    v-if="countOrders(current.project) > 0"
    v-model="importing.mode"
    class="mode"
    label="What to do with the orders"
    layout="bare"
    :options="modes"
  />
  <UiButton @click="importing.close">Cancel</UiButton>
  <UiButton variant="primary" :disabled="!importing.isReady" @click="importing.finish">
    Import {{ countOrders(preview) > 0 ? formatCount(countOrders(preview), 'order') : 'orders' }}
  </UiButton>
</template>

<style scoped>
.summary {
  padding-right: 8px;
  text-align: right;
}
.conflict {
  color: var(--danger);
}
.mode {
  width: 236px;
}
</style>
