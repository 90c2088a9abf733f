<script setup lang="ts">
import type { Component } from 'vue'

const { variant = 'secondary', type = 'button' } = defineProps<{
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger'
  type?: 'button' | 'submit'
  icon?: Component
  /** Names a button that shows only its icon. */
  label?: string
  small?: boolean
}>()
</script>

<template>
  <button
    :type="type"
    :class="['button', variant, { small, square: !$slots.default }]"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" v-if="icon" :size="small ? 14 : 16" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 12px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: none;
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.small {
  height: 26px;
  padding: 0 8px;
  font-size: var(--text-small);
}
.square {
  padding: 0;
  aspect-ratio: 1;
}
.secondary {
  border-color: var(--border-strong);
  background: var(--surface);
  box-shadow: var(--shadow-small);
}
.ghost.square {
  color: var(--text-muted);
}
.secondary:hover:enabled,
.ghost:hover:enabled,
.ghost[aria-expanded='true'] {
  background: var(--surface-hover);
}
.primary {
  background: var(--accent);
  color: var(--on-accent);
}
.primary:hover:enabled {
  background: var(--accent-hover);
}
.danger {
  background: var(--danger);
  color: var(--on-accent);
}
.button.button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
