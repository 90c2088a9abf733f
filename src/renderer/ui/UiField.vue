<script setup lang="ts">
import { computed, useId } from 'vue'

export interface FieldProps {
  label: string
  hint?: string
  /** The label stands left of the control, above it, or is for screen readers alone. */
  layout?: 'row' | 'stacked' | 'bare'
}

const { layout = 'row', hint, error } = defineProps<FieldProps & { error?: string }>()
const id = useId()

/** The slot binds these to its control. */
const control = computed(() => ({
  id,
  'aria-invalid': error ? true : undefined,
  'aria-describedby': error || hint ? `${id}-note` : undefined
}))
</script>

<template>
  <div :class="['field', `is-${layout}`]">
    <label :for="id" :class="{ 'visually-hidden': layout === 'bare' }">{{ label }}</label>
    <slot :control="control" />
    <p v-if="error" :id="`${id}-note`" class="note error" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="note hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  align-items: center;
  gap: 3px 8px;
}
.is-row {
  grid-template-columns: minmax(0, 1fr) var(--field-width, 132px);
}
.is-stacked label {
  color: var(--text-muted);
  font-size: var(--text-small);
}
.note {
  grid-column: 1 / -1;
}
.error {
  color: var(--danger);
  font-size: var(--text-small);
}
</style>
