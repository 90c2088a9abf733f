<script setup lang="ts">
import { MapPin } from '@lucide/vue'
import { computed } from 'vue'
import { formatNumber } from '../../display/format'
import { useMapStore } from '../map/store'
import { isSampleDay } from '../start/sample'
import { useProjectStore } from '../stores/project'
import UiButton from '../ui/UiButton.vue'
import UiSection from '../ui/UiSection.vue'
import PlaceFields from './PlaceFields.vue'

const current = useProjectStore()
const map = useMapStore()

const depot = computed(() => current.project.depot)
const startsOpen = !depot.value

const summary = computed(() =>
  Object.values(depot.value ?? {})
    .map((value) => formatNumber(value, 4))
    .join(', ')
)
</script>

<template>
  <UiSection title="Depot" :summary="summary || 'Not set'" :open="startsOpen">
    <PlaceFields :place="depot" subject="the depot" @set="current.change('move depot', { depot: $event })">
      <UiButton small :icon="MapPin" @click="map.pickDepot()">Pick on the map</UiButton>
    </PlaceFields>
    <p v-if="!isSampleDay(current.project)" class="hint">It is kept for tomorrow.</p>
  </UiSection>
</template>
