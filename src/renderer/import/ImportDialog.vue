<script setup lang="ts">
import UiDialog from '../ui/UiDialog.vue'
import { useImportStore } from './store'

const importing = useImportStore()
</script>

<template>
  <UiDialog v-model:open="importing.isOpen" title="Import orders" width="1100px" />
</template>
