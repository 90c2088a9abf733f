<script setup lang="ts">
import type { ZodType } from 'zod'
import type { FieldProps } from './UiField.vue'
import UiTextField from './UiTextField.vue'
import { numberFault, readNumber, writeNumber } from './typed'

const value = defineModel<number | null>({ required: true })
const { schema, empty } = defineProps<
  FieldProps & {
    unit?: string
    /** The model takes only the numbers that this accepts. */
    schema?: ZodType
    /** What an empty field means, such as "Automatic". With it, the model may be null. */
    empty?: string
    disabled?: boolean
  }
>()

function check(text: string): string | undefined {
  return text === '' && empty ? undefined : numberFault(text, schema)
}
</script>

<template>
  <UiTextField
    :model-value="writeNumber(value)"
    v-bind="{ label, hint, layout, unit, disabled, check }"
    :placeholder="empty"
    numeric
    @update:model-value="value = $event === '' ? null : readNumber($event)"
  />
</template>
