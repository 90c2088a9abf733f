<script setup lang="ts">
import { computed } from 'vue'
import type { Marker, Scene } from './scene'

/** Explains only the marks that the scene has. */
const { scene } = defineProps<{ scene: Scene }>()
const has = computed(() => new Set<Marker['kind']>(scene.markers.map(({ kind }) => kind)))
</script>

<template>
  <ul v-if="scene.markers.length > 0" class="legend map-card" aria-label="Legend">
    <li v-if="has.has('stop')">
      <svg width="22">
        <path d="M0 6h22" stroke-width="2.5" />
        <circle cx="11" cy="6" r="3.5" />
      </svg>
      Truck
    </li>
    <li v-if="has.has('flown')">
      <svg width="22">
        <path d="M0 6h22" stroke-width="1.5" stroke-dasharray="4 2" />
        <path d="M11 2l4 4-4 4-4-4z" class="hollow" stroke-width="1.5" />
      </svg>
      Drone
    </li>
    <li v-if="has.has('unplanned')">
      <svg width="10"><circle cx="5" cy="6" r="3.5" /></svg>
      {{ scene.tracks.length > 0 ? 'Not planned yet' : 'Order' }}
    </li>
    <li v-if="has.has('unserved')">
      <svg width="12" class="danger"><path d="M6 1.5l5 9H1z" /></svg>
      Unserved
    </li>
    <li v-if="scene.zones.length > 0">
      <svg width="12" class="danger"><path d="M1 1h10v10H1z" fill-opacity="0.15" /></svg>
      No-fly
    </li>
  </ul>
</template>

<style scoped>
.legend {
  bottom: 10px;
  left: 10px;
  display: flex;
  flex-wrap: wrap;
  gap: 2px 12px;
  max-width: calc(100% - 190px);
  margin: 0;
  padding: 4px 10px;
  color: var(--text-muted);
  pointer-events: none;
}
@container (max-width: 340px) {
  .legend {
    display: none;
  }
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
}
svg {
  height: 12px;
  fill: currentcolor;
  stroke: currentcolor;
}
.hollow {
  fill: var(--surface-raised);
}
.danger {
  color: var(--danger);
}
</style>
