<script setup lang="ts">
import { ChevronDown, Drone, Truck } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import { routeOf } from '../../editing/move-order'
import { whyByTruck, type Answer } from '../../editing/why-by-truck'
import { formatOrder } from '../../display/format'
import type { Plan } from '../../model/plan/plan'
import { useProjectStore } from '../stores/project'
import { useSelectionStore } from '../stores/selection'
import { useShownStore } from '../stores/shown'
import UiButton from '../ui/UiButton.vue'
import HeldOrder from './HeldOrder.vue'
import MoveMenu from './MoveMenu.vue'
import MoveOutcome from './MoveOutcome.vue'
import PlanChange from './PlanChange.vue'
import { isFlown } from './rows'
import { useEditingStore } from './store'

const { plan } = defineProps<{ plan: Plan }>()
const selection = useSelectionStore()
const current = useProjectStore()
const shown = useShownStore()
const editing = useEditingStore()

const order = computed(() => shown.day?.orders.find(({ id }) => id === selection.order))
const route = computed(() => (order.value ? routeOf(plan, order.value.id) : -1))
const by = computed(() => (order.value && isFlown(plan, order.value.id) ? 'truck' : 'drone'))

const mayAsk = computed(() => route.value >= 0 && by.value === 'drone' && editing.canEdit)
const answer = shallowRef<Answer>()
watch([order, () => plan, () => editing.result], () => (answer.value = undefined))

async function ask(id: string): Promise<void> {
  await editing.loadRoads()
  const [{ problem }, { locked, weights }] = [shown, current.project]
  if (problem && !editing.lacksRoads && mayAsk.value && order.value?.id === id)
    answer.value = whyByTruck({ problem, locked, weights }, plan, id)
}
</script>

<template>
  <section class="edit-bar stack" aria-label="Edit the plan">
    <div v-if="order" class="row">
      <b class="grow truncate">{{ formatOrder(order) }}</b>
      <UiButton
        v-if="route >= 0"
        small
        :icon="by === 'drone' ? Drone : Truck"
        :disabled="!editing.canEdit"
        @click="editing.make({ order: order.id, route, by })"
      >
        By {{ by }}
      </UiButton>
      <MoveMenu :order="order.id">
        <UiButton small :disabled="!editing.canEdit">Move to <ChevronDown :size="12" /></UiButton>
      </MoveMenu>
    </div>
    <div class="row">
      <div class="grow" role="status">
        <template v-if="editing.held && !editing.pointer">
          <HeldOrder />
          <p class="muted">↑ ↓ position, ← → pair, D drone or truck, Enter drops.</p>
        </template>
        <template v-else-if="answer">
          <p>{{ answer.reason }}</p>
          <div v-if="answer.flight" class="row">
            <PlanChange class="grow" :change="answer.flight.change" />
            <UiButton small @click="editing.make(answer.flight.move)">Fly it</UiButton>
          </div>
        </template>
        <MoveOutcome v-else-if="editing.result" :outcome="editing.result" />
        <p v-else-if="!editing.canEdit" class="muted">The plan can be edited once the search ends.</p>
        <p v-else-if="order" class="muted">Drag it here or on the map, or pick it up with Space.</p>
        <p v-else class="muted">
          Open a pair and drag its orders to change the plan. Once a pair has left, click its padlock to lock
          it.
        </p>
      </div>
      <UiButton v-if="order && mayAsk && !editing.held && !answer" small @click="ask(order.id)"
        >Why not flown?</UiButton
      >
    </div>
  </section>
</template>

<style scoped>
.edit-bar {
  flex: none;
  justify-content: center;
  gap: 6px;
  min-height: 76px;
  padding: 8px 12px;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
  font-size: var(--text-small);
}
.row {
  gap: 6px;
}
b {
  font-weight: 600;
}
</style>
