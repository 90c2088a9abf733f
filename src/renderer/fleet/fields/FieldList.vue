<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue'
import { computed, ref, shallowReactive } from 'vue'
import { useProjectStore } from '../../stores/project'
import UiButton from '../../ui/UiButton.vue'
import { isApplying, isNeeded, type Field, type Scope } from './field'
import ParameterField from './ParameterField.vue'

const { fields, scope } = defineProps<{ fields: Field[]; scope: Scope }>()
const current = useProjectStore()

const showsAll = ref(false)
/** A field that is set back to its usual value must not vanish from under the planner's hands. */
const visited = shallowReactive(new Set<Field>())

const applying = computed(() => fields.filter((field) => isApplying(field, scope, current.project)))
const shown = computed(() =>
  applying.value.filter(
    (field) => showsAll.value || visited.has(field) || isNeeded(field, scope, current.project)
  )
)

function toggle(): void {
  showsAll.value = !showsAll.value
  visited.clear()
}
</script>

<template>
  <ParameterField
    v-for="field in shown"
    :key="`${field.group}.${field.key}`"
    :field
    :scope
    @focusin="visited.add(field)"
  />
  <UiButton
    v-if="showsAll || shown.length < applying.length"
    class="more"
    variant="ghost"
    small
    :icon="showsAll ? ChevronUp : ChevronDown"
    @click="toggle"
  >
    {{ showsAll ? 'Fewer rules' : 'More rules' }}
  </UiButton>
</template>

<style scoped>
.more {
  align-self: start;
  margin-left: -8px;
  color: var(--accent);
}
</style>
