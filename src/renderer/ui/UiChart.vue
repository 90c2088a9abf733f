<script setup lang="ts">
import type { ECharts } from 'echarts/core'
import { computed, shallowRef, triggerRef, useTemplateRef, watch } from 'vue'
import type { ChartOption } from './echarts'
import { useDark } from './theme'

/** Give it a height. */
const { option, ring } = defineProps<{
  label: string
  option: ChartOption
  /** A point to circle, in the axes' units. Moving it does not redraw the chart. */
  ring?: [x: number, y: number]
}>()
const emit = defineEmits<{ pick: [seriesId: string | undefined, index: number] }>()

const element = useTemplateRef<HTMLElement>('element')
const chart = shallowRef<ECharts>()
/** The chart once it has axes. It is triggered whenever they may have moved. */
const drawn = shallowRef<ECharts>()

watch([element, useDark()], async ([host], _, onCleanup) => {
  let wanted = true
  const observer = new ResizeObserver(() => {
    chart.value?.resize()
    triggerRef(drawn)
  })
  onCleanup(() => {
    wanted = false
    observer.disconnect()
    chart.value?.dispose()
    chart.value = drawn.value = undefined
  })
  // The library is large, and start-up should not wait for it.
  const { createChart } = await import('./echarts')
  if (!host || !wanted) return
  chart.value = createChart(host)
  chart.value.on('click', ({ seriesId, dataIndex }) => emit('pick', seriesId, dataIndex))
  observer.observe(host)
})

watch([chart, () => option], () => {
  chart.value?.setOption(option, { replaceMerge: ['series'] })
  drawn.value = chart.value
  triggerRef(drawn)
})

const ringAt = computed(() => ring && drawn.value?.convertToPixel({ gridIndex: 0 }, ring))
</script>

<template>
  <div class="chart" role="img" :aria-label="label">
    <div ref="element" class="host" />
    <span v-if="ringAt" class="ring" :style="{ transform: `translate(${ringAt[0]}px, ${ringAt[1]}px)` }" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  min-width: 0;
  overflow: hidden;
}
.host {
  position: absolute;
  inset: 0;
}
.ring {
  position: absolute;
  top: -9px;
  left: -9px;
  width: 18px;
  height: 18px;
  border: 2px solid var(--text);
  border-radius: 50%;
  pointer-events: none;
}
</style>
