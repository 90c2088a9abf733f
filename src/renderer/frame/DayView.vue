<script setup lang="ts">
import FleetPanel from '../fleet/FleetPanel.vue'
import MapView from '../map/MapView.vue'
import OrdersPanel from '../orders/OrdersPanel.vue'
import { useOrdersStore } from '../orders/store'
import StatusBanners from '../planning/StatusBanners.vue'
import RoutesPanel from '../routes/RoutesPanel.vue'
import { useSelectionStore } from '../stores/selection'
import { useShownStore } from '../stores/shown'
import TimelineView from '../timeline/TimelineView.vue'
import TradeoffPanel from '../tradeoff/TradeoffPanel.vue'
import UiTabs from '../ui/UiTabs.vue'

const TABS = [
  { value: 'orders', label: 'Orders' },
  { value: 'fleet', label: 'Fleet' },
  { value: 'routes', label: 'Routes' }
] as const

const selection = useSelectionStore()
const shown = useShownStore()
const orders = useOrdersStore()
</script>

<template>
  <main :class="['day', { wide: orders.wide && selection.tab === 'orders' }]">
    <UiTabs v-model="selection.tab" class="left" label="The day" :tabs="TABS">
      <template #orders><OrdersPanel /></template>
      <template #fleet><FleetPanel /></template>
      <template #routes><RoutesPanel /></template>
    </UiTabs>
    <div class="centre">
      <StatusBanners />
      <div class="map"><MapView /></div>
    </div>
    <section class="right" aria-label="Choose a plan"><TradeoffPanel /></section>
    <div v-if="shown.plan?.routes.length" class="bottom"><TimelineView /></div>
  </main>
</template>

<style scoped>
.day {
  display: grid;
  grid-template:
    'left centre right' minmax(0, 1fr)
    'bottom bottom right' auto
    / clamp(300px, 28vw, 480px) minmax(0, 1fr) clamp(296px, 23.5vw, 380px);
  min-height: 0;
  background: var(--surface);
}
.wide {
  grid-template-columns: minmax(0, 1120px) minmax(240px, 1fr) 0;
}
.wide .right {
  display: none;
}
.left {
  grid-area: left;
  border-right: 1px solid var(--border);
}
.centre {
  display: grid;
  grid-area: centre;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}
.map {
  position: relative;
  /* Keeps Leaflet's layers under the menus and dialogs. */
  isolation: isolate;
}
.right {
  position: relative;
  grid-area: right;
  overflow-y: auto;
  border-left: 1px solid var(--border);
}
.bottom {
  grid-area: bottom;
  min-width: 0;
  height: clamp(140px, 24vh, 280px);
  border-top: 1px solid var(--border);
}
</style>
