<script setup lang="ts">
import { batchTexts } from '../../shared/basics/i18n/texts/batch.ts';
import { batchTotals, type BatchResult, type VariantStatus } from '../../shared/results/batch.ts';
import type { Verdict } from '../common/choice.ts';
import NoticeLine from '../common/NoticeLine.vue';
import VerdictIcon from '../common/VerdictIcon.vue';
import { t } from '../stores/settings.ts';
import { batchDialogTexts as texts } from '../texts/batch.ts';

defineProps<{ result: BatchResult }>();

const VERDICTS: Record<VariantStatus, Verdict> = {
  solved: 'good',
  warning: 'warning',
  'cannot-work': 'bad',
  error: 'bad',
  cancelled: 'info',
};
</script>

<template>
  <p role="status">{{ t(batchTotals(result)) }}</p>
  <NoticeLine v-if="result.stopped" kind="warning">{{ t(texts.stopped) }}</NoticeLine>
  <ul class="variants">
    <li v-for="({ name, status, errors, warnings }, i) in result.variants" :key="i">
      <VerdictIcon :kind="VERDICTS[status]" />
      <strong>{{ name }}</strong>
      <div>
        <p>{{ t(batchTexts.statuses[status]) }}</p>
        <p v-for="(message, k) in [...errors, ...warnings]" :key="k" class="muted small">{{ t(message) }}</p>
      </div>
    </li>
  </ul>
</template>

<style scoped>
.variants {
  display: grid;
  grid-template-columns: auto fit-content(30%) minmax(0, 1fr);
  gap: 6px 10px;
  margin: 0;
  padding: 0;
  overflow-wrap: anywhere;
}

li {
  display: contents;
}
</style>
