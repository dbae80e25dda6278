<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import type { Component } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { t } from '../stores/settings.ts';

/** A button that drops a small form. Without a `caption` it shows only its icon. */
defineProps<{ label: Filler; icon: Component; caption?: Filler }>();
const open = defineModel<boolean>('open');
</script>

<template>
  <PopoverRoot v-model:open="open">
    <PopoverTrigger class="button quiet" :class="{ icon: !caption }" :aria-label="t(label)" :title="t(label)">
      <component :is="icon" />
      <template v-if="caption">{{ t(caption) }}</template>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popup" align="end" :side-offset="4" :collision-padding="8">
        <div class="form stack"><slot /></div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.form {
  width: 300px;
  padding: 8px;
}
</style>
