<script setup lang="ts">
import { ChevronRight, X } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { formatCount, formatMinute } from '../../display/format'
import { useLocksStore } from '../routes/locks'
import { applyRemedy } from '../routes/useRemedies'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { readMinute, timeFault } from '../ui/typed'
import UiButton from '../ui/UiButton.vue'
import UiCallout from '../ui/UiCallout.vue'
import UiTextField from '../ui/UiTextField.vue'
import { FIT_IN, useReplanningStore } from './replanning'

/** The head of the Routes tab. */
const current = useProjectStore()
const planning = usePlanningStore()
const replanning = useReplanningStore()
const locks = useLocksStore()

const now = computed(() => (current.project.now === undefined ? '' : formatMinute(current.project.now)))
const title = computed(() => (now.value ? `Planning from ${now.value}` : 'During the day'))
const open = ref(false)
watch(
  () => now.value !== '' || locks.locked.length > 0,
  (isUnderWay) => (open.value ||= isUnderWay),
  { immediate: true }
)

function takeClock(): void {
  const date = new Date()
  replanning.setNow(60 * date.getHours() + date.getMinutes())
}
</script>

<template>
  <section class="during" aria-label="Planning again during the day">
    <div class="head row">
      <UiButton variant="ghost" small :aria-expanded="open" class="title" @click="open = !open">
        <ChevronRight :class="['muted', { open }]" :size="14" /> {{ title }}
      </UiButton>
    </div>
    <UiCallout v-if="locks.strayed.length > 0" class="strayed" tone="warning">
      This plan does not keep {{ formatCount(locks.strayed.length, 'locked route') }}.
    </UiCallout>
    <fieldset v-if="open" class="body stack" :disabled="planning.running">
      <div class="row time">
        <UiTextField
          class="grow"
          :model-value="now"
          label="No pair leaves before"
          placeholder="The start"
          :check="timeFault"
          numeric
          @update:model-value="replanning.setNow($event === '' ? undefined : readMinute($event))"
        />
        <UiButton title="Take the time from the clock" @click="takeClock">Now</UiButton>
        <UiButton v-if="now" variant="ghost" :icon="X" label="Clear the time" @click="replanning.setNow()" />
      </div>
      <div v-if="locks.due.length > 0" class="row">
        <p class="grow">
          By this plan, {{ formatCount(locks.due.length, 'unlocked pair') }} left before {{ now }}.
        </p>
        <UiButton small @click="locks.lockDue">Lock what has left</UiButton>
      </div>
      <div v-else-if="now && replanning.reloads" class="row">
        <p class="grow muted">A locked pair takes a further trip only if its truck may reload.</p>
        <UiButton small :title="replanning.reloads.label" @click="applyRemedy(replanning.reloads)"
          >Allow reloads</UiButton
        >
      </div>
      <p v-else-if="!now" class="muted">
        Set the time, lock the pairs that have left, and add any late orders.
      </p>
      <div class="row actions">
        <UiButton v-if="replanning.newOrders.length > 0" small :title="FIT_IN" @click="replanning.fitIn">
          Fit new orders in
        </UiButton>
        <UiButton small title="Search anew for all that is not locked" @click="planning.plan()"
          >Plan the rest again</UiButton
        >
        <UiButton v-if="locks.locked.length > 0" variant="ghost" small @click="locks.unlockAll"
          >Unlock all</UiButton
        >
      </div>
    </fieldset>
  </section>
</template>

<style scoped>
.during {
  flex: none;
  font-size: var(--text-small);
}
.head {
  padding: 3px 2px;
}
.head .title.title {
  background: none;
}
.open {
  rotate: 90deg;
}
.strayed {
  margin: 0 8px 8px;
}
.body {
  gap: 6px;
  min-width: 0;
  margin: 0;
  padding: 0 10px 8px 12px;
  border: 0;
}
.time {
  --field-width: 88px;
  align-items: start;
  gap: 4px;
}
.actions {
  flex-wrap: wrap;
  gap: 4px;
}
</style>
