import { computed, type ComputedRef } from 'vue'
import type { Parameters } from '../../model/day/parameters'
import type { Project } from '../../model/project/project'
import { useConfirmStore } from '../stores/confirm'
import { useNoticesStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import { formatCount } from '../../display/format'
import { addsPlaceOnRoads, newFault, placeOffTheRoads } from './faults'
import { isSameValue, nearestPreset, withChanges, type Scope } from './fields/field'
import { ALL_FIELDS } from './fields/lists'

type Edit = (project: Project) => Partial<Project>

interface Fleet {
  parameters: ComputedRef<Parameters>
  /** The settings that all vehicles share. */
  shared: ComputedRef<Scope>
  /** One step of undo. If it is refused, the day stays as it was, and the reason is given. */
  change(label: string, edit: Edit): Promise<string | undefined>
  /** The same, for a control with no room beside it: the reason becomes a notice. */
  changeOrWarn(label: string, edit: Edit): Promise<void>
  /** Asks first if that would replace the list of vehicles. */
  applyPreset(name: string, parameters: Parameters): Promise<void>
}

export function useFleet(): Fleet {
  const current = useProjectStore()
  const notices = useNoticesStore()
  const confirm = useConfirmStore()
  const parameters = computed(() => current.project.parameters)

  async function change(label: string, edit: Edit): Promise<string | undefined> {
    const { id, project: before } = current
    const patch = edit(before)
    const after = { ...before, ...patch }
    const fault =
      newFault(before, after) ?? (addsPlaceOnRoads(before, after) ? await placeOffTheRoads(after) : undefined)
    if (fault || current.id !== id) return fault
    // The day may have changed while the roads were asked.
    if (current.project !== before) return change(label, edit)
    current.change(label, patch)
    return undefined
  }

  async function changeOrWarn(label: string, edit: Edit): Promise<void> {
    const refusal = await change(label, edit)
    if (refusal) notices.warn(refusal)
  }

  async function applyPreset(name: string, preset: Parameters): Promise<void> {
    const { vehicles } = parameters.value
    if (vehicles.length > 0 && !isSameValue(vehicles, preset.vehicles)) {
      const message = `It ${preset.vehicles.length > 0 ? 'replaces' : 'removes'} your list of ${formatCount(vehicles.length, 'vehicle')}. To keep the list for another day, save it as a preset first.`
      if (!(await confirm.ask({ title: `Use “${name}”?`, message, action: 'Use it' }))) return
    }
    await changeOrWarn('apply preset', () => ({ parameters: preset }))
  }

  const shared = computed((): Scope => ({
    isVehicle: false,
    values: parameters.value,
    usual: nearestPreset(parameters.value, ALL_FIELDS),
    change: (subject, changes) =>
      change(`change ${subject.replace(/^.(?=[a-z])/, (first) => first.toLowerCase())}`, (project) => ({
        parameters: withChanges(project.parameters, changes)
      }))
  }))

  return { parameters, shared, change, changeOrWarn, applyPreset }
}
