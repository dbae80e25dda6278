<script setup lang="ts">
import { computed } from 'vue';
import { fitCounterweights } from '../../shared/edit/counterweights.ts';
import { isPlanFitted } from '../../shared/presentation/content/drive/balance.ts';
import type { DriveResults, PlannedWeight } from '../../shared/results/drive.ts';
import FieldList from '../form/FieldList.vue';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { driveFields as words } from '../texts/drive-tab.ts';
import { balanceForm } from './drive-forms.ts';

const { drive } = defineProps<{ drive?: DriveResults }>();
const [document, analysis] = [useDocument(), useAnalysis()];

const canFit = computed(
  () => drive && drive.balance.weights.length > 0 && !isPlanFitted(drive.balance) && !analysis.stale,
);
const fit = (weights: readonly PlannedWeight[]): boolean =>
  document.edit((project) => fitCounterweights(project, weights));
</script>

<template>
  <FieldList :fields="balanceForm(drive?.balance)" />
  <button type="button" class="button primary" :disabled="!canFit" @click="fit(drive?.balance.weights ?? [])">
    {{ t(drive?.balance.fitted && canFit ? words.refit : words.fit) }}
  </button>
  <button v-if="drive?.balance.fitted" type="button" class="button" @click="fit([])">{{ t(words.takeOff) }}</button>
</template>
