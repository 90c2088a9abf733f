import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

interface Question {
  title: string
  message: string
  /** The words on the button that says yes, such as "Delete". */
  action: string
  danger?: boolean
}

export const useConfirmStore = defineStore('confirm', () => {
  const question = shallowRef<Question>()
  let resolve: ((yes: boolean) => void) | undefined

  function ask(next: Question): Promise<boolean> {
    answer(false)
    question.value = next
    return new Promise((settle) => (resolve = settle))
  }

  function answer(yes: boolean): void {
    question.value = undefined
    resolve?.(yes)
  }

  return { question, ask, answer }
})
