<script setup lang="ts">
import { Search } from '@lucide/vue';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import { t } from '../../stores/settings.ts';

defineProps<{ label: Filler }>();
const typed = defineModel<string>({ required: true });
</script>

<template>
  <div class="search row">
    <Search class="muted" />
    <input
      v-model="typed"
      type="search"
      class="input"
      :aria-label="t(label)"
      :placeholder="t(label)"
      spellcheck="false"
    />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  flex: none;
}

.lucide {
  position: absolute;
  left: 7px;
}

.input {
  padding-left: 28px;
}
</style>
