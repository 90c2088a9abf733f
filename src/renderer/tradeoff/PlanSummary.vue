<script setup lang="ts">
import { Coffee, Drone, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { formatClock, formatCount, formatDuration } from '../../display/format'
import { longestWithoutBreak } from '../../display/no-break'
import { useProjectStore } from '../stores/project'
import { useSelectionStore } from '../stores/selection'
import { useShownStore } from '../stores/shown'
import UiButton from '../ui/UiButton.vue'

const current = useProjectStore()
const shown = useShownStore()
const selection = useSelectionStore()

const facts = computed(() => {
  if (!shown.schedule || !shown.problem || shown.schedule.routes.length === 0) return 'No order can be served'
  const { routes, back } = shown.schedule
  const flights = routes.reduce((sum, route) => sum + route.flights.length, 0)
  const clock = formatClock(back, shown.problem.parameters)
  return `${formatCount(routes.length, 'pair')} · ${formatCount(flights, 'flight')} · back by ${clock}`
})
const unserved = computed(() => (shown.plan?.unserved.length ?? 0) + current.project.unplaced.length)
const droneOnly = computed(() => shown.plan?.droneOnly?.length ?? 0)
const unrested = computed(() => longestWithoutBreak(shown.schedule?.routes ?? []))
</script>

<template>
  <p class="muted figure">{{ facts }}</p>
  <UiButton
    v-if="unserved > 0"
    class="unserved"
    small
    :icon="TriangleAlert"
    @click="selection.tab = 'routes'"
  >
    {{ formatCount(unserved, 'order') }} unserved: see why
  </UiButton>
  <UiButton v-if="droneOnly > 0" class="caution" small :icon="Drone" @click="selection.tab = 'routes'">
    {{ formatCount(droneOnly, 'order') }} that only a drone can reach
  </UiButton>
  <UiButton
    v-if="unrested"
    class="caution"
    small
    :icon="Coffee"
    title="Set a break under Fleet, in The day, and plan again"
    @click="selection.tab = 'fleet'"
  >
    {{ formatDuration(unrested) }} with no break: set one
  </UiButton>
</template>

<style scoped>
.unserved.unserved {
  border-color: transparent;
  background: var(--danger-soft);
  box-shadow: none;
  color: var(--danger);
}
.caution.caution {
  border-color: transparent;
  background: var(--warning-soft);
  box-shadow: none;
  color: var(--warning);
}
</style>
