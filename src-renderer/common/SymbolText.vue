<script setup lang="ts">
import { computed } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { scriptsOf } from '../../shared/presentation/content/present.ts';
import { t } from '../stores/settings.ts';

/** A symbol in which `_{…}` is a subscript and `^{…}` a superscript. */
const { symbol } = defineProps<{ symbol: Filler }>();

const TAGS = { subscript: 'sub', superscript: 'sup' };

const words = computed(() => t(symbol));
const runs = computed(() => scriptsOf(words.value));
</script>

<template>
  <span>
    <component :is="script ? TAGS[script] : 'span'" v-for="({ text, script }, i) in runs" :key="i">{{
      text
    }}</component>
  </span>
</template>
