import type { Component } from 'vue'

export interface MenuItem {
  label: string
  run(): unknown
  icon?: Component
  /** Quiet text at the right. */
  detail?: string
  /** Present on each of a set of choices. */
  checked?: boolean
  disabled?: boolean
  danger?: boolean
}

export type MenuEntry = MenuItem | 'separator'
