import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Project } from '../../model/project'
import { messageOf } from './notices'
import { useProjectStore } from './project'

const QUIET_MS = 500
/** Sending a large project stalls the page, which must not happen in a pause between two moves of a slider. */
const CHOOSING_QUIET_MS = 3000
const RETRY_MS = 15_000

/** Whether the two differ in nothing but the choice of a plan. */
function differInChoiceAlone(a: Project, b: Project): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Project)[]
  return keys.every((key) => a[key] === b[key] || key === 'weights' || key === 'chosen')
}

/** Saves the open project a moment after each change. */
export const useSavingStore = defineStore('saving', () => {
  const current = useProjectStore()
  const saved = shallowRef(current.project)
  /** Why the last save failed. The work stays in the window, and saving is tried again. */
  const failure = ref<string>()
  const pending = computed(() => current.isOpen && current.project !== saved.value)
  let timer: ReturnType<typeof setTimeout> | undefined
  let queue: Promise<unknown> = Promise.resolve()

  function saveAfter(ms: number): void {
    clearTimeout(timer)
    timer = setTimeout(() => void flush().catch(() => saveAfter(RETRY_MS)), ms)
  }

  async function write(): Promise<void> {
    const { id, project } = current
    if (id === undefined) return
    try {
      if (pending.value) await window.tandem.projects.save({ id, project })
      if (current.id === id) saved.value = project
      failure.value = undefined
    } catch (error) {
      failure.value = messageOf(error)
      throw error
    }
  }

  /** Resolves once the project as it stands is on disk. Saves never overlap. */
  function flush(): Promise<void> {
    const written = queue.then(write)
    queue = written.catch(() => {})
    return written
  }

  current.$onAction(({ name, after }) => {
    if (name !== 'load') return
    after(() => {
      saved.value = current.project
      failure.value = undefined
    })
  })
  watch(
    () => current.project,
    (project) => saveAfter(differInChoiceAlone(project, saved.value) ? CHOOSING_QUIET_MS : QUIET_MS)
  )

  return { pending, failure, flush }
})
