<script setup lang="ts">
import { computed } from 'vue'
import { formatCo2, formatNumber } from '../../display/format'
import { boundsOf } from '../../model/plan/front'
import { PRESETS, type Weights } from '../../model/plan/pick'
import { OBJECTIVES, type Objective } from '../../model/plan/plan'
import { figuresFor } from '../routes/change'
import { useShownStore } from '../stores/shown'
import UiSlider from '../ui/UiSlider.vue'
import { useTradeoffStore } from './store'

const shown = useShownStore()
const tradeoff = useTradeoffStore()
const ideal = computed(() => boundsOf(shown.plans).ideal)

/** How far the shown plan is from the best of the front. */
function excess(objective: Objective): string {
  const [value, best] = [shown.schedule?.[objective] ?? 0, ideal.value[objective]]
  if (value <= best * (1 + 1e-9)) return 'best'
  const percent = 100 * (value / best - 1)
  return Number.isFinite(percent) ? `+${formatNumber(Math.max(percent, 0.1), percent < 10 ? 1 : 0)}%` : ''
}

function isAt(preset: Weights): boolean {
  return (
    tradeoff.index >= 0 && OBJECTIVES.every((objective) => tradeoff.weights[objective] === preset[objective])
  )
}
</script>

<template>
  <div class="presets" role="group" aria-label="Pick a plan">
    <button
      v-for="(preset, name) in PRESETS"
      :key="name"
      :aria-pressed="isAt(preset)"
      @click="tradeoff.weigh(preset)"
    >
      {{ name[0].toUpperCase() + name.slice(1) }}
    </button>
  </div>
  <p class="hint">Slide right for what matters more.</p>
  <div v-for="{ key: objective, label, noun, meaning, format } in figuresFor(shown.energy)" :key="objective">
    <div class="reading row">
      <span class="label" :title="meaning">{{ label }}</span>
      <span class="hint figure grow truncate">
        <template v-if="objective === 'energy' && shown.energy === 'load'">{{
          formatCo2(shown.schedule?.co2 ?? 0)
        }}</template>
        <template v-else-if="objective === 'time'">longest route</template>
      </span>
      <span class="hint figure" title="Against the best plan found">{{ excess(objective) }}</span>
      <output class="value figure" :aria-label="`${label} of the plan`" aria-live="off">
        {{ format(shown.schedule?.[objective] ?? 0) }}
      </output>
    </div>
    <UiSlider
      :model-value="tradeoff.weights[objective]"
      :label="`How much ${noun} matters`"
      @update:model-value="tradeoff.weigh({ [objective]: $event })"
    />
  </div>
</template>

<style scoped>
.presets {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  background: var(--surface-hover);
}
.presets button {
  flex: auto;
  height: 26px;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 500;
  cursor: pointer;
}
.presets button:hover {
  color: var(--text);
}
.presets [aria-pressed='true'] {
  background: var(--surface);
  box-shadow: var(--shadow-small);
  color: var(--text);
}
.reading {
  align-items: baseline;
  white-space: nowrap;
}
.label {
  font-weight: 500;
}
.value {
  font-size: var(--text-large);
  font-weight: 600;
}
</style>
