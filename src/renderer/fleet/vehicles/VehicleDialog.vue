<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { vehicleEntrySchema, type VehicleEntry } from '../../../model/day/parameters'
import { LIMITS } from '../../../model/limits'
import { useProjectStore } from '../../stores/project'
import UiButton from '../../ui/UiButton.vue'
import UiCallout from '../../ui/UiCallout.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNumberField from '../../ui/UiNumberField.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import UiTextField from '../../ui/UiTextField.vue'
import AircraftMenu from '../fields/AircraftMenu.vue'
import type { Scope } from '../fields/field'
import FieldList from '../fields/FieldList.vue'
import { DAY_FIELDS, DRONE_FIELDS, TRUCK_FIELDS } from '../fields/lists'
import PlaceFields from '../PlaceFields.vue'
import { useFleet } from '../useFleet'
import { listSome, skillsAskedFor } from './describe'
import { valuesOf, withOwnChanges, withVehicleReplaced, withVehicles } from './edits'

/** Open while it is mounted. The day is not touched until the vehicle is saved, which is one step of undo. */
const { vehicle, isNew } = defineProps<{ vehicle: VehicleEntry; isNew: boolean }>()
const emit = defineEmits<{ close: [] }>()

const current = useProjectStore()
const { parameters, change } = useFleet()
const form = useTemplateRef('form')

const draft = shallowRef(vehicle)
const hasOwnDepot = ref(vehicle.depot !== undefined)
const refusal = ref<string>()
const isSaving = ref(false)

function set(some: Partial<VehicleEntry>): void {
  draft.value = { ...draft.value, ...some }
  refusal.value = undefined
}

const scope = computed((): Scope => ({
  isVehicle: true,
  values: valuesOf(draft.value, parameters.value),
  usual: parameters.value,
  change: async (_, changes) => void set(withOwnChanges(draft.value, changes, parameters.value))
}))

const asked = skillsAskedFor(current.project)
const skillsHint = asked.length > 0 ? `Orders ask for ${listSome(asked)}.` : 'Such as cold, tail lift.'

function setSkills(text: string): void {
  const skills = text.split(/[,;]/).flatMap((skill) => skill.trim() || [])
  set({ skills: skills.length > 0 ? [...new Set(skills)] : undefined })
}

async function store(): Promise<string | undefined> {
  const saved = { ...draft.value, depot: hasOwnDepot.value ? draft.value.depot : undefined }
  if (hasOwnDepot.value && !saved.depot) return 'Give its depot both coordinates, or switch off “Own depot”.'
  if (!isNew) return change('change vehicle', (project) => withVehicleReplaced(project, vehicle.name, saved))
  if (parameters.value.vehicles.length >= LIMITS.vehicles) return `The list holds at most ${LIMITS.vehicles}.`
  return change('add vehicle', (project) => withVehicles(project, [...project.parameters.vehicles, saved]))
}

async function save(): Promise<void> {
  const faulty = form.value?.querySelector<HTMLElement>('[aria-invalid="true"]')
  if (faulty || isSaving.value) return faulty?.focus()
  isSaving.value = true
  refusal.value = await store()
  isSaving.value = false
  if (!refusal.value) emit('close')
}
</script>

<template>
  <UiDialog
    open
    :title="isNew ? 'Add a vehicle' : 'Edit the vehicle'"
    description="What you change here is its own, and is shown in bold. The rest follows the Fleet tab."
    width="720px"
    @update:open="emit('close')"
  >
    <div ref="form" class="columns">
      <div class="stack">
        <UiTextField
          :model-value="draft.name"
          label="Name"
          hint="A kind, a driver or a plate."
          :check="(text) => (text ? undefined : 'Enter a name.')"
          @update:model-value="set({ name: $event })"
        />
        <UiNumberField
          :model-value="draft.count"
          label="How many"
          :schema="vehicleEntrySchema.shape.count"
          @update:model-value="set({ count: $event ?? 1 })"
        />
        <UiTextField
          :model-value="draft.skills?.join(', ') ?? ''"
          label="Skills"
          placeholder="None"
          :hint="skillsHint"
          @update:model-value="setSkills"
        />
        <section class="stack" role="group" aria-label="Truck">
          <h3>Truck</h3>
          <FieldList :fields="TRUCK_FIELDS" :scope />
        </section>
        <section class="stack" role="group" aria-label="Drone">
          <h3>Drone</h3>
          <AircraftMenu :scope />
          <FieldList :fields="DRONE_FIELDS" :scope />
        </section>
      </div>
      <div class="stack">
        <section class="stack" role="group" aria-label="Its day">
          <FieldList :fields="DAY_FIELDS" :scope />
        </section>
        <section class="stack" role="group" aria-label="Its depot">
          <h3>Depot</h3>
          <UiSwitch v-model="hasOwnDepot" label="Own depot" hint="It starts and loads there." />
          <PlaceFields
            v-if="hasOwnDepot"
            :place="draft.depot ?? null"
            subject="its depot"
            @set="set({ depot: $event })"
          />
        </section>
      </div>
    </div>
    <template #footer>
      <UiCallout v-if="refusal" class="grow" tone="danger">{{ refusal }}</UiCallout>
      <span v-else-if="isSaving" class="hint grow" role="status">Looking it up on the roads…</span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" @click="save">{{ isNew ? 'Add' : 'Save' }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  --field-width: 150px;

  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 40px;
}
h3 {
  padding-top: 8px;
  border-top: 1px solid var(--border);
}
</style>
