<script setup lang="ts">
import { SwitchRoot, SwitchThumb } from 'reka-ui'
import UiField, { type FieldProps } from './UiField.vue'

const on = defineModel<boolean>({ required: true })
defineProps<FieldProps & { disabled?: boolean }>()
</script>

<template>
  <UiField v-slot="{ control }" class="switch-field" :label="label" :hint="hint" :layout="layout">
    <div class="box">
      <SwitchRoot v-model="on" v-bind="control" class="switch" :disabled="disabled">
        <SwitchThumb class="thumb" />
      </SwitchRoot>
    </div>
  </UiField>
</template>

<style scoped>
.switch-field {
  --field-width: 32px;
}
.box :deep(.switch) {
  display: block;
  width: 32px;
  height: 18px;
  margin: 4px 0;
  padding: 2px;
  border: 0;
  border-radius: 9px;
  background: var(--border-strong);
  cursor: pointer;
}
.box :deep(.switch[data-state='checked']) {
  background: var(--accent);
}
.box :deep(.switch:disabled) {
  opacity: 0.45;
}
.thumb {
  display: block;
  width: 14px;
  height: 14px;
  border-radius: 50%;
  background: #fff;
  transition: transform 0.12s;
}
.thumb[data-state='checked'] {
  transform: translateX(14px);
}
</style>
