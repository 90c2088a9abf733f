<script setup lang="ts">
import { onMounted, ref, useId, useTemplateRef } from 'vue'
import { messageOf } from '../stores/notices'

const { label, start, save } = defineProps<{
  label: string
  start: string
  /** Whether typing should replace the text, or carry it on. */
  selected: boolean
  example?: string
  /** Throws when the text will not do. */
  save: (text: string) => void
}>()
const emit = defineEmits<{ close: []; abandon: [why: string] }>()

const input = useTemplateRef<HTMLInputElement>('input')
const text = ref(start)
const fault = ref<string>()
const faultId = useId()
let closed = false

function close(): void {
  closed = true
  emit('close')
}

function commit(): void {
  try {
    save(text.value.trim())
    close()
  } catch (error) {
    fault.value = messageOf(error)
  }
}

function leave(): void {
  if (!closed) commit()
  if (closed) return
  emit('abandon', `“${text.value}” was not taken. ${fault.value}`)
  close()
}

onMounted(() => input.value?.focus({ preventScroll: true }))
</script>

<template>
  <input
    ref="input"
    v-model="text"
    class="input editor"
    :aria-label="label"
    :aria-invalid="fault ? true : undefined"
    :aria-describedby="fault && faultId"
    :placeholder="example"
    spellcheck="false"
    @focus.once="selected && input?.select()"
    @blur="leave"
    @keydown.stop
    @keydown.enter="commit"
    @keydown.tab.prevent="commit"
    @keydown.esc="close"
    @mousedown.stop
    @dblclick.stop
  />
  <p v-if="fault" :id="faultId" class="fault" role="alert">{{ fault }}</p>
</template>

<style scoped>
.editor {
  position: absolute;
  z-index: 1;
  height: 100%;
  padding: 0 7px;
  border-radius: 0;
  inset: 0;
  text-align: inherit;
}
.fault {
  position: absolute;
  z-index: 3;
  top: calc(100% + 2px);
  right: var(--fault-right, 0);
  width: max-content;
  max-width: 170px;
  padding: 4px 8px;
  border-radius: var(--radius);
  background: var(--danger-soft);
  box-shadow: var(--shadow);
  color: var(--danger);
  font-size: var(--text-small);
  text-align: left;
}
</style>
