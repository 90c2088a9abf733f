import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { messageOf } from './notices'
import { useProjectStore } from './project'

/** A slider in motion changes the project many times a second. */
const QUIET_MS = 500
const RETRY_MS = 15_000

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
    () => saveAfter(QUIET_MS)
  )

  return { pending, failure, flush }
})
