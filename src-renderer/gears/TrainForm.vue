<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { gearTexts } from '../../shared/basics/i18n/texts/gears.ts';
import { stageIds } from '../../shared/edit/gears.ts';
import type { TrainEntry } from '../../shared/project/schema/gears.ts';
import { wordingText } from '../../shared/project/wording.ts';
import SelectField from '../common/fields/SelectField.vue';
import IconButton from '../common/IconButton.vue';
import PanelSection from '../common/PanelSection.vue';
import { useParts } from '../parts/use-parts.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { gearTabTexts } from '../texts/part-tabs.ts';

const { entry } = defineProps<{ entry: TrainEntry }>();
const [document, analysis] = [useDocument(), useAnalysis()];
const { at, entries } = useParts('gear');

const choices = computed(() =>
  stageIds(document.project).map((value) => ({ value, label: wordingText(entries.value[value].label, value) })),
);

/** A stage that is not in the train yet, if there is one. */
const next = computed(
  () => (choices.value.find(({ value }) => !entry.stages.includes(value)) ?? choices.value.at(-1))?.value,
);
</script>

<template>
  <PanelSection :title="gearTexts.stages">
    <template #actions>
      <IconButton
        :icon="Plus"
        :label="gearTabTexts.addStage"
        :disabled="next === undefined"
        @click="document.set(at('stages', entry.stages.length), next)"
      />
    </template>
    <div v-for="(stage, i) in entry.stages" :key="i" class="stage row">
      <SelectField
        class="spacer"
        :label="gearTabTexts.stageNumber({ number: i + 1 })"
        :choices="choices"
        :model-value="stage"
        :error="analysis.faultAt(at('stages', i))"
        @update:model-value="document.set(at('stages', i), $event)"
      />
      <IconButton
        :icon="X"
        :label="gearTabTexts.removeStage({ number: i + 1 })"
        :disabled="entry.stages.length === 1"
        @click="document.set(at('stages', i), undefined)"
      />
    </div>
    <p class="muted small">{{ t(gearTabTexts.stagesHint) }}</p>
  </PanelSection>
</template>

<style scoped>
.stage {
  --field-width: 170px;
}
</style>
