<script setup lang="ts">
import { MapPinOff } from '@lucide/vue'
import { computed } from 'vue'
import { formatCount, formatOrder } from '../../display/format'
import { asUnserved } from '../../model/project/unplaced'
import { useProjectStore } from '../stores/project'
import UiButton from '../ui/UiButton.vue'
import UiFaultList from '../ui/UiFaultList.vue'
import { useReviewStore } from './store'

/** The unserved orders that have no place. Each opens the review, since it cannot be moved to a route. */
const MOST_LISTED = 20
const current = useProjectStore()
const review = useReviewStore()
const unplaced = computed(() => current.project.unplaced)
</script>

<template>
  <UiFaultList
    v-if="unplaced.length > 0"
    class="unplaced"
    :icon="MapPinOff"
    :title="`${formatCount(unplaced.length, 'unserved order')} with no place`"
  >
    <div v-for="order in unplaced.slice(0, MOST_LISTED)" :key="order.id" class="row">
      <div class="grow">
        <p class="truncate">{{ formatOrder(order) }}</p>
        <p class="hint">{{ asUnserved(order).reason }}</p>
      </div>
      <UiButton small :label="`Place ${formatOrder(order)}`" @click="review.open({ order: order.id })"
        >Place</UiButton
      >
    </div>
    <div v-if="unplaced.length > MOST_LISTED">
      <UiButton small @click="review.open()">Review them all</UiButton>
    </div>
  </UiFaultList>
</template>

<style scoped>
.unplaced {
  max-height: 25%;
}
</style>
