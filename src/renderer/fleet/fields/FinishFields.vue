<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Shift } from '../../../model/day/parameters'
import UiSelect from '../../ui/UiSelect.vue'
import PlaceFields from '../PlaceFields.vue'
import type { Field } from './field'

const OPTIONS = [
  { value: 'depot', label: 'The depot' },
  { value: 'last-stop', label: 'The last stop' },
  { value: 'place', label: 'Another place' }
] as const

const { finish } = defineProps<{ field: Field; finish: Shift['finish'] }>()
const emit = defineEmits<{ set: [finish: Shift['finish']] }>()

/** The finish stays as it was until the other place has both its coordinates. */
const awaitsPlace = ref(false)
watch(
  () => finish,
  () => (awaitsPlace.value = false)
)

const kind = computed({
  get: () => (awaitsPlace.value || typeof finish === 'object' ? 'place' : finish),
  set(next) {
    awaitsPlace.value = next === 'place'
    if (next !== 'place' && next !== finish) emit('set', next)
  }
})
</script>

<template>
  <UiSelect v-model="kind" :label="field.label" :options="OPTIONS" />
  <div v-if="kind === 'place'" class="stack" role="group" aria-label="Finishing place">
    <PlaceFields
      :place="typeof finish === 'object' ? finish : null"
      subject="the finishing place"
      @set="emit('set', $event)"
    />
  </div>
</template>
