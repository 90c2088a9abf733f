<script setup lang="ts">
import { formatStoredClock, toStoredClock, toStoredEnd } from '../../../display/format'
import UiTextField from '../../ui/UiTextField.vue'
import { readClock } from './clock'

const clock = defineModel<string | null>({ required: true })
/** `empty` says what an empty field means. With it, the model may be null. */
const { empty } = defineProps<{ label: string; empty?: string; isEnd: boolean }>()

function check(text: string): string | undefined {
  return readClock(text) || (empty && text === '') ? undefined : 'Enter a time of day, such as 08:00.'
}
</script>

<template>
  <UiTextField
    :model-value="clock === null ? '' : formatStoredClock(clock)"
    :label
    :placeholder="empty"
    :check
    numeric
    @update:model-value="clock = readClock($event, isEnd ? toStoredEnd : toStoredClock) ?? null"
  />
</template>
