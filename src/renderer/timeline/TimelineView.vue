<script setup lang="ts">
import { useShownStore } from '../stores/shown'
import './marks.css'
import PlayButtons from './PlayButtons.vue'
import TightestFlights from './TightestFlights.vue'
import TimelineChart from './TimelineChart.vue'
import TimelineLegend from './TimelineLegend.vue'

const shown = useShownStore()
</script>

<template>
  <div class="timeline">
    <template v-if="shown.schedule && shown.problem">
      <div class="head row">
        <h2>Timeline</h2>
        <PlayButtons />
        <TightestFlights />
        <TimelineLegend :schedule="shown.schedule" />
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
  gap: 4px;
  padding: 2px 12px 0;
}
.body {
  flex: 1;
}
</style>
