<script setup lang="ts">
import type { Component } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { t } from '../stores/settings.ts';

/** With `pressed`, it is a toggle. `keys` names its shortcut in the tip. */
const { pressed = undefined } = defineProps<{ icon: Component; label: Filler; pressed?: boolean; keys?: string }>();
</script>

<template>
  <button
    type="button"
    class="button quiet icon"
    :aria-label="t(label)"
    :aria-pressed="pressed"
    :title="keys ? `${t(label)} (${keys})` : t(label)"
  >
    <component :is="icon" />
  </button>
</template>
