<script setup lang="ts">
import ChangeText from './ChangeText.vue'
import type { Comparison } from './comparison'

defineProps<{ first: string; second: string; rows: readonly Comparison[] }>()
</script>

<template>
  <table class="figure">
    <thead>
      <tr class="hint">
        <td />
        <th scope="col">{{ first }}</th>
        <th scope="col">{{ second }}</th>
        <th scope="col">Difference</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, values, format, neutral } in rows" :key="label">
        <th scope="row">{{ label }}</th>
        <td v-for="(value, index) in values" :key="index">{{ format(value) }}</td>
        <td><ChangeText :by="values[1] - values[0]" v-bind="{ format, neutral }" /></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 3px 0;
  font-weight: inherit;
  text-align: right;
}
tbody tr {
  border-top: 1px solid var(--border);
}
tbody th {
  font-weight: 500;
  text-align: left;
}
</style>
