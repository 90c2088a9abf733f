<script setup lang="ts">
import { ref, watch } from 'vue'
import UiField, { type FieldProps } from './UiField.vue'

/** The model changes on Enter or on leaving the field, and only to text that passes `check`. */
const text = defineModel<string>({ required: true })
const { check } = defineProps<
  FieldProps & {
    unit?: string
    placeholder?: string
    disabled?: boolean
    numeric?: boolean
    /** Says what is wrong with the text, if anything is. */
    check?: (text: string) => string | undefined
  }
>()

const draft = ref<string>()
const error = ref<string>()

function discard(): void {
  draft.value = error.value = undefined
}

function commit(): void {
  if (draft.value === undefined) return
  const typed = draft.value.trim()
  error.value = check?.(typed)
  if (error.value) return
  discard()
  if (typed !== text.value) text.value = typed
}

watch(text, discard)
</script>

<template>
  <UiField v-slot="{ control }" :label="label" :hint="hint" :layout="layout" :error="error">
    <div class="input box">
      <input
        v-bind="control"
        :class="{ numeric, figure: numeric }"
        :value="draft ?? text"
        :placeholder="placeholder"
        :disabled="disabled"
        :aria-description="unit"
        spellcheck="false"
        @input="draft = ($event.target as HTMLInputElement).value"
        @blur="commit"
        @keydown.enter="commit"
        @keydown.esc="discard"
      />
      <span v-if="unit && (!placeholder || (draft ?? text))" class="hint" aria-hidden="true">{{ unit }}</span>
    </div>
  </UiField>
</template>

<style scoped>
.box {
  display: flex;
  align-items: center;
  gap: 5px;
  white-space: nowrap;
}
input {
  width: 100%;
  min-width: 0;
  height: 100%;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
}
.numeric {
  text-align: right;
}
</style>
