<script setup lang="ts">
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import { t } from '../../stores/settings.ts';

defineProps<{ label: Filler; disabled?: boolean; error?: Filler }>();
const checked = defineModel<boolean>({ required: true });
</script>

<template>
  <div>
    <label class="check row" :class="{ muted: disabled }">
      <input v-model="checked" type="checkbox" :disabled="disabled" :aria-invalid="!!error" />{{ t(label) }}
    </label>
    <p v-if="error" class="error small" role="alert">{{ t(error) }}</p>
  </div>
</template>

<style scoped>
.check {
  gap: 7px;
  min-height: 24px;
}

.error {
  color: var(--danger);
}
</style>
