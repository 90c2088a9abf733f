<script setup lang="ts" generic="T">
import { ChevronDown } from '@lucide/vue'
import UiField, { type FieldProps } from './UiField.vue'

const value = defineModel<T>({ required: true })
defineProps<FieldProps & { options: readonly { value: T; label: string }[]; disabled?: boolean }>()
</script>

<template>
  <UiField v-slot="{ control }" :label="label" :hint="hint" :layout="layout">
    <div class="box">
      <select v-model="value" v-bind="control" class="input truncate" :disabled="disabled">
        <option v-for="(option, index) in options" :key="index" :value="option.value">
          {{ option.label }}
        </option>
      </select>
      <ChevronDown class="chevron muted" :size="14" />
    </div>
  </UiField>
</template>

<style scoped>
.box {
  position: relative;
}
select {
  padding-right: 24px;
  appearance: none;
}
.chevron {
  position: absolute;
  top: 8px;
  right: 7px;
  pointer-events: none;
}
</style>
