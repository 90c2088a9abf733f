<script setup lang="ts">
import type { ECharts } from 'echarts/core'
import { shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import type { ChartOption } from './echarts'
import { useDark } from './theme'

/** Give it a height. */
const { option } = defineProps<{ label: string; option: ChartOption }>()
const emit = defineEmits<{ pick: [seriesId: string | undefined, index: number] }>()

const element = useTemplateRef<HTMLElement>('element')
const chart = shallowRef<ECharts>()

watch([element, useDark()], async ([host], _, onCleanup) => {
  let wanted = true
  const observer = new ResizeObserver(() => chart.value?.resize())
  onCleanup(() => {
    wanted = false
    observer.disconnect()
    chart.value?.dispose()
    chart.value = undefined
  })
  // The library is large, and start-up should not wait for it.
  const { createChart } = await import('./echarts')
  if (!host || !wanted) return
  chart.value = createChart(host)
  chart.value.on('click', ({ seriesId, dataIndex }) => emit('pick', seriesId, dataIndex))
  observer.observe(host)
})

watchEffect(() => chart.value?.setOption(option, { replaceMerge: ['series'] }))
</script>

<template>
  <div ref="element" class="chart" role="img" :aria-label="label" />
</template>

<style scoped>
.chart {
  min-width: 0;
  overflow: hidden;
}
</style>
