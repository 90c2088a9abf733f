<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import type { AddressMatch, Candidate, Finding } from '../../contract/addresses'
import { formatKm } from '../../display/format'
import { kmBetween } from '../../model/day/distance'
import { isLatLon, latLonSchema, placeKey, type LatLon } from '../../model/day/place'
import { messageOf } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import UiButton from '../ui/UiButton.vue'
import UiCallout from '../ui/UiCallout.vue'
import UiNumberField from '../ui/UiNumberField.vue'
import UiProgress from '../ui/UiProgress.vue'
import { LOCATED } from './located'
import PinMap from './PinMap.vue'
import type { AddressSearch } from './useAddressSearch'

/** Searches for an address, and lets the planner pick a candidate or drop a pin. Give it a height. */
const pin = defineModel<LatLon | undefined>({ required: true })
const { search, subject } = defineProps<{
  search: AddressSearch
  /** A new one starts a new search. A place that it has already keeps the pin. */
  subject: Finding & { address: string }
}>()
const emit = defineEmits<{ type: [text: string]; searched: [address: string] }>()

const current = useProjectStore()
const text = ref('')
const found = shallowRef<AddressMatch>()
const failure = ref<string>()
const looking = shallowRef<LatLon[]>()
let latest: symbol | undefined

const progress = computed(() => search.progress.value)
const candidates = computed(() => found.value?.candidates ?? [])
const around = computed(() => {
  const { depot, orders } = current.project
  return looking.value ?? [...(depot ? [depot] : []), ...orders].filter(isLatLon)
})

async function find(known?: Finding): Promise<void> {
  const [address, turn] = [text.value.trim(), (latest = Symbol())]
  failure.value = undefined
  show({ ...known, candidates: [] })
  if (!address) return
  const { matches, interrupted } = await search
    .locate([address])
    .catch((error) => ({ matches: [], interrupted: messageOf(error) }))
  if (turn !== latest) return
  failure.value = interrupted
  const match: AddressMatch = matches[0] ?? { candidates: [] }
  const keepsKnown = known?.place || (known?.missing && !match.place)
  const answer = keepsKnown
    ? { ...known, candidates: match.candidates, isAmbiguous: match.isAmbiguous }
    : match
  // A pin that the planner has dropped during the search stays where it is.
  if (pin.value && placeKey(pin.value) !== (known?.place && placeKey(known.place))) found.value = answer
  else show(answer)
  emit('searched', address)
}

function show(match: AddressMatch): void {
  const { place, candidates, isAmbiguous } = (found.value = match)
  pin.value = place && { lat: place.lat, lon: place.lon }
  // The planner has to see the door, unless the question is which of several places is meant.
  looking.value = place && [place, ...(isAmbiguous ? candidates : [])]
}

/** The distance tells apart two streets whose towns the map does not name. */
function describe(candidate: Candidate): string {
  const { depot } = current.project
  const isTelling = candidates.value.length > 1 && depot && isLatLon(depot)
  return (
    LOCATED[candidate.located] +
    (isTelling ? `, ${formatKm(kmBetween(candidate, depot))} from the depot` : '')
  )
}

function moveTo({ lat, lon }: LatLon): void {
  pin.value = { lat, lon }
  looking.value = [{ lat, lon }]
}

async function chooseFile(): Promise<void> {
  if (await search.chooseFile()) await find()
}

watch(text, () => emit('type', text.value.trim()))
watch(
  () => subject,
  () => {
    text.value = subject.address
    void find(subject)
  },
  { immediate: true }
)
</script>

<template>
  <div class="stack picker">
    <form class="row" @submit.prevent="find()">
      <input
        v-model="text"
        class="input grow"
        aria-label="Address"
        placeholder="Street and number, town"
        spellcheck="false"
      />
      <!-- It is one button, so that it keeps the focus. -->
      <UiButton :icon="progress ? undefined : Search" @click="progress ? search.stop() : find()">
        {{ progress ? 'Stop' : 'Find' }}
      </UiButton>
    </form>
    <div class="row">
      <span class="hint grow">{{ search.sourceText.value }}</span>
      <UiButton small @click="chooseFile">Choose a road file…</UiButton>
    </div>
    <div class="result">
      <div class="stack choices">
        <UiProgress v-if="progress" :label="progress.step" :share="progress.share || undefined" />
        <UiCallout v-if="failure" tone="danger">{{ failure }}</UiCallout>
        <UiCallout v-else-if="found?.missing || found?.place?.doubt" tone="warning">
          {{ found.missing ?? found.place?.doubt }}
        </UiCallout>
        <div v-if="candidates.length > 0" role="radiogroup" aria-label="Places that it may be" class="stack">
          <label v-for="(candidate, i) in candidates" :key="i" class="candidate">
            <input
              type="radio"
              name="candidate"
              :checked="pin && placeKey(pin) === placeKey(candidate)"
              @change="moveTo(candidate)"
            />
            <span
              >{{ candidates.length > 1 ? `${i + 1}. ` : '' }}{{ candidate.label
              }}<span class="hint">{{ describe(candidate) }}</span></span
            >
          </label>
        </div>
        <template v-if="around.length > 0">
          <p class="hint">Click the map to put the pin on the door.</p>
          <UiNumberField
            v-for="(label, axis) in { lat: 'Latitude', lon: 'Longitude' }"
            :key="axis"
            :model-value="pin?.[axis] ?? null"
            :label="label"
            unit="°"
            :schema="latLonSchema.shape[axis]"
            @update:model-value="moveTo({ ...(pin ?? around[0]), [axis]: $event })"
          />
        </template>
      </div>
      <PinMap v-if="around.length > 0" v-model="pin" class="map" v-bind="{ around, candidates }" />
      <p v-else class="map blank muted">The map shows here once an address is found.</p>
    </div>
  </div>
</template>

<style scoped>
.picker {
  min-width: 0;
  min-height: 0;
}
.result {
  display: flex;
  flex: 1;
  gap: 12px;
  min-height: 0;
}
.choices {
  flex: 0 0 280px;
  padding: 2px;
  overflow-y: auto;
}
.choices > * {
  flex: none;
}
.map {
  flex: 1;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.blank {
  display: grid;
  place-items: center;
  background: var(--surface-sunken);
}
.candidate {
  display: flex;
  gap: 8px;
  align-items: flex-start;
  overflow-wrap: anywhere;
}
.candidate input {
  accent-color: var(--accent);
}
.candidate .hint {
  display: block;
}
</style>
