<script setup lang="ts">
import { Drone, Truck } from '@lucide/vue'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { formatClock } from '../../display/format'
import { pairColour } from '../../display/colours'
import type { Problem } from '../../model/day/problem'
import type { Schedule } from '../../model/plan/scheduled'
import { describePair } from '../map/tip'
import PairDot from '../routes/PairDot.vue'
import { useSelectionStore } from '../stores/selection'
import { useDark } from '../ui/theme'
import UiVirtualList from '../ui/UiVirtualList.vue'
import { periodOf, ticksOf } from './axis'
import PairLanes from './PairLanes.vue'
import TimeCursor from './TimeCursor.vue'
import { useTimelineKeys } from './useTimelineKeys'

const { schedule, problem } = defineProps<{ schedule: Schedule; problem: Problem }>()

/** Left and right of the lanes. */
const namePx = computed(() => (problem.parameters.vehicles.length > 0 ? 140 : 108))
const BACK_PX = 80
const selection = useSelectionStore()
const dark = useDark()
const id = useId()
const list = useTemplateRef<{ $el: HTMLElement; scrollTo(index: number): void }>('list')

const listWidth = ref(1)
const width = computed(() => Math.max(1, listWidth.value - namePx.value - BACK_PX))
watch(list, (shown, _, onCleanup) => {
  const observer = new ResizeObserver(([{ contentRect }]) => (listWidth.value = contentRect.width))
  if (shown) observer.observe(shown.$el)
  onCleanup(() => observer.disconnect())
})

const period = computed(() => periodOf(schedule.routes))
const ticks = computed(() => {
  const { from, to } = period.value
  return ticksOf(problem.startMinute + 60 * from, to - from, width.value)
})
const { active, onKey } = useTimelineKeys(() => schedule)
watch(active, (pair) => pair >= 0 && list.value?.scrollTo(pair))

function pick(pair: number, order?: string): void {
  selection.pair = order === undefined && selection.pair === pair ? undefined : pair
  selection.order = order
}
</script>

<template>
  <div class="chart" :style="{ '--name': `${namePx}px` }">
    <div class="axis" aria-hidden="true">
      <div v-for="{ x, label } in ticks" :key="label" class="tick" :style="{ left: `${namePx + x}px` }">
        <span class="hint figure">{{ label }}</span>
      </div>
    </div>
    <TimeCursor :start-minute="problem.startMinute" :style="{ left: `${namePx}px`, width: `${width}px` }" />
    <UiVirtualList
      ref="list"
      v-slot="{ item, index }"
      class="pairs"
      role="listbox"
      tabindex="0"
      aria-label="Each pair’s day"
      :aria-activedescendant="active >= 0 ? `${id}-${active}` : undefined"
      :items="schedule.routes"
      :row-height="31"
      :overscan="1"
      @keydown="onKey"
    >
      <div
        :id="`${id}-${index}`"
        class="pair"
        role="option"
        :aria-selected="index === active"
        :style="{ '--pair': pairColour(item.pair - 1, dark) }"
        @click="pick(index)"
      >
        <span class="name row">
          <PairDot :pair="item.pair" />
          <span class="words grow">
            <span>Pair {{ item.pair }}</span>
            <span v-if="item.vehicle.name" class="vehicle truncate muted" :title="item.vehicle.name">{{
              item.vehicle.name
            }}</span>
          </span>
          <span class="vehicles muted"
            ><Truck :size="12" /><Drone :size="12" :class="{ none: item.vehicle.drone.count === 0 }"
          /></span>
        </span>
        <PairLanes
          :route="item"
          :selected="selection.order"
          v-bind="{ problem, period, width }"
          @pick="pick(index, $event)"
        />
        <span class="visually-hidden">{{ describePair(item, problem.parameters).lines.join('. ') }}</span>
        <span class="back hint figure grow" aria-hidden="true">{{
          formatClock(item.back, problem.parameters)
        }}</span>
      </div>
    </UiVirtualList>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  display: flex;
  flex-direction: column;
  min-height: 0;
  padding-top: 18px;
  overflow: hidden;
}
.tick {
  position: absolute;
  top: 18px;
  bottom: 0;
  border-left: 1px solid var(--border);
}
.tick span {
  position: absolute;
  top: -18px;
  font-size: 11px;
  white-space: nowrap;
  transform: translateX(-50%);
}
.pairs {
  position: relative;
  flex: 1;
  min-height: 0;
  outline-offset: -2px;
}
.pair {
  display: flex;
  align-items: center;
  height: 100%;
  border-top: 1px solid var(--border);
  font-size: var(--text-small);
  white-space: nowrap;
  cursor: pointer;
}
.pair[aria-selected='true'] {
  background: var(--accent-soft);
}
.name {
  flex: none;
  gap: 6px;
  width: var(--name);
  padding: 0 8px 0 12px;
  font-weight: 500;
}
.words {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  line-height: 14px;
}
.vehicle {
  font-size: 11px;
  font-weight: 400;
}
.none {
  visibility: hidden;
}
.vehicles {
  display: grid;
  gap: 1px;
  margin-top: 3px;
}
.back {
  padding-right: 10px;
  text-align: right;
}
</style>
