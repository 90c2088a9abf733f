<script setup lang="ts" generic="T extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'

/** Each tab's content is the slot named by its value. */
const active = defineModel<T>({ required: true })
defineProps<{ label: string; tabs: readonly { value: T; label: string }[] }>()
</script>

<template>
  <TabsRoot v-model="active" class="tabs">
    <TabsList class="list" :aria-label="label">
      <TabsTrigger v-for="tab in tabs" :key="tab.value" class="tab" :value="tab.value">
        {{ tab.label }}
      </TabsTrigger>
    </TabsList>
    <TabsContent v-for="tab in tabs" :key="tab.value" class="content" :value="tab.value">
      <slot :name="tab.value" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabs {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.list {
  display: flex;
  flex: none;
  gap: 4px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
}
.tab {
  height: 38px;
  padding: 0 8px;
  border: 0;
  outline-offset: -4px;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  cursor: pointer;
}
.tab:hover {
  color: var(--text);
}
.tab[data-state='active'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
.content {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
}
</style>
