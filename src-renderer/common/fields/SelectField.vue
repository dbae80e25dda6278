<script setup lang="ts" generic="T">
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import { t } from '../../stores/settings.ts';
import type { Choice } from '../choice.ts';
import FieldRow from './FieldRow.vue';

defineProps<{ label: Filler; choices: readonly Choice<T>[]; error?: Filler; bare?: boolean }>();
const chosen = defineModel<T>({ required: true });
</script>

<template>
  <FieldRow v-slot="{ control }" :label="label" :error="error" :bare="bare">
    <select v-model="chosen" v-bind="control" class="input">
      <option v-for="(choice, i) in choices" :key="i" :value="choice.value">{{ t(choice.label) }}</option>
    </select>
  </FieldRow>
</template>
