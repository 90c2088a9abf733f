import { defineStore } from 'pinia'
import { ref } from 'vue'

/** The ways in to the import dialog. */
export const useImportStore = defineStore('import', () => {
  const isOpen = ref(false)

  async function open(): Promise<void> {
    isOpen.value = true
  }

  const openFile: (file: File) => Promise<void> = open
  const openText: (text: string) => Promise<void> = open

  return { isOpen, chooseFile: open, openFile, openText, openSample: open, saveTemplate: open }
})
