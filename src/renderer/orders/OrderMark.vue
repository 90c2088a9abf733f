<script setup lang="ts">
import { Drone, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { pairColour } from '../../model/palette'
import { useDark } from '../ui/theme'
import type { Fate } from './fates'

const { fate } = defineProps<{ fate?: Fate }>()
const dark = useDark()

const words = computed(() => {
  if (!fate) return undefined
  return 'reason' in fate ? `Unserved. ${fate.reason}` : `Pair ${fate.pair + 1}, by ${fate.by}`
})
</script>

<template>
  <span v-if="fate" class="mark" role="img" :aria-label="words" :title="words">
    <TriangleAlert v-if="'reason' in fate" class="unserved" :size="14" />
    <Drone v-else-if="fate.by === 'drone'" :size="14" :color="pairColour(fate.pair, dark)" />
    <span v-else class="dot" :style="{ background: pairColour(fate.pair, dark) }" />
  </span>
</template>

<style scoped>
.mark {
  display: grid;
  flex: none;
  width: 14px;
  place-items: center;
}
.dot {
  width: 8px;
  height: 8px;
  border-radius: 50%;
}
.unserved {
  color: var(--danger);
}
</style>
