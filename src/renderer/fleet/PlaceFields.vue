<script setup lang="ts">
import { MapPin, Search } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { isLatLon, latLonSchema, placeSchema, pointSchema, type Place } from '../../model/day/place'
import FindAddressDialog from '../addresses/FindAddressDialog.vue'
import { useOrdersStore } from '../orders/store'
import { useProjectStore } from '../stores/project'
import UiButton from '../ui/UiButton.vue'
import UiNumberField from '../ui/UiNumberField.vue'
import PickPlaceDialog from './PickPlaceDialog.vue'

const IN_DEGREES = [
  { key: 'lat', label: 'Latitude', unit: '°', schema: latLonSchema.shape.lat },
  { key: 'lon', label: 'Longitude', unit: '°', schema: latLonSchema.shape.lon }
]
const IN_KM = [
  { key: 'x', label: 'x', unit: 'km', schema: pointSchema.shape.x },
  { key: 'y', label: 'y', unit: 'km', schema: pointSchema.shape.y }
]

/** `subject` is what the place is, as in "its depot". The slot replaces the button that picks it on a map. */
const { place } = defineProps<{ place: Place | null; subject: string }>()
const emit = defineEmits<{ set: [place: Place] }>()

const orders = useOrdersStore()
const current = useProjectStore()
const [isFinding, isPicking] = [ref(false), ref(false)]
const around = computed(() =>
  [place ?? [], current.project.depot ?? [], current.project.orders].flat().filter(isLatLon)
)
const axes = computed(() => (orders.inDegrees ? IN_DEGREES : IN_KM))
/** Holds the first coordinate until there is a second. */
const typed = shallowRef<Record<string, number | null | undefined>>({})
watch(
  () => place,
  () => (typed.value = { ...place }),
  { immediate: true }
)

function set(key: string, value: number | null): void {
  typed.value = { ...typed.value, [key]: value }
  const { data } = placeSchema.safeParse(
    Object.fromEntries(axes.value.map(({ key }) => [key, typed.value[key]]))
  )
  if (data) emit('set', data)
}
</script>

<template>
  <UiNumberField
    v-for="{ key, ...axis } in axes"
    :key="key"
    :model-value="typed[key] ?? null"
    v-bind="axis"
    @update:model-value="set(key, $event)"
  />
  <div class="row">
    <UiButton v-if="orders.inDegrees" small :icon="Search" @click="isFinding = true"
      >Find by address</UiButton
    >
    <slot>
      <UiButton v-if="around.length > 0" small :icon="MapPin" @click="isPicking = true"
        >Pick on the map</UiButton
      >
    </slot>
  </div>
  <FindAddressDialog
    v-if="isFinding"
    :title="`Find ${subject}`"
    @confirm="({ lat, lon }) => emit('set', { lat, lon })"
    @close="isFinding = false"
  />
  <PickPlaceDialog
    v-if="isPicking"
    :title="`Pick ${subject}`"
    :place="place && isLatLon(place) ? place : undefined"
    :around
    @confirm="emit('set', $event)"
    @close="isPicking = false"
  />
</template>
