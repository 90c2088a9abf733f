<script setup lang="ts">
import { ChartScatter, ChevronDown, Ellipsis, House, Redo2, Settings, Undo2 } from '@lucide/vue'
import { computed } from 'vue'
import icon from '../../../resources/icon.svg'
import ExportMenu from '../export/ExportMenu.vue'
import PlanButton from '../planning/PlanButton.vue'
import ProjectMenu from '../projects/ProjectMenu.vue'
import { useProjectStore } from '../stores/project'
import { useSavingStore } from '../stores/saving'
import UiButton from '../ui/UiButton.vue'
import UiMenu from '../ui/UiMenu.vue'
import { useCommandsStore } from './commands'

const current = useProjectStore()
const saving = useSavingStore()
const commands = useCommandsStore()

const more = computed(() => [
  { label: 'Settings…', icon: Settings, run: () => commands.run('settings') },
  {
    label: 'Compare algorithms…',
    icon: ChartScatter,
    disabled: !commands.enabled.includes('compare'),
    run: () => commands.run('compare')
  }
])
</script>

<template>
  <header v-if="current.id" class="bar row ruled">
    <UiButton variant="ghost" :icon="House" label="All projects" @click="commands.run('close')" />
    <h1 class="visually-hidden">{{ current.project.name }}</h1>
    <ProjectMenu :id="current.id" :name="current.project.name">
      <UiButton class="project" variant="ghost" :aria-label="`Project: ${current.project.name}`">
        <span class="truncate">{{ current.project.name }}</span>
        <ChevronDown class="muted" :size="14" />
      </UiButton>
    </ProjectMenu>
    <span :class="['state hint', { failed: saving.failure }]">
      {{ saving.failure ? 'Not saved' : saving.pending ? 'Saving…' : 'Saved' }}
    </span>
    <UiButton
      variant="ghost"
      :icon="Undo2"
      :label="`Undo ${current.undoLabel ?? ''}`.trim()"
      :disabled="!current.undoLabel"
      @click="current.undo()"
    />
    <UiButton
      variant="ghost"
      :icon="Redo2"
      :label="`Redo ${current.redoLabel ?? ''}`.trim()"
      :disabled="!current.redoLabel"
      @click="current.redo()"
    />
    <div class="actions row grow">
      <PlanButton />
      <ExportMenu />
      <UiMenu :items="more" align="end"><UiButton variant="ghost" :icon="Ellipsis" label="More" /></UiMenu>
    </div>
  </header>
  <header v-else class="bar row">
    <span class="brand row grow"><img :src="icon" alt="" width="26" height="26" />Tandem</span>
    <UiButton variant="ghost" :icon="Settings" label="Settings" @click="commands.run('settings')" />
  </header>
</template>

<style scoped>
.bar {
  gap: 2px;
  height: 48px;
  padding: 0 8px;
}
.ruled {
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.brand {
  padding-left: 6px;
  font-size: var(--text-large);
  font-weight: 650;
  letter-spacing: -0.01em;
}
.bar :deep(.project) {
  max-width: 300px;
  padding: 0 8px;
  font-size: 14px;
  font-weight: 600;
}
.state {
  width: 68px;
  padding-left: 4px;
}
.failed {
  color: var(--danger);
}
.actions {
  justify-content: flex-end;
}
</style>
