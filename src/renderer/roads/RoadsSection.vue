<script setup lang="ts">
import UiSection from '../ui/UiSection.vue'
</script>

<template>
  <UiSection title="How trucks travel" />
</template>
