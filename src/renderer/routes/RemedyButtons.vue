<script setup lang="ts">
import type { Remedy } from '../../editing/remedies/remedies'
import { useNoticesStore } from '../stores/notices'
import { usePlanningStore } from '../stores/planning'
import UiButton from '../ui/UiButton.vue'
import { applyRemedy } from './useRemedies'

defineProps<{ remedies: readonly Remedy[] }>()
const notices = useNoticesStore()
const planning = usePlanningStore()

function apply(remedy: Remedy): void {
  applyRemedy(remedy)
  notices.tell('The day is changed. The next plan follows it.', { label: 'Plan now', run: planning.plan })
}
</script>

<template>
  <div v-if="remedies.length > 0" class="buttons">
    <!-- By place, so that a button keeps the focus when its offer is lowered. -->
    <UiButton v-for="(remedy, at) in remedies" :key="at" class="remedy" small @click="apply(remedy)">
      {{ remedy.label }}
    </UiButton>
  </div>
</template>

<style scoped>
.buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.buttons .remedy {
  max-width: 100%;
  height: auto;
  min-height: 26px;
  text-align: left;
  white-space: normal;
}
</style>
