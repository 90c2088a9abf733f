<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { ref } from 'vue'
import { useImportStore } from '../import/store'
import { useNoticesStore } from '../stores/notices'
import { useProjectsStore } from '../stores/projects'
import { isInDialog, isTyping } from './focus'

const PROJECT_FILE = /\.(tandem|json)$/i

const importing = useImportStore()
const projects = useProjectsStore()
const { attempt } = useNoticesStore()
const over = ref(false)

// These last as long as the page: the frame is never unmounted.
addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  over.value = true
})
addEventListener('dragleave', ({ relatedTarget }) => (over.value &&= relatedTarget !== null))
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0]
  over.value = false
  if (!file) return
  event.preventDefault()
  void attempt(() => (PROJECT_FILE.test(file.name) ? projects.openDropped(file) : importing.openFile(file)))
})
addEventListener('paste', ({ clipboardData }) => {
  const text = clipboardData?.getData('text/plain')
  if (text?.trim() && !isTyping() && !isInDialog()) void attempt(() => importing.openText(text))
})
</script>

<template>
  <div v-if="over" class="target">
    <FileUp :size="32" />
    Drop orders or a project file
  </div>
</template>

<style scoped>
.target {
  position: fixed;
  z-index: var(--layer-notice);
  display: grid;
  gap: 12px;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 18px;
  font-weight: 600;
  opacity: 0.95;
  pointer-events: none;
  inset: 12px;
  place-content: center;
  place-items: center;
}
</style>
