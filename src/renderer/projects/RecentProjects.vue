<script setup lang="ts">
import { Ellipsis, Route, TriangleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatCount } from '../../display/format'
import type { ProjectSummary } from '../../contract/calls/projects'
import { useNoticesStore } from '../stores/notices'
import { useProjectsStore } from '../stores/projects'
import UiButton from '../ui/UiButton.vue'
import ProjectMenu from './ProjectMenu.vue'

const projects = useProjectsStore()
const { attempt } = useNoticesStore()

/** A year of rows, each with its menu, would hold up the start screen. So more are drawn as the list is scrolled. */
const BATCH = 20
const count = ref(BATCH)
const drawn = computed(() => projects.recent?.slice(0, count.value))

function drawMore({ target }: Event): void {
  const { scrollTop, clientHeight, scrollHeight } = target as HTMLElement
  if (scrollTop + 2 * clientHeight >= scrollHeight) count.value += BATCH
}

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' })

function details({ problem, orders, plans, savedAt }: ProjectSummary): string {
  const planned = plans > 0 ? formatCount(plans, 'plan') : 'not planned'
  return problem ?? `${formatCount(orders, 'order')} · ${planned} · ${when.format(savedAt)}`
}
</script>

<template>
  <section class="recent" aria-labelledby="recent-title">
    <h2 id="recent-title">Recent projects</h2>
    <ul @scroll="drawMore">
      <li v-for="project in drawn" :key="project.id" class="row">
        <button class="open row grow" @click="attempt(() => projects.open(project.id))">
          <span class="icon"><component :is="project.problem ? TriangleAlert : Route" :size="16" /></span>
          <span class="grow">
            <span class="name truncate">{{ project.name }}</span>
            <span class="hint truncate" :title="project.problem">{{ details(project) }}</span>
          </span>
        </button>
        <ProjectMenu :id="project.id" :name="project.name" :broken="Boolean(project.problem)">
          <UiButton variant="ghost" :icon="Ellipsis" :label="`Actions for ${project.name}`" />
        </ProjectMenu>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.recent {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-small);
}
h2 {
  padding: 14px 16px 10px;
}
ul {
  margin: 0;
  padding: 0 6px 6px;
  overflow-y: auto;
}
li {
  padding-right: 6px;
  border-radius: 8px;
}
li:hover {
  background: var(--surface-sunken);
}
.open {
  gap: 10px;
  padding: 8px 10px;
  border: 0;
  border-radius: 8px;
  outline-offset: -2px;
  background: none;
  text-align: left;
  cursor: pointer;
}
.icon {
  display: grid;
  width: 32px;
  height: 32px;
  border-radius: 8px;
  background: var(--accent-soft);
  color: var(--accent);
  place-items: center;
}
.truncate {
  display: block;
}
.name {
  font-weight: 500;
}
</style>
