<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { formatCount } from '../../display/format'
import { isLatLon } from '../../model/day/place'
import type { Plan } from '../../model/plan/plan'
import { ROAD_ATTRIBUTION } from '../../contract/streets'
import DragCard from '../routes/DragCard.vue'
import { useEditingStore } from '../routes/store'
import { useProjectStore } from '../stores/project'
import { useSelectionStore } from '../stores/selection'
import { useShownStore } from '../stores/shown'
import type { Hit } from './hit'
import MapLegend from './MapLegend.vue'
import { schedule } from '../../model/plan/schedule'
import { toLatLng } from './projection'
import { createScene, placesInView, sitesOf, type Scene } from './scene'
import SceneMap from './SceneMap.vue'
import SelectionCard from './SelectionCard.vue'
import { useMapStore } from './store'
import { describeHit, type Tip } from './tip'
import ToolPrompt from './ToolPrompt.vue'
import { MARGINS } from './useFit'
import { useMapDrag } from './useMapDrag'
import { useMovingPairs } from './useMovingPairs'
import { useTools } from './useTools'
import WindCard from './WindCard.vue'

const current = useProjectStore()
const shown = useShownStore()
const selection = useSelectionStore()
const editing = useEditingStore()
const tools = useMapStore()

const sceneMap = useTemplateRef<InstanceType<typeof SceneMap>>('sceneMap')
const map = computed(() => sceneMap.value?.map)

// Apart from the project, so that a slider move that keeps the plan draws nothing.
const depot = computed(() => current.project.depot)
const orders = computed(() => current.project.orders)
const zones = computed(() => current.project.noFlyZones)
const roadLegs = computed(() => current.project.roadLegs)
const parameters = computed(() => current.project.parameters)

const places = computed(() => {
  const sites = sitesOf({ depot: depot.value, parameters: parameters.value }).map(({ place }) => place)
  const [first, ...others] = placesInView(depot.value, orders.value)
  return first ? [first, ...others, ...sites.filter((site) => isLatLon(site) === isLatLon(first))] : []
})

function sceneOf(plan?: Plan): Scene {
  const { problem } = shown
  const scheduled = plan === shown.plan ? shown.schedule : plan && problem && schedule(problem, plan.routes)
  const planned = plan && problem && scheduled && { plan, problem, schedule: scheduled }
  return createScene({
    depot: depot.value,
    orders: orders.value,
    noFlyZones: zones.value,
    parameters: parameters.value,
    roadLegs: roadLegs.value,
    planned
  })
}

const scene = computed(() => sceneOf(shown.plan))
const preview = computed(() => editing.preview && sceneOf(editing.preview))
const highlight = computed(() => ({
  order: selection.order,
  route: editing.held ? undefined : selection.pair
}))
const label = computed(() => {
  const pairs = shown.plan ? ` and ${formatCount(shown.plan.routes.length, 'pair')}` : ''
  return `Map of ${formatCount(orders.value.length, 'order')}${pairs}`
})

function describe(hit: Hit): Tip | undefined {
  const { plan, schedule, problem } = shown
  return describeHit(hit, plan && schedule && problem && { plan, schedule, problem })
}

/** Clicks on a door go through its orders in turn. */
function pick(hit?: Hit): void {
  if (tools.tool) return
  const door = hit?.kind === 'door' ? hit.markers : []
  const marker = door[(door.findIndex(({ order }) => order.id === selection.order) + 1) % door.length]
  selection.order = (hit?.kind === 'route' ? hit.flight : marker)?.order.id
  selection.pair = hit?.kind === 'route' ? hit.route : marker?.route
}

watch(
  () => selection.order,
  (id) => {
    const marker = scene.value.markers.find(({ order }) => order.id === id)
    if (marker) map.value?.panInside(toLatLng(marker.order, places.value[0]), MARGINS)
  }
)
watch(
  () => current.id,
  () => sceneMap.value?.fit(),
  { flush: 'post' }
)
watch(
  [map, () => shown.plan !== undefined && shown.day?.roads !== undefined],
  ([leaflet, onRoads], _, onCleanup) => {
    if (!leaflet || !onRoads) return
    leaflet.attributionControl.addAttribution(ROAD_ATTRIBUTION)
    onCleanup(() => leaflet.attributionControl.removeAttribution(ROAD_ATTRIBUTION))
  }
)
useTools(map, () => places.value[0])
useMapDrag(map, scene)
useMovingPairs(map, scene)
</script>

<template>
  <SceneMap
    ref="sceneMap"
    :class="['map-view', { aiming: tools.tool }]"
    :scene="preview ?? scene"
    :describe="tools.tool ? undefined : describe"
    v-bind="{ label, places, highlight }"
    @pick="pick"
    @keydown.esc="selection.clear"
  >
    <ToolPrompt />
    <SelectionCard v-if="!tools.tool" />
    <WindCard :parameters="parameters" />
    <MapLegend :scene="scene" />
    <DragCard />
  </SceneMap>
</template>

<style scoped>
.map-view {
  height: 100%;
}
.aiming :deep(.leaflet-container) {
  cursor: crosshair;
}
/* Where Enter puts the depot or a corner. */
.aiming :deep(.leaflet-container:focus-visible)::after {
  position: absolute;
  z-index: 500;
  top: 50%;
  left: 50%;
  content: '+';
  font: 200 36px / 1 var(--font);
  transform: translate(-50%, -57%);
  pointer-events: none;
}
</style>
