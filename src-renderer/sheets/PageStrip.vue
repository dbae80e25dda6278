<script setup lang="ts">
import { shallowRef, watchEffect } from 'vue';
import type { SheetPreview } from '../../shared/api/methods/sheets.ts';
import { sheetTabTexts } from '../../shared/basics/i18n/texts/sheets.ts';
import { t } from '../stores/settings.ts';

/** A small picture of each page, to choose from. */
const { pages } = defineProps<{ pages: SheetPreview['pages'] }>();
const chosen = defineModel<number>({ required: true });
const pictures = shallowRef<string[]>([]);

watchEffect((onCleanup) => {
  const urls = pages.map(({ svg }) => URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })));
  pictures.value = urls;
  onCleanup(() => urls.forEach((url) => URL.revokeObjectURL(url)));
});
</script>

<template>
  <div class="strip" role="radiogroup" :aria-label="t(sheetTabTexts.pages)">
    <label v-for="({ title }, i) in pages" :key="i" class="small">
      <input
        v-model="chosen"
        class="unseen"
        type="radio"
        name="page"
        :value="i"
        :aria-label="t(sheetTabTexts.page({ number: i + 1, sheet: title }))"
      />
      <img :src="pictures[i]" alt="" loading="lazy" decoding="async" />
      <span>{{ i + 1 }}. {{ t(title) }}</span>
    </label>
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  width: 116px;
  padding: 6px;
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--panel);
}

label {
  position: relative;
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 3px;
  padding: 5px;
  border-radius: var(--radius);
  cursor: pointer;
}

label:hover {
  background: var(--hover);
}

label:has(:checked) {
  background: var(--accent-soft);
  color: var(--accent);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

img {
  width: 100%;
  min-height: 56px;
  border: 1px solid var(--line-strong);
}
</style>
