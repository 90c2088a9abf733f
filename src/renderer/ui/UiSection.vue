<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'

/** A part of a form that folds away. `summary` tells its state at a glance. */
defineProps<{ title: string; summary?: string; open?: boolean }>()
</script>

<template>
  <details class="section" :open="open" :aria-label="title">
    <summary class="row">
      <ChevronRight class="chevron muted" :size="14" />
      <span class="title">{{ title }}</span>
      <span class="summary hint grow truncate">{{ summary }}</span>
    </summary>
    <div class="body stack"><slot /></div>
  </details>
</template>

<style scoped>
.section {
  border-bottom: 1px solid var(--border);
}
summary {
  gap: 6px;
  height: 38px;
  padding: 0 16px 0 12px;
  outline-offset: -2px;
  cursor: pointer;
}
summary:hover {
  background: var(--surface-sunken);
}
.title {
  font-weight: 600;
}
.summary {
  text-align: right;
}
[open] > summary .chevron {
  transform: rotate(90deg);
}
.body {
  padding: 2px 16px 14px;
}
</style>
