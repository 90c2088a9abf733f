<script setup lang="ts">
import AdvancedSection from '../compare/AdvancedSection.vue'
import ZonesSection from '../map/ZonesSection.vue'
import RoadsSection from '../roads/RoadsSection.vue'
import DepotSection from './DepotSection.vue'
import ParameterSections from './ParameterSections.vue'
import PresetBar from './PresetBar.vue'
</script>

<template>
  <PresetBar />
  <DepotSection />
  <ParameterSections />
  <RoadsSection />
  <ZonesSection />
  <AdvancedSection />
</template>
