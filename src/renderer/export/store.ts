import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { ExportRequest } from '../../contract/calls/export'
import { isOutOfDate } from '../../model/project/project'
import { useLocksStore } from '../routes/locks'
import { useConfirmStore } from '../stores/confirm'
import { useNoticesStore } from '../stores/notices'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useSettingsStore } from '../stores/settings'
import { useShownStore } from '../stores/shown'

const OUT_OF_DATE = {
  title: 'Export a plan that is out of date?',
  message: 'The day has changed since this plan was made. The sheets will show the day as it was then.',
  action: 'Export anyway'
}

const STRAYED = {
  title: 'Export a plan that does not keep the locked routes?',
  message: 'It sends other pairs to orders that have already left. Plan the rest again to keep them.',
  action: 'Export anyway'
}

export const useExportStore = defineStore('export', () => {
  const current = useProjectStore()
  const shown = useShownStore()
  const planning = usePlanningStore()
  const settings = useSettingsStore()
  const notices = useNoticesStore()
  const confirm = useConfirmStore()
  const locks = useLocksStore()

  const busy = ref(false)
  const possible = computed(() => shown.plan !== undefined && !planning.live && !busy.value)

  /** Exports the plan on screen: all of it, or the pair with this number. */
  async function save(format: ExportRequest['format'], pair?: number): Promise<void> {
    if (isOutOfDate(current.project) && !(await confirm.ask(OUT_OF_DATE))) return
    if (locks.strayed.length > 0 && !(await confirm.ask(STRAYED))) return
    busy.value = true
    const request = { format, pair, project: current.project, paper: settings.settings.paper }
    const saved = await notices.attempt(() => window.tandem.export.sheets(request))
    busy.value = false
    if (!saved) return
    const show = { label: 'Show in folder', run: () => window.tandem.export.show() }
    notices.tell(`Saved ${saved.path.split(/[\\/]/).at(-1)}.`, show)
    if (saved.warnings.length > 0) notices.warn(saved.warnings.join('\n'))
  }

  return { busy, possible, save }
})
