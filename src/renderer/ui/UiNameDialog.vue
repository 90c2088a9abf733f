<script setup lang="ts">
import { ref, useId } from 'vue'
import UiButton from './UiButton.vue'
import UiDialog from './UiDialog.vue'
import UiField from './UiField.vue'

/** Asks for a name. It is open for as long as it is mounted. */
const { start = '' } = defineProps<{ title: string; action: string; start?: string; hint?: string }>()
const emit = defineEmits<{ name: [name: string]; close: [] }>()

const name = ref(start)
const form = useId()

function submit(): void {
  emit('name', name.value.trim())
  emit('close')
}
</script>

<template>
  <UiDialog open :title="title" width="400px" @update:open="emit('close')">
    <form :id="form" @submit.prevent="submit">
      <UiField v-slot="{ control }" label="Name" layout="stacked" :hint="hint">
        <input v-model="name" v-bind="control" class="input" maxlength="80" spellcheck="false" />
      </UiField>
    </form>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :form="form" :disabled="!name.trim()">{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>
