<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '../../display/format'
import { useProjectStore } from '../stores/project'
import UiButton from '../ui/UiButton.vue'
import UiCallout from '../ui/UiCallout.vue'
import { useReviewStore } from './store'

/** Says what waits for the review, and opens it. */
const current = useProjectStore()
const review = useReviewStore()

const unplaced = computed(() => current.project.unplaced.length)
const text = computed(() => {
  const doubtful = current.project.orders.filter(({ doubt }) => doubt !== undefined).length
  return [
    current.project.depotDoubt && 'A doubtful depot',
    unplaced.value && `${formatCount(unplaced.value, 'order')} with no place`,
    doubtful && formatCount(doubtful, 'doubtful place')
  ]
    .filter(Boolean)
    .join(', ')
})
</script>

<template>
  <UiCallout v-if="text" class="note" :tone="unplaced ? 'danger' : 'warning'">
    {{ text }}
    <template #actions
      ><UiButton small label="Review addresses" @click="review.open()">Review</UiButton></template
    >
  </UiCallout>
</template>

<style scoped>
.note.note {
  flex: none;
  padding: 6px 8px 6px 12px;
  border-radius: 0;
}
</style>
