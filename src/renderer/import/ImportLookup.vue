<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue'
import type { AddressMatches } from '../../contract/addresses'
import type { Preview } from '../../contract/importing'
import { formatCount, formatNumber } from '../../display/format'
import type { AddressSearch } from '../addresses/useAddressSearch'
import { messageOf } from '../stores/notices'
import UiButton from '../ui/UiButton.vue'
import UiCallout from '../ui/UiCallout.vue'
import UiProgress from '../ui/UiProgress.vue'
import { useImportStore } from './store'

/** Looks up the file's pending addresses as they appear. */
const { preview, search } = defineProps<{ preview: Preview; search: AddressSearch }>()
const importing = useImportStore()
const { source, sourceText, progress, locate, stop, chooseFile } = search

/** Why the last search ended early. Until the planner searches again, only the address book is asked. */
const halted = ref<string>()
let isOpen = true
onUnmounted(() => (isOpen = false))

const counts = computed(() => {
  const located = preview.orders.filter((order) => order.located)
  const doubtful = located.filter(({ doubt }) => doubt !== undefined).length
  return { found: located.length - doubtful, doubtful, missing: preview.unplaced.length }
})
const needsReview = computed(() => preview.problems.some((problem) => problem.needsReview))
const needsSource = computed(() => !source.value && counts.value.missing > 0)
const isShown = computed(() => preview.pending.length > 0 || needsReview.value || counts.value.found > 0)
const summary = computed(() => {
  const { found, doubtful, missing } = counts.value
  return [
    `${formatCount(found, 'order')} found by address`,
    doubtful && `${formatNumber(doubtful)} doubtful`,
    missing && `${formatNumber(missing)} not found`
  ]
    .filter(Boolean)
    .join(', ')
})

async function lookUp(): Promise<void> {
  const addresses = preview.pending
  if (addresses.length === 0 || progress.value) return
  const { matches, interrupted } = await locate(addresses, {
    depot: importing.depot,
    bookOnly: halted.value !== undefined
  }).catch((error): AddressMatches => ({ matches: [], interrupted: messageOf(error) }))
  if (!isOpen) return
  halted.value ??= interrupted
  const failed = { missing: 'The search failed.' }
  importing.addFindings(
    addresses.map((address, i) => [address, matches[i] ?? failed]),
    source.value
  )
}

function searchAgain(): void {
  halted.value = undefined
  importing.forgetFindings()
}

watch(() => preview.pending, lookUp, { immediate: true })
</script>

<template>
  <UiCallout v-if="isShown" :tone="preview.pending.length > 0 ? 'info' : needsReview ? 'warning' : 'success'">
    <div v-if="preview.pending.length > 0" class="stack">
      <p>{{ progress?.step ?? 'Looking up the addresses' }}…</p>
      <UiProgress label="Looking up the addresses" :share="progress?.share || undefined" />
    </div>
    <template v-else>
      <p v-if="needsSource">{{ formatCount(counts.missing, 'order') }} must be looked up by address.</p>
      <p v-else>
        {{ halted }} {{ summary }}.{{ needsReview ? ' You review the rest after the import.' : '' }}
      </p>
      <p v-if="needsReview" class="hint">{{ sourceText }}</p>
    </template>
    <template #actions>
      <UiButton v-if="preview.pending.length > 0" small @click="stop">Stop</UiButton>
      <template v-else-if="needsReview">
        <UiButton v-if="halted" small @click="searchAgain">Search again</UiButton>
        <UiButton
          small
          :variant="needsSource ? 'primary' : undefined"
          @click="chooseFile().then((picked) => picked && searchAgain())"
          >Choose a road file…</UiButton
        >
      </template>
    </template>
  </UiCallout>
</template>
