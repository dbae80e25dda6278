<script setup lang="ts">
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import FieldRow from './FieldRow.vue';

/** Words, which are handed over on Enter or on leaving the field. */
defineProps<{ label: Filler; error?: Filler; placeholder?: string; bare?: boolean }>();
const words = defineModel<string>({ required: true });
</script>

<template>
  <FieldRow v-slot="{ control }" :label="label" :error="error" :bare="bare">
    <input v-model.lazy="words" v-bind="control" class="input" :placeholder="placeholder" spellcheck="false" />
  </FieldRow>
</template>
