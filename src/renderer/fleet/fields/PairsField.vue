<script setup lang="ts">
import type { Parameters } from '../../../model/day/parameters'
import { LIMITS } from '../../../model/limits'
import { formatNumber } from '../../../display/format'
import { readNumber } from '../../ui/typed'
import UiTextField from '../../ui/UiTextField.vue'
import type { Field } from './field'

type Pairs = Parameters['fleet']['pairs']

const { field } = defineProps<{ field: Field; pairs: Pairs }>()
defineEmits<{ set: [pairs: Pairs] }>()

function read(text: string): Pairs {
  if (text === '') return null
  return text.toLowerCase() === 'any' ? 'any' : readNumber(text)
}

function check(text: string): string | undefined {
  if (field.schema.safeParse(read(text)).success) return undefined
  return `Enter a whole number from 1 to ${formatNumber(LIMITS.pairs)}, or “any”, or leave it empty.`
}
</script>

<template>
  <UiTextField
    :model-value="pairs === 'any' ? 'Any' : String(pairs ?? '')"
    :label="field.label"
    placeholder="Automatic"
    hint="A number, or “any” to let Tandem choose."
    :check
    numeric
    @update:model-value="$emit('set', read($event))"
  />
</template>
