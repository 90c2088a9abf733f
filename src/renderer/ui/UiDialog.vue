<script setup lang="ts">
import { X } from '@lucide/vue'
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle
} from 'reka-ui'
import UiButton from './UiButton.vue'

const open = defineModel<boolean>('open', { required: true })
const { width = '440px' } = defineProps<{
  title: string
  description?: string
  width?: string
  /** Fixes the height, for a body that fills it. */
  height?: string
}>()
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="scrim">
        <!-- A stray click must not throw away what was typed. -->
        <DialogContent
          class="dialog"
          :style="{ width, height }"
          v-bind="description ? {} : { 'aria-describedby': undefined }"
          @interact-outside.prevent
        >
          <div class="head">
            <DialogTitle class="title">{{ title }}</DialogTitle>
            <DialogDescription v-if="description" class="muted">{{ description }}</DialogDescription>
          </div>
          <div v-if="$slots.default" class="body"><slot /></div>
          <div v-if="$slots.footer" class="foot row"><slot name="footer" /></div>
          <!-- Last, so that the focus starts on the dialog's own first control. -->
          <DialogClose as-child>
            <UiButton class="close" variant="ghost" :icon="X" label="Close" />
          </DialogClose>
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.head {
  display: grid;
  gap: 4px;
  padding: 16px 52px 12px 20px;
  overflow-wrap: anywhere;
}
.title {
  font-size: var(--text-large);
}
.body {
  flex: 1;
  min-height: 0;
  padding: 4px 20px 16px;
  overflow: auto;
}
.foot {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
.close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>
