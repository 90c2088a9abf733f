<script setup lang="ts">
import { computed } from 'vue'
import { describeChange } from './change'

const { by, format } = defineProps<{
  by: number
  format: (value: number) => string
  /** For a figure of which less is not better. */
  neutral?: boolean
}>()
const change = computed(() => describeChange(by, format))
</script>

<template>
  <span :class="['figure', neutral ? 'nil' : change.tone]">{{ change.text }}</span>
</template>

<style scoped>
.better {
  color: var(--success);
}
.worse {
  color: var(--danger);
}
.nil {
  color: var(--text-muted);
}
</style>
