<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { t } from '../stores/settings.ts';

/** A part of a side panel that folds away under its heading. */
defineProps<{ title: Filler }>();
const open = defineModel<boolean>('open', { default: true });
</script>

<template>
  <section class="panel-section" :aria-label="t(title)">
    <header class="row">
      <h2 class="spacer truncated">
        <button type="button" class="row" :aria-expanded="open" @click="open = !open">
          <ChevronRight class="muted" />{{ t(title) }}
        </button>
      </h2>
      <slot name="actions" />
    </header>
    <div v-if="open" class="content stack"><slot /></div>
  </section>
</template>

<style scoped>
.panel-section {
  border-bottom: 1px solid var(--line);
}

header {
  gap: 0;
  padding: 0 6px;
}

h2 button {
  gap: 3px;
  width: 100%;
  height: 39px;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  outline-offset: -3px;
  background: none;
  cursor: pointer;
}

[aria-expanded='true'] .lucide {
  rotate: 90deg;
}

.content {
  padding: 0 var(--gap) var(--gap);
}
</style>
