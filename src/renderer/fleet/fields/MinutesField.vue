<script setup lang="ts">
import { z } from 'zod'
import UiNumberField from '../../ui/UiNumberField.vue'

/** For a short time that the parameters hold in hours, and that people give in minutes. */
const hours = defineModel<number>({ required: true })
defineProps<{ label: string }>()

const schema = z
  .number()
  .min(0)
  .max(24 * 60)
</script>

<template>
  <UiNumberField
    :model-value="60 * hours"
    :label
    unit="min"
    :schema
    @update:model-value="hours = ($event ?? 0) / 60"
  />
</template>
