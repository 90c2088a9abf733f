<script setup lang="ts">
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useShownStore } from '../stores/shown'
import { useTradeoffStore } from '../tradeoff/store'
import UiButton from '../ui/UiButton.vue'
import UiChart from '../ui/UiChart.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiProgress from '../ui/UiProgress.vue'
import UiSlider from '../ui/UiSlider.vue'
import { figuresFor } from './change'
import { comparePlans } from './comparison'
import ComparisonTable from './ComparisonTable.vue'
import { useSavingsStore } from './savings'
import { savingsOption } from './savings-option'
import { verdictOn } from './verdict'

const current = useProjectStore()
const planning = usePlanningStore()
const shown = useShownStore()
const savings = useSavingsStore()
const tradeoff = useTradeoffStore()
</script>

<template>
  <UiDialog
    v-model:open="savings.open"
    title="What the drones save"
    description="The same day with trucks alone, given as long a search as your own plans."
    width="620px"
  >
    <div v-if="planning.running" class="waiting stack">
      <p class="muted">Planning with trucks alone…</p>
      <UiProgress label="Planning with trucks alone" :share="planning.share" />
    </div>
    <div v-else-if="savings.picked" class="stack">
      <p class="verdict" role="status">
        {{ verdictOn(savings.picked.drones, savings.picked.trucks, shown.energy) }}
      </p>
      <UiChart
        class="fronts"
        label="The plans with drones and with trucks alone, by cost and time"
        :option="
          savingsOption(
            current.project.plans,
            current.project.trucksOnly ?? [],
            Object.values(savings.picked),
            shown.energy
          )
        "
      />
      <div class="sliders row">
        <div v-for="{ key, label, noun } in figuresFor(shown.energy)" :key="key" class="row grow">
          <span class="hint">{{ label }}</span>
          <UiSlider
            :model-value="tradeoff.weights[key]"
            :label="`How much ${noun} matters`"
            @update:model-value="tradeoff.weigh({ [key]: $event })"
          />
        </div>
      </div>
      <ComparisonTable
        first="Trucks alone"
        second="With drones"
        :rows="comparePlans([savings.picked.trucks, savings.picked.drones], shown.energy)"
      />
      <p v-if="current.project.locked.length > 0" class="hint">
        Trucks alone plan the whole day afresh, without the locked routes.
      </p>
    </div>
    <template v-if="planning.running" #footer>
      <UiButton @click="planning.stop()">Cancel</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.waiting {
  padding: 32px 0;
}
.verdict {
  font-size: var(--text-large);
  font-weight: 600;
}
.fronts {
  height: 220px;
}
.sliders {
  gap: 20px;
}
</style>
