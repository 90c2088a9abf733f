<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue'
import { computed } from 'vue'
import { formatKm, formatOrder } from '../../display/format'
import type { Mapping, Preview } from '../../contract/importing'
import { FAR_FROM_DEPOT_KM, kmBetween } from '../../model/day/distance'
import { isLatLon } from '../../model/day/place'
import PointsMap from '../map/PointsMap.vue'
import UiButton from '../ui/UiButton.vue'
import { withMapping } from './choices'
import { useImportStore } from './store'

const { preview } = defineProps<{ preview: Preview }>()
const emit = defineEmits<{ show: [row: number] }>()
const importing = useImportStore()

const rows = computed(() => preview.rows.filter(({ kind }) => kind === 'order').map(({ row }) => row))
const points = computed(() => {
  const flagged = new Set(preview.problems.map(({ row }) => row))
  return preview.orders.map((order, i) => ({
    place: order,
    text: `Row ${rows.value[i]}: ${formatOrder(order)}`,
    flagged: flagged.has(rows.value[i])
  }))
})

const depotNote = computed(() => {
  const { depot } = importing
  if (preview.orders.length === 0) return { text: '' }
  if (!depot) return { text: 'You place the depot next.' }
  const km = Math.min(...preview.orders.map((order) => kmBetween(order, depot)))
  const whose = preview.depot ? 'The file’s depot' : 'Your depot'
  if (isLatLon(depot) && km > FAR_FROM_DEPOT_KM)
    return { text: `${whose} is ${formatKm(Math.round(km))} away.`, warns: true }
  if (preview.depot && preview.depotDoubt) return { text: 'The file’s depot is doubtful.', warns: true }
  return { text: `${whose} is used.` }
})

const swapped = computed((): Mapping | undefined => {
  const { lat, lon, x, y } = preview.columns
  const order = preview.units.coordinates
  if (lat !== undefined && lon !== undefined) return { columns: { lat: lon, lon: lat } }
  if (x !== undefined && y !== undefined) return { columns: { x: y, y: x } }
  return order && { units: { coordinates: order === 'lat-lon' ? 'lon-lat' : 'lat-lon' } }
})

function swap(): void {
  const mapping = swapped.value ?? {}
  importing.choose((choices) => withMapping(choices, mapping))
}
</script>

<template>
  <div class="stack">
    <div class="map">
      <PointsMap
        v-if="points.length > 0"
        label="Where the orders are"
        :points="points"
        :depot="importing.depot"
        @pick="emit('show', rows[$event])"
      />
      <p v-else class="waiting muted">The orders show here once they can be read.</p>
    </div>
    <div class="row">
      <span :class="['hint grow', { warns: depotNote.warns }]">{{ depotNote.text }}</span>
      <UiButton v-if="swapped" small :icon="ArrowLeftRight" @click="swap">Swap coordinates</UiButton>
    </div>
  </div>
</template>

<style scoped>
.map {
  display: grid;
  height: 30vh;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
.waiting {
  place-self: center;
}
.warns {
  color: var(--warning);
  font-weight: 600;
}
</style>
