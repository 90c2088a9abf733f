<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import { formatEnduranceShare, tightestFirst } from '../../display/flights'
import { formatOrder } from '../../display/format'
import EnduranceMeter from '../routes/EnduranceMeter.vue'
import { useSelectionStore } from '../stores/selection'
import { useShownStore } from '../stores/shown'
import UiButton from '../ui/UiButton.vue'
import UiMenu from '../ui/UiMenu.vue'

const LISTED = 8
const shown = useShownStore()
const selection = useSelectionStore()

const routes = computed(() => shown.schedule?.routes ?? [])
const tightest = computed(() =>
  tightestFirst(routes.value.flatMap(({ flights }) => flights)).slice(0, LISTED)
)
const items = computed(() =>
  tightest.value.map((flight) => {
    const route = routes.value.findIndex(({ flights }) => flights.includes(flight))
    return {
      label: formatOrder(flight.order),
      detail: `pair ${routes.value[route].pair} · uses ${formatEnduranceShare(flight)}`,
      run: () => selection.$patch({ order: flight.order.id, pair: route })
    }
  })
)
</script>

<template>
  <UiMenu v-if="tightest.length > 0" :items="items">
    <UiButton variant="ghost" small>
      Tightest flights
      <EnduranceMeter :flight="tightest[0]" subject="The tightest" />
      <ChevronDown class="muted" :size="12" />
    </UiButton>
  </UiMenu>
</template>
