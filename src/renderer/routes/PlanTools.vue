<script setup lang="ts">
import { Columns2, Drone, Pin, PinOff } from '@lucide/vue'
import { computed, ref } from 'vue'
import { usePlanningStore } from '../stores/planning'
import { useShownStore } from '../stores/shown'
import UiButton from '../ui/UiButton.vue'
import { PIN_NAMES, usePinsStore } from './pins'
import PinsDialog from './PinsDialog.vue'
import { useSavingsStore } from './savings'
import SavingsDialog from './SavingsDialog.vue'

const shown = useShownStore()
const planning = usePlanningStore()
const pins = usePinsStore()
const savings = useSavingsStore()

const comparing = ref(false)
const pinLabel = computed(() =>
  pins.index >= 0 ? `Unpin ${PIN_NAMES[pins.index]}` : `Pin as ${PIN_NAMES[Math.min(pins.pinned.length, 1)]}`
)
</script>

<template>
  <div class="tools">
    <UiButton small :icon="pins.index >= 0 ? PinOff : Pin" :disabled="planning.running" @click="pins.toggle">
      {{ pinLabel }}
    </UiButton>
    <UiButton
      small
      :icon="Columns2"
      :title="pins.pinned.length < 2 ? 'Pin two plans first' : undefined"
      :disabled="pins.pinned.length < 2 || planning.running"
      @click="comparing = true"
    >
      Compare A and B
    </UiButton>
    <UiButton class="whole" small :icon="Drone" :disabled="planning.running" @click="savings.show">
      What the drones save
    </UiButton>
    <PinsDialog v-if="shown.problem" v-model:open="comparing" :problem="shown.problem" />
    <SavingsDialog />
  </div>
</template>

<style scoped>
.tools {
  display: grid;
  grid-template-columns: 2fr 3fr;
  gap: 6px 8px;
}
.whole {
  grid-column: 1 / -1;
}
</style>
