<script setup lang="ts">
/** `share` runs from 0 to 1. Without it, the bar shows work of unknown length. */
defineProps<{ label: string; share?: number }>()
</script>

<template>
  <div
    class="progress"
    role="progressbar"
    :aria-label="label"
    :aria-valuenow="share === undefined ? undefined : Math.round(100 * share)"
  >
    <div v-if="share === undefined" class="bar unknown" />
    <div v-else class="bar" :style="{ transform: `scaleX(${share})` }" />
  </div>
</template>

<style scoped>
.progress {
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--border);
}
.bar {
  height: 100%;
  background: var(--accent);
  transform-origin: left;
}
.unknown {
  width: 30%;
  animation: sweep 1.2s ease-in-out infinite;
}
@keyframes sweep {
  from {
    transform: translateX(-100%);
  }
  to {
    transform: translateX(340%);
  }
}
</style>
