<script setup lang="ts">
import { useTemplateRef } from 'vue'
import UiDialog from '../ui/UiDialog.vue'
import ImportFooter from './ImportFooter.vue'
import ImportMap from './ImportMap.vue'
import ImportProblems from './ImportProblems.vue'
import ImportQuestion from './ImportQuestion.vue'
import ImportSettings from './ImportSettings.vue'
import ImportTable from './ImportTable.vue'
import { useImportStore } from './store'

const importing = useImportStore()
const table = useTemplateRef('table')
</script>

<template>
  <UiDialog
    v-if="importing.file && importing.preview"
    :open="true"
    title="Import orders"
    :description="importing.file.name"
    width="1400px"
    height="860px"
    @update:open="importing.close"
  >
    <div class="layout">
      <div class="stack side">
        <ImportSettings :preview="importing.preview" />
        <ImportQuestion v-if="importing.preview.question" :question="importing.preview.question" />
        <ImportTable ref="table" class="grow" :preview="importing.preview" />
      </div>
      <div class="stack side">
        <ImportMap :preview="importing.preview" @show="table?.show($event)" />
        <ImportProblems
          class="grow"
          :preview="importing.preview"
          @show="(row, column) => table?.show(row, column)"
        />
      </div>
    </div>
    <template #footer><ImportFooter :preview="importing.preview" /></template>
  </UiDialog>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 330px;
  gap: 16px;
  height: 100%;
}
.side {
  gap: 10px;
}
</style>
