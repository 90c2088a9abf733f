<script setup lang="ts" generic="T">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef } from 'vue'

/** Draws only the rows in view. Give it a height. The `header` slot stays on top and scrolls sideways. */
const {
  items,
  rowHeight,
  headerHeight = 0,
  overscan = 6
} = defineProps<{
  items: readonly T[]
  rowHeight: number
  headerHeight?: number
  /** How many rows are drawn beyond each edge, ready for scrolling. */
  overscan?: number
}>()

const scroller = useTemplateRef<HTMLElement>('scroller')
const virtualizer = useVirtualizer(
  computed(() => ({
    count: items.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => rowHeight,
    paddingStart: headerHeight,
    scrollPaddingStart: headerHeight,
    overscan
  }))
)
const rows = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => index < items.length))

defineExpose({ scrollTo: (index: number): void => virtualizer.value.scrollToIndex(index) })
</script>

<template>
  <div ref="scroller" class="scroller">
    <div class="sheet" :style="{ height: `${headerHeight + items.length * rowHeight}px` }">
      <div v-if="$slots.header" class="header" :style="{ height: `${headerHeight}px` }">
        <slot name="header" />
      </div>
      <div
        v-for="{ index, start } in rows"
        :key="index"
        class="item"
        :style="{ top: `${start}px`, height: `${rowHeight}px` }"
      >
        <slot :item="items[index]" :index="index" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  min-height: 0;
  overflow: auto;
}
.sheet {
  position: relative;
  min-width: min-content;
}
.header {
  position: sticky;
  z-index: 2;
  top: 0;
}
.item {
  position: absolute;
  left: 0;
  width: 100%;
}
</style>
