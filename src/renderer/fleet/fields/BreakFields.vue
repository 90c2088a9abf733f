<script setup lang="ts">
import { formatStoredClock, toStoredClock } from '../../../display/format'
import { minuteOf, windowBetween } from '../../../model/day/clock'
import { breakRuleSchema, type Shift } from '../../../model/day/parameters'
import UiNumberField from '../../ui/UiNumberField.vue'
import UiTextField from '../../ui/UiTextField.vue'
import { readClock } from './clock'
import type { Field } from './field'

type Period = Pick<NonNullable<Shift['break']>, 'from' | 'to'>

const USUAL_SHIFT_MIN = 8 * 60

const { shift } = defineProps<{ field: Field; shift: Shift }>()
const emit = defineEmits<{ set: [rest: Shift['break']] }>()

/** A new break may begin in the middle quarter of the shift. */
function middleOfShift(): Period {
  const from = minuteOf(shift.start)
  const length = shift.end === null ? USUAL_SHIFT_MIN : windowBetween(shift.start, shift.end).to - from
  const at = (share: number): string => toStoredClock(15 * Math.round((from + share * length) / 15))
  return { from: at(3 / 8), to: at(5 / 8) }
}

function setMinutes(minutes: number | null): void {
  const { from, to } = shift.break ?? middleOfShift()
  emit('set', minutes === null ? null : { minutes, from, to })
}

// The two times share a field, since moving them one at a time would pass through a contradiction.
function readPeriod(text: string): Period | undefined {
  const [from, to, ...rest] = text.split(/[-–—]| to | and /).map((part) => readClock(part))
  return from && to && rest.length === 0 ? { from, to } : undefined
}
</script>

<template>
  <UiNumberField
    :model-value="shift.break?.minutes ?? null"
    :label="field.label"
    unit="min"
    empty="None"
    :schema="breakRuleSchema.shape.minutes"
    @update:model-value="setMinutes"
  />
  <UiTextField
    v-if="shift.break"
    :model-value="`${formatStoredClock(shift.break.from)}–${formatStoredClock(shift.break.to)}`"
    label="Break begins between"
    :check="(text) => (readPeriod(text) ? undefined : 'Enter two times, such as 11:30-13:30.')"
    numeric
    @update:model-value="emit('set', { ...shift.break, ...readPeriod($event) })"
  />
</template>
