<script setup lang="ts">
import { Crosshair, RefreshCw } from '@lucide/vue'
import PlanTools from '../routes/PlanTools.vue'
import { usePlanningStore } from '../stores/planning'
import { useShownStore } from '../stores/shown'
import UiButton from '../ui/UiButton.vue'
import FrontChart from './FrontChart.vue'
import LimitFields from './LimitFields.vue'
import NoPlans from './NoPlans.vue'
import PairsLimit from './PairsLimit.vue'
import PlanSummary from './PlanSummary.vue'
import WeightSliders from './WeightSliders.vue'

const shown = useShownStore()
const planning = usePlanningStore()
</script>

<template>
  <div v-if="shown.plan" class="panel">
    <div class="part stack weights">
      <WeightSliders />
      <PlanSummary />
    </div>
    <div class="part stack plans">
      <FrontChart />
      <PairsLimit />
      <LimitFields />
      <div class="row">
        <UiButton
          class="half"
          :icon="RefreshCw"
          title="Search on from these plans"
          :disabled="planning.running"
          @click="planning.improve()"
        >
          Keep improving
        </UiButton>
        <UiButton
          class="half"
          :icon="Crosshair"
          title="Search for more plans near the sliders' position"
          :disabled="planning.running"
          @click="planning.refine()"
        >
          Refine here
        </UiButton>
      </div>
    </div>
    <div class="part"><PlanTools /></div>
  </div>
  <NoPlans v-else />
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  min-height: 100%;
}
.part {
  padding: clamp(6px, 3vh - 16px, 12px) 16px;
}
.part + .part {
  border-top: 1px solid var(--border);
}
.weights {
  gap: 6px;
}
.plans {
  flex: 1;
  max-height: 520px;
}
.row .half {
  flex: auto;
  padding: 0 8px;
}
</style>
