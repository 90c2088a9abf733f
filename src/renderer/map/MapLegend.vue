<script setup lang="ts">
import { computed } from 'vue'
import { useDark } from '../ui/theme'
import { inkFor } from './ink'
import type { Scene } from './scene'

/** Explains only the marks that the scene has. */
const { scene } = defineProps<{ scene: Scene }>()
const dark = useDark()
const has = computed(() => {
  const marks = new Set<string>()
  for (const { kind, order, tight, droneOnly } of scene.markers) {
    marks.add(kind)
    if (order.pickup) marks.add('pickup')
    if (tight) marks.add('tight')
    if (droneOnly) marks.add('drone-only')
  }
  for (const { kind } of [...scene.sites, ...scene.tracks.flatMap(({ signs }) => signs)]) marks.add(kind)
  return marks
})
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
    <li v-if="has.has('tight')">
      <svg width="12"><path d="M6 1l5 5-5 5-5-5z" :fill="inkFor(dark).warning" /></svg>
      Tight flight
    </li>
    <li v-if="has.has('drone-only')">
      <svg width="12" class="danger">
        <circle cx="6" cy="6" r="5.2" class="hollow" stroke-width="1.5" />
        <path d="M6 4l2 2-2 2-2-2z" />
      </svg>
      Drone only
    </li>
    <li v-if="has.has('pickup')">
      <svg width="10"><circle cx="5" cy="6" r="4" class="hollow" stroke-width="2" /></svg>
      Pickup
    </li>
    <li v-if="has.has('break')">
      <svg width="12">
        <path d="M1 3h7v5l-1.5 2h-4L1 8z" />
        <path d="M8 3h3v3.5H8" fill="none" />
      </svg>
      Break
    </li>
    <li v-if="has.has('end') || has.has('finish')">
      <svg width="10"><path d="M1.5 12V1L9 4 1.5 7" /></svg>
      Finish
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
/* It stands above the line of notices and credits, which can be as wide as the map, and left of the scale. */
.legend {
  bottom: 22px;
  left: 10px;
  display: flex;
  flex-wrap: wrap;
  gap: 2px 12px;
  max-width: calc(100% - 130px);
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
