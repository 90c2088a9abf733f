<script setup lang="ts">
import UiNumberField from '../ui/UiNumberField.vue'
import type { NumberField } from './fields'
import { useParameters } from './useParameters'

defineProps<{ fields: NumberField[] }>()
const { parameters, set } = useParameters()

function valueOf({ group, key }: NumberField): number | null {
  return (parameters.value[group] as Record<string, unknown>)[key] as number | null
}
</script>

<template>
  <UiNumberField
    v-for="field in fields"
    :key="field.key"
    :model-value="valueOf(field)"
    :label="field.label"
    :unit="field.unit"
    :empty="field.empty"
    :schema="field.schema"
    @update:model-value="set(field.group, { [field.key]: $event }, field.label)"
  />
</template>
