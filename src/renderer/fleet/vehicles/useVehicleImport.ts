import { shallowRef, watch, type ShallowRef } from 'vue'
import { formatCount } from '../../../display/format'
import { useConfirmStore } from '../../stores/confirm'
import { messageOf, type Notice } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useFleet } from '../useFleet'
import { withVehicles } from './edits'

interface VehicleImport {
  /** How the last import went, until the list changes again. */
  report: ShallowRef<Notice | undefined>
  importVehicles(): Promise<void>
}

export function useVehicleImport(): VehicleImport {
  const current = useProjectStore()
  const confirm = useConfirmStore()
  const fleet = useFleet()
  const report = shallowRef<Notice>()

  async function pickAndReplace(): Promise<Notice | undefined> {
    const { parameters, depot } = current.project
    const imported = await window.tandem.import.pickVehicles({ parameters, depot })
    if (!imported) return undefined
    const { vehicles, warnings } = imported
    const message = `The table’s ${formatCount(vehicles.length, 'row')} will take the place of the present list.`
    const question = { title: 'Replace the vehicles?', message, action: 'Replace' }
    if (parameters.vehicles.length > 0 && !(await confirm.ask(question))) return undefined
    const refusal = await fleet.change('import vehicles', (project) => withVehicles(project, vehicles))
    if (refusal) return { tone: 'danger', text: refusal }
    return warnings.length > 0 ? { tone: 'warning', text: warnings.join('\n') } : undefined
  }

  async function importVehicles(): Promise<void> {
    report.value = await pickAndReplace().catch((error): Notice => ({
      tone: 'danger',
      text: messageOf(error)
    }))
  }

  watch(
    () => current.project.parameters.vehicles,
    () => (report.value = undefined),
    { flush: 'sync' }
  )

  return { report, importVehicles }
}
