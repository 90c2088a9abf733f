import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

const SHOWN_MS = 6000
const MOST_SHOWN = 4

export interface Notice {
  tone: 'success' | 'warning' | 'danger'
  text: string
  action?: { label: string; run(): unknown }
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | undefined)?.message ?? String(error)
}

/** Messages in the window's corner. Good news leaves by itself; the rest stays until dismissed. */
export const useNoticesStore = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([])

  function show(notice: Notice): void {
    notices.value = [...notices.value.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN)
    if (notice.tone === 'success') setTimeout(() => dismiss(notice), SHOWN_MS)
  }

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice)
  }

  function fail(error: unknown, action?: Notice['action']): void {
    show({ tone: 'danger', text: messageOf(error), action })
  }

  /** Does the work. If it fails, shows why and gives `undefined`. */
  async function attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work()
    } catch (error) {
      fail(error)
      return undefined
    }
  }

  return {
    notices,
    tell: (text: string, action?: Notice['action']): void => show({ tone: 'success', text, action }),
    warn: (text: string, action?: Notice['action']): void => show({ tone: 'warning', text, action }),
    fail,
    attempt,
    dismiss,
    clear: (): void => void (notices.value = [])
  }
})
