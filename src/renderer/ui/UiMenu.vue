<script setup lang="ts">
import { Check } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger
} from 'reka-ui'
import type { MenuEntry, MenuItem } from './menu'

/** The slot holds the button that opens the menu. */
const { align = 'start' } = defineProps<{ items: MenuEntry[]; align?: 'start' | 'end' }>()

function choiceRole({ checked }: MenuItem): object {
  return checked === undefined ? {} : { role: 'menuitemradio', 'aria-checked': checked }
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" :align="align" :side-offset="4" :collision-padding="8">
        <template v-for="(item, index) in items" :key="index">
          <DropdownMenuSeparator v-if="item === 'separator'" class="menu-separator" />
          <DropdownMenuItem
            v-else
            :class="['menu-item', { danger: item.danger }]"
            :disabled="item.disabled"
            v-bind="choiceRole(item)"
            @select="item.run()"
          >
            <Check v-if="item.checked !== undefined" :size="16" :opacity="item.checked ? 1 : 0" />
            <component :is="item.icon" v-else-if="item.icon" :size="16" :class="{ muted: !item.danger }" />
            <span class="grow truncate">{{ item.label }}</span>
            <span v-if="item.detail" class="hint">{{ item.detail }}</span>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
