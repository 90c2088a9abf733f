<script setup lang="ts">
import { FileUp, Sparkles } from '@lucide/vue'
import { useImportStore } from '../import/store'
import RecentProjects from '../projects/RecentProjects.vue'
import { useNoticesStore } from '../stores/notices'
import { useProjectsStore } from '../stores/projects'
import UiButton from '../ui/UiButton.vue'
import RouteSketch from './RouteSketch.vue'

const projects = useProjectsStore()
const importing = useImportStore()
const { attempt } = useNoticesStore()

void projects.refresh()
</script>

<template>
  <main class="start">
    <template v-if="projects.recent">
      <div class="welcome">
        <RouteSketch />
        <h1>Plan the day for your trucks and their drones</h1>
        <p class="lead muted">
          Bring in today’s orders. Tandem finds the best plans on cost, time and energy, and you choose the
          one to print.
        </p>
        <div class="row">
          <UiButton
            class="large"
            variant="primary"
            :icon="FileUp"
            @click="attempt(() => importing.chooseFile())"
          >
            Import orders
          </UiButton>
          <UiButton class="large" :icon="Sparkles" @click="attempt(() => importing.openSample())">
            Try the sample day
          </UiButton>
        </div>
        <p class="drop hint">Or drop a CSV or Excel file here, or paste rows from a spreadsheet.</p>
        <div class="more row">
          <button @click="attempt(() => projects.create())">Start an empty day</button>
          <button @click="attempt(projects.openFile)">Open a project file</button>
          <button @click="attempt(() => importing.saveTemplate())">Save a template</button>
        </div>
      </div>
      <RecentProjects v-if="projects.recent.length > 0" class="recent" />
    </template>
  </main>
</template>

<style scoped>
.start {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 88px;
  min-height: 0;
  padding: 24px 32px 56px;
}
.welcome {
  width: 420px;
}
h1 {
  margin: 24px 0 10px;
  font-size: 30px;
  font-weight: 650;
  letter-spacing: -0.02em;
  line-height: 1.18;
}
.lead {
  margin-bottom: 24px;
  font-size: var(--text-large);
}
.row .large {
  flex: 1;
  height: 40px;
  border-radius: 8px;
  font-size: 14px;
}
.drop {
  margin-top: 12px;
}
.more {
  gap: 24px;
  margin-top: 24px;
  padding-top: 14px;
  border-top: 1px solid var(--border);
}
.more button {
  padding: 3px 0;
  border: 0;
  background: none;
  color: var(--accent);
  font-weight: 500;
  cursor: pointer;
}
.more button:hover {
  text-decoration: underline;
}
.recent {
  width: 400px;
  max-height: min(100%, 460px);
}
</style>
