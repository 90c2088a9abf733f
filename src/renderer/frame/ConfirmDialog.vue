<script setup lang="ts">
import { useConfirmStore } from '../stores/confirm'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'

const confirm = useConfirmStore()
</script>

<template>
  <UiDialog
    v-if="confirm.question"
    open
    :title="confirm.question.title"
    :description="confirm.question.message"
    @update:open="confirm.answer(false)"
  >
    <template #footer>
      <UiButton @click="confirm.answer(false)">Cancel</UiButton>
      <UiButton :variant="confirm.question.danger ? 'danger' : 'primary'" @click="confirm.answer(true)">
        {{ confirm.question.action }}
      </UiButton>
    </template>
  </UiDialog>
</template>
