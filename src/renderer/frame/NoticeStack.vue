<script setup lang="ts">
import { X } from '@lucide/vue'
import { useNoticesStore, type Notice } from '../stores/notices'
import UiButton from '../ui/UiButton.vue'
import UiCallout from '../ui/UiCallout.vue'

const store = useNoticesStore()

function act(notice: Notice): void {
  store.dismiss(notice)
  void store.attempt(() => notice.action?.run())
}
</script>

<template>
  <section class="notices stack" aria-label="Notices" aria-live="polite">
    <UiCallout v-for="notice in store.notices" :key="notice.text" class="notice" :tone="notice.tone">
      <p v-for="line in notice.text.split('\n')" :key="line" class="line">{{ line }}</p>
      <template #actions>
        <UiButton v-if="notice.action" small @click="act(notice)">{{ notice.action.label }}</UiButton>
        <UiButton small variant="ghost" :icon="X" label="Dismiss" @click="store.dismiss(notice)" />
      </template>
    </UiCallout>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: var(--layer-notice);
  bottom: 16px;
  left: 50%;
  align-items: center;
  width: 560px;
  margin-left: -280px;
  pointer-events: none;
}
.notices .notice {
  max-width: 100%;
  padding: 8px 8px 8px 12px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  pointer-events: auto;
}
.line + .line {
  margin-top: 6px;
}
</style>
