<script setup lang="ts">
import { studyWarningTexts } from '../../shared/basics/i18n/texts/study-warnings.ts';
import { applyCure } from '../../shared/edit/cure.ts';
import type { Cure, Warning } from '../../shared/results/results.ts';
import NoticeLine from '../common/NoticeLine.vue';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { useStudies } from './store.ts';

/** A study's warnings. A cure edits the study and runs it again. */
defineProps<{ warnings: readonly Warning[]; outdated: boolean }>();
const [document, studies] = [useDocument(), useStudies()];

async function apply(cure: Cure): Promise<void> {
  if (document.edit((project) => applyCure(project, cure))) await studies.run();
}
</script>

<template>
  <section class="warnings" :class="{ stale: outdated }" :aria-label="t(studyWarningTexts.title)">
    <NoticeLine v-for="(warning, i) in warnings" :key="i" kind="warning">
      {{ t(warning.text) }}
      <template #actions>
        <button
          v-for="(cure, j) in warning.cures"
          :key="j"
          type="button"
          class="button"
          :disabled="outdated || !!studies.job"
          @click="apply(cure)"
        >
          {{ t(cure.label) }}
        </button>
      </template>
    </NoticeLine>
  </section>
</template>

<style scoped>
.warnings {
  display: grid;
  gap: 4px;
  padding: 8px 8px 0;
}
</style>
