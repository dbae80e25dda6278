<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import IconButton from '../common/IconButton.vue';
import { t } from '../stores/settings.ts';
import { panelTexts } from '../texts/editor.ts';

/** Fields under a heading. It has a button for each of `add` and `remove` that is given. */
defineProps<{ label: Filler; add?: () => unknown; remove?: () => unknown; error?: Filler }>();
</script>

<template>
  <div class="group" role="group" :aria-label="t(label)">
    <div class="heading row">
      <span class="spacer">{{ t(label) }}</span>
      <slot name="actions" />
      <IconButton v-if="add" :icon="Plus" :label="panelTexts.addTo({ field: label })" @click="add()" />
      <IconButton v-if="remove" :icon="X" :label="panelTexts.removeField({ field: label })" @click="remove()" />
    </div>
    <p v-if="error" class="error small" role="alert">{{ t(error) }}</p>
    <div class="fields stack"><slot /></div>
  </div>
</template>

<style scoped>
.heading {
  --control-height: 22px;
  gap: 0;
  min-height: 24px;
  color: var(--text-muted);
  font-weight: 600;
  overflow-wrap: anywhere;
}

.fields {
  gap: 4px;
}

.group .group > .fields {
  padding-left: 6px;
  border-left: 2px solid var(--line);
}

.error {
  color: var(--danger);
}
</style>
