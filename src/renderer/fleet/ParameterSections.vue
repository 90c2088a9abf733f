<script setup lang="ts">
import { computed } from 'vue'
import { formatCount, formatDuration, formatKg, formatStoredClock } from '../../display/format'
import { isTooWindy } from '../../model/day/vehicles'
import { useProjectStore } from '../stores/project'
import UiCallout from '../ui/UiCallout.vue'
import UiSection from '../ui/UiSection.vue'
import AircraftMenu from './fields/AircraftMenu.vue'
import FieldList from './fields/FieldList.vue'
import { DAY_FIELDS, DRONE_FIELDS, TRUCK_FIELDS } from './fields/lists'
import { useFleet } from './useFleet'

const current = useProjectStore()
const { parameters, shared } = useFleet()

const daySummary = computed(() => {
  const { day, fleet, vehicles } = parameters.value
  const hours = [day.start, day.end ?? []].flat().map(formatStoredClock).join('–')
  if (vehicles.length > 0) return hours
  return `${hours} · ${typeof fleet.pairs === 'number' ? formatCount(fleet.pairs, 'pair') : 'pairs as needed'}`
})

const isGrounded = computed(() => {
  const { drone, day } = parameters.value
  return drone.count > 0 && isTooWindy(drone, day)
})

const droneSummary = computed(() => {
  const { count, capacityKg, enduranceH } = parameters.value.drone
  if (count === 0) return 'None'
  return isGrounded.value
    ? 'Too windy to fly'
    : `Carry ${formatKg(capacityKg)} · fly ${formatDuration(enduranceH)}`
})
</script>

<template>
  <UiSection title="The day" :summary="daySummary" open>
    <p class="hint">A pair is a truck and the drone that it carries.</p>
    <FieldList :fields="DAY_FIELDS" :scope="shared" />
  </UiSection>
  <UiSection title="Trucks" :summary="`Carry ${formatKg(parameters.truck.capacityKg)}`">
    <p v-if="current.project.roads" class="hint">Distances and speeds come from the roads.</p>
    <FieldList :fields="TRUCK_FIELDS" :scope="shared" />
  </UiSection>
  <UiSection title="Drones" :summary="droneSummary">
    <AircraftMenu :scope="shared" />
    <FieldList :fields="DRONE_FIELDS" :scope="shared" />
    <UiCallout v-if="isGrounded" tone="warning"
      >The wind is over the limit, so the drones stay aboard.</UiCallout
    >
  </UiSection>
</template>
