<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert }

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'success' | 'warning' | 'danger' }>()
</script>

<template>
  <div :class="['callout', tone]" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" class="icon" :size="16" />
    <div class="text grow"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.callout {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 6px 10px;
  border-radius: var(--radius);
  background: var(--soft, var(--accent-soft));
}
.icon {
  color: var(--strong, var(--accent));
}
.text {
  padding: 2px 0;
  overflow-wrap: anywhere;
}
.success {
  --soft: var(--success-soft);
  --strong: var(--success);
}
.warning {
  --soft: var(--warning-soft);
  --strong: var(--warning);
}
.danger {
  --soft: var(--danger-soft);
  --strong: var(--danger);
}
</style>
