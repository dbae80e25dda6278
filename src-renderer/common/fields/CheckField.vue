<script setup lang="ts">
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import { t } from '../../stores/settings.ts';

defineProps<{ label: Filler; disabled?: boolean }>();
const checked = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="check row" :class="{ muted: disabled }">
    <input v-model="checked" type="checkbox" :disabled="disabled" />{{ t(label) }}
  </label>
</template>

<style scoped>
.check {
  gap: 7px;
  min-height: 24px;
}
</style>
