<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatCount, formatOrder } from '../../display/format'
import { reworded } from '../../display/unserved'
import type { Unserved } from '../../model/plan/plan'
import { orderAt, type Problem } from '../../model/day/problem'
import { useSelectionStore } from '../stores/selection'
import UiButton from '../ui/UiButton.vue'
import UiFaultList from '../ui/UiFaultList.vue'
import RemedyButtons from './RemedyButtons.vue'
import { useEditingStore } from './store'
import { useRemedies } from './useRemedies'

const { unserved, problem } = defineProps<{ unserved: readonly Unserved[]; problem: Problem }>()
defineEmits<{ drag: [down: PointerEvent, order: string] }>()

const PAGE = 50
const selection = useSelectionStore()
const editing = useEditingStore()
const remedies = useRemedies()
const count = ref(PAGE)
const listed = computed(() =>
  unserved.slice(0, count.value).map((left) => ({
    ...reworded(problem, left),
    name: formatOrder(orderAt(problem, problem.nodeOf.get(left.order)!))
  }))
)

function select(order: string): void {
  selection.order = order
  // A remedy's times may need roads that a saved project does not hold.
  void editing.loadRoads()
}
</script>

<template>
  <UiFaultList class="unserved" :icon="TriangleAlert" :title="formatCount(unserved.length, 'unserved order')">
    <div v-if="remedies.forFullFleet.length > 0" class="room">
      <p class="hint">To make room for those that the fleet is too full for:</p>
      <RemedyButtons :remedies="remedies.forFullFleet" />
    </div>
    <template v-for="{ order, name, reason, remedy } in listed" :key="order">
      <button
        class="item"
        :aria-pressed="selection.order === order"
        @click="select(order)"
        @pointerdown="$emit('drag', $event, order)"
      >
        <span class="truncate">{{ name }}</span>
        <span class="hint">{{ reason }} {{ remedy }}</span>
      </button>
      <RemedyButtons
        class="remedies"
        role="group"
        :aria-label="`Remedies for ${name}`"
        :remedies="remedies.of(order)"
      />
    </template>
    <div v-if="unserved.length > count"><UiButton small @click="count += PAGE">Show more</UiButton></div>
  </UiFaultList>
</template>

<style scoped>
.unserved {
  max-height: 38%;
}
.item {
  display: grid;
  width: 100%;
  border: 0;
  background: none;
  text-align: left;
  outline-offset: -2px;
  cursor: grab;
}
.item[aria-pressed='true'] {
  background: var(--accent-soft);
}
.room {
  display: grid;
  gap: 4px;
  border-bottom: 1px solid var(--border);
}
.unserved > .remedies.remedies {
  padding-top: 0;
}
</style>
