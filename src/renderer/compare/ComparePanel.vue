<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <section class="panel" :aria-label="title">
    <div class="head row">
      <h3 class="grow truncate">{{ title }}</h3>
      <slot name="tools" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.panel {
  display: grid;
  grid-template: var(--control-height) minmax(0, 1fr) / minmax(0, 1fr);
  gap: 4px;
  padding: 8px 12px 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}
</style>
