<script setup lang="ts">
import type { Component } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { t } from '../stores/settings.ts';

/** Says why there is nothing to show. The slot takes the buttons that mend it. */
defineProps<{ title: Filler; hint?: Filler; icon?: Component }>();
</script>

<template>
  <div class="empty-state stack">
    <component :is="icon" v-if="icon" class="picture" />
    <h3>{{ t(title) }}</h3>
    <p v-if="hint" class="muted">{{ t(hint) }}</p>
    <div v-if="$slots.default" class="actions row"><slot /></div>
  </div>
</template>

<style scoped>
.empty-state {
  flex: 1;
  align-items: center;
  justify-content: center;
  padding: 32px 24px;
  text-align: center;
}

.picture {
  width: 36px;
  height: 36px;
  margin-bottom: 4px;
  color: var(--line-strong);
  stroke-width: 1.3;
}

p {
  max-width: 46ch;
}

.actions {
  flex-wrap: wrap;
  justify-content: center;
  margin-top: 8px;
}
</style>
