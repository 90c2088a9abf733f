<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { formatEnduranceShare, isTight } from '../../display/flights'
import type { Point } from '../../model/day/place'
import { nodeOfOrder, type Problem } from '../../model/day/problem'
import type { RouteSchedule } from '../../model/plan/scheduled'
import PointerTip from '../map/PointerTip.vue'
import { scaleOf, type Period } from './axis'
import { describeSpan } from './describe'
import { isService, lanesOf, spanAt, type Span } from './lanes'

const { route, problem, period, width, selected } = defineProps<{
  route: RouteSchedule
  problem: Problem
  /** What `width` pixels stand for. */
  period: Period
  width: number
  selected?: string
}>()
defineEmits<{ pick: [order: string | undefined] }>()

const LANE_Y = { truck: 10, drone: 23 }
const REACH_PX = 3
/** A flight's share of endurance is written on its longer leg, if that is this long. */
const LABEL_PX = 30

const hover = shallowRef<{ at: Point; span: Span }>()
const lanes = computed(() => lanesOf(route))
const scale = computed(() => scaleOf(period, width))

/** A path for each kind of mark, so that a route of any length is a few elements. */
function pathsOf(spans: Span[]): Record<string, string> {
  const { x, length } = scale.value
  const paths: Record<string, string> = {}
  const add = (kind: string, path: string): string => (paths[kind] = (paths[kind] ?? '') + path)
  for (const span of spans) {
    const { activity, from, to, order } = span
    const windows = isService(span) && order?.window ? problem.windows[nodeOfOrder(problem, order.id)] : []
    for (const { opens, closes } of windows) {
      add('window', `M${x(opens)} -4.5v-3h${length(opens, closes)}v3`)
      if (order?.id === selected || order === hover.value?.span.order)
        add('chosen-window', `M${x(opens)} 0h${length(opens, closes)}`)
    }
    const [left, px] = [x(from), length(from, to)]
    if (activity === 'pickup') add(activity, `M${left + 0.5} -5.5h${px - 1}v11h${1 - px}z`)
    else if (activity === 'break') add(activity, `M${left + 0.5} -4h${px - 1}v8h${1 - px}z`)
    else add(activity, `M${left} 0h${px}`)
    if (isService(span) && order?.id === selected)
      add('chosen', `M${x(from) - 2} -8v16h${length(from, to) + 4}v-16z`)
  }
  return paths
}

const paths = computed(() => ({ truck: pathsOf(lanes.value.truck), drone: pathsOf(lanes.value.drone) }))
const tightPath = computed(() => {
  const { x, length } = scale.value
  return route.flights
    .filter(isTight)
    .map(({ takeOff, landed }) => `M${x(takeOff)} ${LANE_Y.drone}h${length(takeOff, landed)}`)
    .join('')
})
const labels = computed(() =>
  route.flights.flatMap((flight) => {
    const [takeOff, arrive, leave, back] = [
      flight.takeOff,
      flight.serviceStart,
      flight.serviceEnd,
      flight.landed
    ].map(scale.value.x)
    const [from, to] = arrive - takeOff > back - leave ? [takeOff, arrive] : [leave, back]
    return to - from < LABEL_PX ? [] : [{ at: (from + to) / 2, text: formatEnduranceShare(flight) }]
  })
)

function spanUnder({ clientX, clientY, currentTarget }: MouseEvent): Span | undefined {
  const { left, top } = (currentTarget as Element).getBoundingClientRect()
  const lane = clientY - top < (LANE_Y.truck + LANE_Y.drone) / 2 ? 'truck' : 'drone'
  const hoursPerPx = (period.to - period.from) / width
  return spanAt(lanes.value[lane], period.from + (clientX - left) * hoursPerPx, REACH_PX * hoursPerPx)
}

function point(event: MouseEvent): void {
  const span = spanUnder(event)
  hover.value = span && { at: { x: event.clientX, y: event.clientY }, span }
}
</script>

<template>
  <svg
    class="lanes"
    :width="width"
    height="30"
    aria-hidden="true"
    @mousemove="point"
    @mouseleave="hover = undefined"
    @click.stop="$emit('pick', spanUnder($event)?.order?.id)"
  >
    <path class="tight" :d="tightPath" />
    <g v-for="(y, lane) in LANE_Y" :key="lane" :class="lane" :transform="`translate(0 ${y})`">
      <path v-for="(d, kind) in paths[lane]" :key="kind" :class="kind" :d="d" />
    </g>
    <text v-for="({ at, text }, index) in labels" :key="index" :x="at" :y="LANE_Y.drone + 3.5">
      {{ text }}
    </text>
  </svg>
  <PointerTip v-if="hover" :at="hover.at" :tip="describeSpan(hover.span, route, problem.parameters)" />
</template>

<style scoped>
.lanes {
  flex: none;
  overflow: visible;
  color: var(--pair);
}
text {
  fill: var(--text);
  stroke: var(--surface);
  stroke-width: 4;
  stroke-linejoin: round;
  font-size: 10px;
  text-anchor: middle;
  paint-order: stroke;
}
</style>
