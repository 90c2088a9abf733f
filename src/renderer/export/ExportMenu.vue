<script setup lang="ts">
import { ChevronDown, FileSpreadsheet, FileText } from '@lucide/vue'
import { computed } from 'vue'
import { useSettingsStore } from '../stores/settings'
import type { MenuEntry } from '../ui/menu'
import UiButton from '../ui/UiButton.vue'
import UiMenu from '../ui/UiMenu.vue'
import { useExportStore } from './store'

const exporting = useExportStore()
const settings = useSettingsStore()

const items = computed((): MenuEntry[] => [
  {
    label: 'Route sheets…',
    detail: 'PDF',
    icon: FileText,
    disabled: !exporting.possible,
    run: () => exporting.save('pdf')
  },
  {
    label: 'Deliveries…',
    detail: 'CSV',
    icon: FileSpreadsheet,
    disabled: !exporting.possible,
    run: () => exporting.save('csv')
  },
  'separator',
  ...(['A4', 'Letter'] as const).map((paper) => ({
    label: `${paper} paper`,
    checked: paper === settings.settings.paper,
    run: () => settings.update({ paper })
  }))
])
</script>

<template>
  <UiMenu :items="items" align="end">
    <UiButton :disabled="!exporting.possible && !exporting.busy">
      {{ exporting.busy ? 'Exporting…' : 'Export' }}
      <ChevronDown class="muted" :size="14" />
    </UiButton>
  </UiMenu>
</template>
