<script setup lang="ts">
import type { Component } from 'vue'

/** Things that need the planner's attention, under a red heading that folds them away. Give it a greatest height. */
defineProps<{ icon: Component; title: string }>()
</script>

<template>
  <details class="faults" open>
    <summary class="row"><component :is="icon" :size="14" /> {{ title }}</summary>
    <slot />
  </details>
</template>

<style scoped>
.faults {
  flex: none;
  overflow-y: auto;
}
summary {
  position: sticky;
  top: 0;
  padding: 7px 12px;
  background: var(--danger-soft);
  color: var(--danger);
  font-weight: 600;
  outline-offset: -2px;
  cursor: pointer;
}
/* Each entry lines up with the heading's words. */
.faults > :deep(:not(summary)) {
  padding: 6px 12px 6px 34px;
}
</style>
