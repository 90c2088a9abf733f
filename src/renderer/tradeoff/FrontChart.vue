<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '../../display/format'
import { ENERGY_WORDS } from '../routes/change'
import { useProjectStore } from '../stores/project'
import { useShownStore } from '../stores/shown'
import { useDark } from '../ui/theme'
import UiChart from '../ui/UiChart.vue'
import { pointOf } from './axes'
import { describePlan, energyRamp, frontOption } from './front-option'
import { useTradeoffStore } from './store'

const current = useProjectStore()
const shown = useShownStore()
const tradeoff = useTradeoffStore()
const dark = useDark()

// Saved plans are not drawn beside a live front, which may be of another day. Each has a `computed` of its
// own, so that a slider's move, which changes the project but none of them, does not redraw the chart.
const saved = computed(() => (shown.plans === current.project.plans ? current.project : undefined))
const edited = computed(() => saved.value?.edited)
const pinned = computed(() => saved.value?.pinned)
const trucksOnly = computed(() => saved.value?.trucksOnly)

const option = computed(() => {
  const beside = { edited: edited.value, pinned: pinned.value, trucksOnly: trucksOnly.value }
  return frontOption(
    { plans: shown.plans, allowed: tradeoff.allowed, energy: shown.energy, ...beside },
    dark.value
  )
})

function pick(series: string | undefined, index: number): void {
  if (series === 'front') tradeoff.choose(index)
  if (series === 'edited') current.adjust({ chosen: 'edited' })
}

function step(event: KeyboardEvent): void {
  const { index } = tradeoff
  const open = shown.plans.flatMap((_, at) =>
    tradeoff.allowed[at] || !tradeoff.allowed.includes(true) ? [at] : []
  )
  const [cheaper, dearer] = [open.filter((at) => at < index).at(-1), open.find((at) => at > index)]
  const targets: Record<string, number | undefined> = {
    ArrowLeft: cheaper,
    ArrowDown: cheaper,
    ArrowRight: dearer,
    ArrowUp: dearer,
    Home: open[0],
    End: open.at(-1)
  }
  if (!(event.key in targets)) return
  event.preventDefault()
  tradeoff.choose(targets[event.key] ?? index)
}
</script>

<template>
  <div class="front">
    <div class="row">
      <h2 class="grow">{{ formatCount(shown.plans.length, 'plan') }}</h2>
      <span class="hint">{{ ENERGY_WORDS[shown.energy].label }}: less</span>
      <span class="ramp" :style="{ background: `linear-gradient(to right, ${energyRamp(dark).join()})` }" />
      <span class="hint">more</span>
    </div>
    <div
      class="plot"
      role="slider"
      tabindex="0"
      aria-label="Plan, from cheapest to dearest"
      aria-valuemin="1"
      :aria-valuemax="shown.plans.length"
      :aria-valuenow="Math.max(1, tradeoff.index + 1)"
      :aria-valuetext="shown.plan && describePlan(shown.plan, shown.energy)"
      @keydown="step"
    >
      <UiChart
        class="canvas"
        label="The plans by cost and time"
        :option="option"
        :ring="shown.plan && pointOf(shown.plan)"
        @pick="pick"
      />
    </div>
    <div class="key hint row">
      <span v-if="edited"><i class="edited" /> Edited</span>
      <span v-if="trucksOnly"><i class="trucks" /> Trucks alone</span>
    </div>
  </div>
</template>

<style scoped>
.front {
  position: relative;
  display: flex;
  flex: 1 0 140px;
  flex-direction: column;
  max-height: 340px;
}
.row {
  gap: 5px;
}
.ramp {
  width: 40px;
  height: 6px;
  border-radius: 3px;
}
.plot {
  position: relative;
  flex: 1;
  border-radius: var(--radius);
}
.plot .canvas {
  position: absolute;
  inset: 0;
}
.key {
  position: absolute;
  bottom: 0;
  gap: 10px;
  font-size: 11px;
}
i {
  display: inline-block;
  width: 7px;
  height: 7px;
  margin-right: 2px;
}
.edited {
  background: var(--warning);
  transform: rotate(45deg);
}
.trucks {
  border: 1px solid var(--text-muted);
}
</style>
