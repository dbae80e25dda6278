<script setup lang="ts">
import { Info } from '@lucide/vue';
import { computed } from 'vue';
import { projectName, wordingText } from '../../shared/project/wording.ts';
import PopoverButton from '../common/PopoverButton.vue';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { windowTexts } from '../texts/window.ts';

const document = useDocument();
const description = computed(() => t(wordingText(document.project.description)));
</script>

<template>
  <div class="heading row">
    <h1 :title="document.file?.name">{{ t(projectName(document.project)) }}</h1>
    <span
      v-if="document.dirty"
      class="dot"
      role="img"
      :aria-label="t(windowTexts.unsaved)"
      :title="t(windowTexts.unsaved)"
    />
    <span class="spacer" />
    <PopoverButton v-if="description" :label="windowTexts.description" :icon="Info">
      <p>{{ description }}</p>
    </PopoverButton>
  </div>
</template>

<style scoped>
.heading {
  min-height: 40px;
  padding: 5px 6px 5px var(--gap);
  border-bottom: 1px solid var(--line);
}

h1 {
  font-size: 14px;
  line-height: 1.2;
  overflow-wrap: anywhere;
}

.dot {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--accent);
}
</style>
