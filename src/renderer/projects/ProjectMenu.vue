<script setup lang="ts">
import { Copy, Download, FilePlus, FolderOpen, Pencil, Trash } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useNoticesStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import { useProjectsStore } from '../stores/projects'
import type { MenuEntry } from '../ui/menu'
import UiMenu from '../ui/UiMenu.vue'
import UiNameDialog from '../ui/UiNameDialog.vue'

/** The slot holds the button that opens the menu. */
const { id, name, broken } = defineProps<{ id: string; name: string; broken?: boolean }>()

const current = useProjectStore()
const projects = useProjectsStore()
const { attempt } = useNoticesStore()
const renaming = ref(false)

const whileOpen: MenuEntry[] = [
  { label: 'Save a copy…', icon: Download, run: () => attempt(projects.saveCopy) },
  'separator',
  { label: 'New day', icon: FilePlus, run: () => attempt(() => projects.create()) },
  { label: 'Open a project file…', icon: FolderOpen, run: () => attempt(projects.openFile) }
]

const items = computed((): MenuEntry[] => [
  { label: 'Rename…', icon: Pencil, disabled: broken, run: () => (renaming.value = true) },
  { label: 'Duplicate', icon: Copy, disabled: broken, run: () => attempt(() => projects.duplicate(id)) },
  ...(id === current.id ? whileOpen : []),
  'separator',
  { label: 'Delete…', icon: Trash, danger: true, run: () => attempt(() => projects.remove(id, name)) }
])
</script>

<template>
  <UiMenu :items="items" :align="id === current.id ? 'start' : 'end'"><slot /></UiMenu>
  <UiNameDialog
    v-if="renaming"
    title="Rename the project"
    action="Rename"
    :start="name"
    @name="attempt(() => projects.rename(id, $event))"
    @close="renaming = false"
  />
</template>
