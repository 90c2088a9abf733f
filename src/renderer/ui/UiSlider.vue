<script setup lang="ts">
const value = defineModel<number>({ required: true })
const {
  min = 0,
  max = 1,
  step = 0.01
} = defineProps<{ label: string; min?: number; max?: number; step?: number }>()
</script>

<template>
  <input
    v-model.number="value"
    class="slider"
    type="range"
    v-bind="{ min, max, step }"
    :aria-label="label"
    :style="{ '--filled': `${(100 * (value - min)) / (max - min || 1)}%` }"
  />
</template>

<style scoped>
.slider {
  display: block;
  width: 100%;
  height: 20px;
  margin: 0;
  outline: none;
  background: none;
  cursor: pointer;
  appearance: none;
}
.slider::-webkit-slider-runnable-track {
  height: 4px;
  border-radius: 2px;
  background: linear-gradient(to right, var(--accent) var(--filled), var(--border-strong) var(--filled));
}
.slider::-webkit-slider-thumb {
  width: 16px;
  height: 16px;
  margin-top: -6px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
  box-shadow: var(--shadow-small);
  appearance: none;
}
.slider:focus-visible::-webkit-slider-thumb {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}
.slider:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
