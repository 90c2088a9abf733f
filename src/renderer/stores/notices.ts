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

/** Messages at the foot of the window. Good news and reminders leave by themselves; the rest stays until dismissed. */
export const useNoticesStore = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([])

  function show(notice: Notice, fleeting = false): void {
    notices.value = [...notices.value.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN)
    if (fleeting) setTimeout(() => dismiss(notice), SHOWN_MS)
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
    tell: (text: string, action?: Notice['action']): void => show({ tone: 'success', text, action }, true),
    warn: (text: string, action?: Notice['action']): void => show({ tone: 'warning', text, action }),
    /** Why a click or a key did nothing. */
    remind: (text: string): void => show({ tone: 'warning', text }, true),
    fail,
    attempt,
    dismiss,
    clear: (): void => void (notices.value = [])
  }
})
