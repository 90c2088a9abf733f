<script setup lang="ts">
import BasemapSettings from '../basemap/BasemapSettings.vue'
import ServerFields from './ServerFields.vue'
</script>

<template>
  <BasemapSettings />
  <section class="stack">
    <h3>Roads</h3>
    <ServerFields />
  </section>
</template>
