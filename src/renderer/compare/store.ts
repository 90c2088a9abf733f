import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useCompareStore = defineStore('compare', () => {
  const isOpen = ref(false)
  return { isOpen }
})
