<script setup lang="ts">
import { Drone, Truck } from '@lucide/vue'

const STOPS = [
  [130, 50],
  [220, 110],
  [330, 110],
  [400, 60]
]
</script>

<template>
  <svg class="sketch" viewBox="0 0 420 140" aria-hidden="true">
    <path
      class="road"
      d="M12 110H70q10 0 10-10V60q0-10 10-10h75q10 0 10 10v40q0 10 10 10h205q10 0 10-10V60"
    />
    <path class="flight" d="M130 50 262 14l68 96" />
    <rect class="depot" x="2" y="100" width="20" height="20" rx="5" />
    <circle v-for="[x, y] in STOPS" :key="x" class="stop" :cx="x" :cy="y" r="6" />
    <circle class="door" cx="262" cy="14" r="6" />
    <circle class="halo" cx="275" cy="110" r="17" />
    <Truck class="truck" x="264" y="99" :size="22" />
    <circle class="halo" cx="198" cy="31" r="16" />
    <Drone class="drone" x="188" y="21" :size="20" />
  </svg>
</template>

<style scoped>
.sketch {
  --flight: var(--success);

  width: 420px;
  max-width: 100%;
}
.road,
.flight {
  fill: none;
  stroke-linecap: round;
}
.road,
.stop {
  stroke: var(--accent);
  stroke-width: 3;
}
.flight {
  stroke: var(--flight);
  stroke-dasharray: 4 7;
  stroke-width: 2;
}
.stop,
.halo {
  fill: var(--bg);
}
.door {
  fill: var(--flight);
}
.depot {
  fill: var(--text);
}
.truck {
  color: var(--accent);
}
.drone {
  color: var(--flight);
}
</style>
