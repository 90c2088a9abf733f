<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import UiCallout from '../../ui/UiCallout.vue'
import UiNumberField from '../../ui/UiNumberField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import BreakFields from './BreakFields.vue'
import ClockField from './ClockField.vue'
import { isUnusual, valueIn, type Field, type Scope } from './field'
import FinishFields from './FinishFields.vue'
import MinutesField from './MinutesField.vue'
import PairsField from './PairsField.vue'
import WindFields from './WindFields.vue'

type OrEmpty<Value> = Value | null

const { field, scope } = defineProps<{ field: Field; scope: Scope }>()

const refusal = ref<string>()
const value = computed(() => valueIn(scope.values, field))
const words = computed(() => ({ label: field.label, hint: field.hint }))

async function set(next: unknown): Promise<void> {
  refusal.value = await scope.change(field.label, { [field.group]: { [field.key]: next } })
}

watch(
  () => scope.values,
  () => (refusal.value = undefined)
)
</script>

<template>
  <div :class="['parameter stack', { own: scope.isVehicle && isUnusual(field, scope) }]">
    <UiNumberField
      v-if="field.control === 'number'"
      :model-value="value as OrEmpty<number>"
      v-bind="words"
      :unit="field.unit"
      :empty="field.empty"
      :schema="field.schema"
      @update:model-value="set"
    />
    <MinutesField
      v-else-if="field.control === 'minutes'"
      :model-value="value as number"
      :label="field.label"
      @update:model-value="set"
    />
    <UiSwitch
      v-else-if="field.control === 'switch'"
      :model-value="value as boolean"
      v-bind="words"
      @update:model-value="set"
    />
    <UiSelect
      v-else-if="field.control === 'choice'"
      :model-value="value"
      v-bind="words"
      :options="field.options ?? []"
      @update:model-value="set"
    />
    <ClockField
      v-else-if="field.control === 'clock'"
      :model-value="value as OrEmpty<string>"
      :label="field.label"
      :empty="field.empty"
      :is-end="field.key === 'end'"
      @update:model-value="set"
    />
    <PairsField v-else-if="field.control === 'pairs'" :pairs="scope.values.fleet.pairs" :field @set="set" />
    <BreakFields v-else-if="field.control === 'break'" :shift="scope.values.day" :field @set="set" />
    <FinishFields
      v-else-if="field.control === 'finish'"
      :finish="scope.values.day.finish"
      :field
      @set="set"
    />
    <WindFields v-else :wind="scope.values.day.wind" :field @set="set" />
    <UiCallout v-if="refusal" tone="danger">{{ refusal }} Nothing was changed.</UiCallout>
  </div>
</template>

<style scoped>
.own :deep(label) {
  font-weight: 600;
}
</style>
