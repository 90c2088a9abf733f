<script setup lang="ts">
import { shallowRef } from 'vue'
import type { LatLon } from '../../model/day/place'
import PinMap from '../addresses/PinMap.vue'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'

/** Open while it is mounted. It has a map of its own, since it may stand over a dialog that hides the day's. */
const { place } = defineProps<{ title: string; place?: LatLon; around: readonly LatLon[] }>()
const emit = defineEmits<{ confirm: [place: LatLon]; close: [] }>()

const pin = shallowRef(place)

function confirm(): void {
  if (pin.value) emit('confirm', pin.value)
  emit('close')
}
</script>

<template>
  <UiDialog
    open
    :title
    description="Click the map, or move it with the arrow keys and press Enter."
    width="820px"
    height="580px"
    @update:open="emit('close')"
  >
    <PinMap v-model="pin" class="map" :around :candidates="[]" />
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!pin" @click="confirm">Use this place</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.map {
  height: 100%;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
