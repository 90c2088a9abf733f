import { nextTick, watch, watchEffect } from 'vue'
import { useNoticesStore } from '../stores/notices'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useProjectsStore } from '../stores/projects'
import { useSavingStore } from '../stores/saving'
import { useCommandsStore } from './commands'
import { commitTyping } from './focus'

/** Ties the window to the native menu, the title bar and quitting. */
export function useMainProcess(): void {
  const current = useProjectStore()
  const projects = useProjectsStore()
  const planning = usePlanningStore()
  const saving = useSavingStore()
  const notices = useNoticesStore()
  const commands = useCommandsStore()
  const { app } = window.tandem

  app.onCommand((command) => void commands.run(command))
  app.onWarning((text) => notices.warn(text))
  app.onFlush(async () => {
    commitTyping()
    await nextTick()
    await saving.flush()
    await planning.stop()
    await saving.flush()
  })
  window.tandem.projects.onOpened((opened) => void notices.attempt(() => projects.show(opened)))

  watch(
    () => commands.enabled.join(),
    () => app.enableCommands(commands.enabled),
    { immediate: true }
  )
  watchEffect(() => (document.title = current.isOpen ? `${current.project.name} – Tandem` : 'Tandem'))
}
