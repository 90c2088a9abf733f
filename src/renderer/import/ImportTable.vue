<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { Preview, RowProblem } from '../../contract/importing'
import UiVirtualList from '../ui/UiVirtualList.vue'
import ImportHead from './ImportHead.vue'
import ImportRow from './ImportRow.vue'

const { preview } = defineProps<{ preview: Preview }>()
const list = useTemplateRef('list')
const frame = useTemplateRef<HTMLElement>('frame')
/** Only this row's cells are stops for the Tab key. The arrow keys change it. */
const active = ref(0)

const problemsByRow = computed(() => {
  const byRow = new Map<number, RowProblem[]>()
  for (const problem of preview.problems) byRow.set(problem.row, [...(byRow.get(problem.row) ?? []), problem])
  return byRow
})

const gridColumns = computed(() => {
  const widths = preview.headers.map((_, index) => (index === preview.columns.address ? 200 : 120))
  return ['82px', ...widths.map((width) => `minmax(${width}px, 1fr)`)].join(' ')
})

/** `place` counts the row's controls: its checkbox, then its cells. */
async function focus(index: number, place: number): Promise<void> {
  const row = preview.rows[index]?.row
  if (row === undefined) return
  list.value?.scrollTo(index)
  // The list draws the row only once it has heard that it scrolled.
  await new Promise((resolve) => requestAnimationFrame(resolve))
  await nextTick()
  frame.value?.querySelectorAll<HTMLElement>(`[data-row="${row}"] input`)[place]?.focus()
}

function show(row: number, column = 0): Promise<void> {
  return focus(
    preview.rows.findIndex((other) => other.row === row),
    column + 1
  )
}

defineExpose({ show })
</script>

<template>
  <div
    ref="frame"
    class="frame"
    role="table"
    aria-label="Rows of the file"
    :aria-rowcount="preview.rows.length + 1"
    :style="{ '--columns': gridColumns }"
  >
    <UiVirtualList ref="list" class="list" :items="preview.rows" :row-height="28" :header-height="64">
      <template #header><ImportHead :preview="preview" /></template>
      <template #default="{ item, index }">
        <ImportRow
          :aria-rowindex="index + 2"
          :row="item"
          :preview="preview"
          :problems="problemsByRow.get(item.row)"
          :active="index === Math.min(active, preview.rows.length - 1)"
          @focusin="active = index"
          @move="(step, place) => focus(index + step, place)"
        />
      </template>
    </UiVirtualList>
  </div>
</template>

<style scoped>
.frame {
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.list {
  height: 100%;
  scroll-padding-top: 64px;
}
</style>
