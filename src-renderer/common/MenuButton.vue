<script setup lang="ts">
import { Check, ChevronDown } from '@lucide/vue';
import {
  DropdownMenuCheckboxItem,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { Component } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { t } from '../stores/settings.ts';
import type { Menu, MenuItem } from './choice.ts';

/** A `menu` that is a function is made only while it is open. */
const { menu } = defineProps<{
  label: Filler;
  menu: Menu | (() => Menu);
  icon?: Component;
  iconOnly?: boolean;
  align?: 'start' | 'end';
}>();
defineEmits<{ open: [] }>();

const groups = (): Menu => (typeof menu === 'function' ? menu() : menu).filter((items) => items.length > 0);

function choose(item: MenuItem, event: Event): void {
  if (item.checked !== undefined) event.preventDefault();
  item.run();
}
</script>

<template>
  <DropdownMenuRoot :modal="false" @update:open="$event && $emit('open')">
    <DropdownMenuTrigger
      class="button quiet"
      :class="{ icon: iconOnly }"
      :aria-label="t(label)"
      :title="iconOnly ? t(label) : undefined"
    >
      <component :is="icon" v-if="icon" />
      <template v-if="!iconOnly">{{ t(label) }}<ChevronDown class="chevron muted" /></template>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="popup" :align="align ?? 'start'" :side-offset="4" :collision-padding="8">
        <template v-for="(group, g) in groups()" :key="g">
          <DropdownMenuSeparator v-if="g > 0" class="menu-separator" />
          <component
            :is="item.checked === undefined ? DropdownMenuItem : DropdownMenuCheckboxItem"
            v-for="(item, i) in group"
            :key="i"
            class="menu-item"
            :model-value="item.checked"
            :disabled="item.disabled"
            @select="choose(item, $event)"
          >
            <component :is="item.checked ? Check : item.icon" v-if="item.checked || item.icon" class="muted" />
            <span v-else class="lucide" />
            <span class="spacer truncated">{{ t(item.label) }}</span>
            <span v-if="item.hint" class="hint muted small truncated" aria-hidden="true">{{ item.hint }}</span>
          </component>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.chevron {
  width: 12px;
  margin-left: -3px;
}

.hint {
  max-width: 160px;
  margin-left: 16px;
}
</style>
