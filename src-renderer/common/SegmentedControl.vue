<script setup lang="ts" generic="T extends string">
import { useId } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { t } from '../stores/settings.ts';
import type { Choice } from './choice.ts';

defineProps<{ label: Filler; choices: readonly Choice<T>[] }>();
const chosen = defineModel<T>({ required: true });
const name = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="t(label)">
    <label v-for="choice in choices" :key="choice.value">
      <input v-model="chosen" type="radio" :name="name" :value="choice.value" />
      {{ t(choice.label) }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  flex-wrap: wrap;
  max-width: 100%;
  padding: 2px;
  border-radius: 7px;
  background: var(--hover);
}

label {
  position: relative;
  flex: 1 1 auto;
  padding: 0 9px;
  border-radius: 5px;
  color: var(--text-muted);
  font-weight: 500;
  line-height: 24px;
  text-align: center;
  white-space: nowrap;
}

label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line);
  color: var(--text);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
</style>
