<script setup lang="ts">
import { ListFilter, Plus, X } from '@lucide/vue';
import TextField from '../common/fields/TextField.vue';
import IconButton from '../common/IconButton.vue';
import PopoverButton from '../common/PopoverButton.vue';
import { useAnalysis } from '../stores/analysis.ts';
import { t } from '../stores/settings.ts';
import { firstMeasure } from '../studies/drafts.ts';
import FormulaPicker from '../studies/fields/FormulaPicker.vue';
import { batchDialogTexts as texts } from '../texts/batch.ts';
import { commonTexts } from '../texts/common.ts';
import { studyFormTexts } from '../texts/studies-tab.ts';

const measures = defineModel<string[]>({ required: true });
const analysis = useAnalysis();

const add = (): unknown => (measures.value = [...measures.value, analysis.result ? firstMeasure(analysis.result) : '']);
const change = (i: number, source: string): unknown => (measures.value = measures.value.with(i, source));
</script>

<template>
  <div class="row">
    <h3 class="spacer">{{ t(texts.answers) }}</h3>
    <IconButton :icon="Plus" :label="studyFormTexts.addMeasure" @click="add" />
  </div>
  <p v-if="measures.length === 0" class="muted small">{{ t(texts.defaultAnswers) }}</p>
  <div v-for="(source, i) in measures" :key="i" class="row">
    <TextField
      :model-value="source"
      class="spacer"
      :label="studyFormTexts.measure"
      bare
      @update:model-value="change(i, $event)"
    />
    <PopoverButton v-if="analysis.result" :label="studyFormTexts.choose" :icon="ListFilter">
      <FormulaPicker
        :model-value="source"
        kind="measure"
        :analysis="analysis.result"
        @update:model-value="change(i, $event)"
      />
    </PopoverButton>
    <IconButton :icon="X" :label="commonTexts.remove" @click="measures = measures.toSpliced(i, 1)" />
  </div>
</template>
