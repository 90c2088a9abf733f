<script setup lang="ts">
const BAR = 'M0 6h14'
const MARKS = [
  { kind: 'drive', label: 'Driving', path: BAR },
  { kind: 'serve', label: 'Delivery', path: 'M9 6h5' },
  { kind: 'fly', label: 'Flying', path: BAR },
  { kind: 'launch', label: 'Launch, recovery', path: 'M6 6h8' },
  { kind: 'wait', label: 'Waiting, hovering', path: BAR },
  { kind: 'window', label: 'Window', path: 'M0.5 9v-4.5h13V9' }
]
</script>

<template>
  <ul class="legend hint" aria-label="Legend">
    <li v-for="{ kind, label, path } in MARKS" :key="kind">
      <svg width="14" height="12"><path :class="kind" :d="path" /></svg>
      {{ label }}
    </li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  gap: 14px;
  margin: 0;
  padding: 0;
  white-space: nowrap;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
}
svg {
  color: var(--accent);
}
</style>
