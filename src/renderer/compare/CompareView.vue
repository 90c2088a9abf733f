<script setup lang="ts">
import UiDialog from '../ui/UiDialog.vue'
import { useCompareStore } from './store'

const compare = useCompareStore()
</script>

<template>
  <UiDialog v-model:open="compare.isOpen" title="Compare algorithms" width="1180px" height="720px" />
</template>
