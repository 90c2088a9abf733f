<script setup lang="ts">
import { useTemplateRef } from 'vue'
import UnplacedList from '../addresses/UnplacedList.vue'
import DuringTheDay from '../planning/DuringTheDay.vue'
import { useShownStore } from '../stores/shown'
import DroneOnlyNote from './DroneOnlyNote.vue'
import EditBar from './EditBar.vue'
import RouteTree from './RouteTree.vue'
import UnservedList from './UnservedList.vue'

const shown = useShownStore()
const tree = useTemplateRef<InstanceType<typeof RouteTree>>('tree')
</script>

<template>
  <div class="routes">
    <DuringTheDay />
    <UnplacedList />
    <template v-if="shown.plan && shown.problem">
      <UnservedList
        v-if="shown.plan.unserved.length > 0"
        :unserved="shown.plan.unserved"
        :problem="shown.problem"
        @drag="(down, order) => tree?.drag(down, order)"
      />
      <DroneOnlyNote v-if="shown.plan.droneOnly" :orders="shown.plan.droneOnly" :problem="shown.problem" />
      <RouteTree ref="tree" class="list" :parameters="shown.problem.parameters" />
      <EditBar :plan="shown.plan" />
    </template>
    <p v-else class="empty muted">Plan routes to see each pair’s orders here, and to change them by hand.</p>
  </div>
</template>

<style scoped>
.routes {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 0;
  overflow-y: auto;
}
.list {
  flex: 1;
  min-height: 88px;
}
.empty {
  padding: 40px 32px;
  text-align: center;
}
</style>
