<script setup lang="ts">
import { useShownStore } from '../stores/shown'
import './marks.css'
import TimelineChart from './TimelineChart.vue'
import TimelineLegend from './TimelineLegend.vue'

const shown = useShownStore()
</script>

<template>
  <div class="timeline">
    <template v-if="shown.schedule && shown.problem">
      <div class="head row">
        <h2 class="grow">Timeline</h2>
        <TimelineLegend />
      </div>
      <TimelineChart class="body" :schedule="shown.schedule" :problem="shown.problem" />
    </template>
  </div>
</template>

<style scoped>
.timeline {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.head {
  padding: 5px 12px 2px;
}
.body {
  flex: 1;
}
</style>
