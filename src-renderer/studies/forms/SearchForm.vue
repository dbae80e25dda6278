<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { studyTexts } from '../../../shared/basics/i18n/texts/studies.ts';
import type { StudyOf } from '../../../shared/project/schema/studies.ts';
import IconButton from '../../common/IconButton.vue';
import PanelSection from '../../common/PanelSection.vue';
import SegmentedControl from '../../common/SegmentedControl.vue';
import { useAnalysis } from '../../stores/analysis.ts';
import { studyFormTexts } from '../../texts/studies-tab.ts';
import { boundsAround, firstConstraint } from '../drafts.ts';
import FormulaField from '../fields/FormulaField.vue';
import ParameterGrid from '../fields/ParameterGrid.vue';
import { useStudies } from '../store.ts';
import ConstraintForm from './ConstraintForm.vue';
import TargetForm from './TargetForm.vue';

const { entry } = defineProps<{ entry: StudyOf<'optimise' | 'fit'> }>();
const [analysis, studies] = [useAnalysis(), useStudies()];

const GOALS = (['minimise', 'maximise'] as const).map((value) => ({ value, label: studyFormTexts[value] }));

function addConstraint(): void {
  if (analysis.result) studies.set(['constraints', entry.constraints?.length ?? 0], firstConstraint(analysis.result));
}
</script>

<template>
  <PanelSection v-if="entry.type === 'optimise'" :title="studyFormTexts.goal">
    <div class="row">
      <SegmentedControl
        :model-value="entry.goal"
        :label="studyFormTexts.goal"
        :choices="GOALS"
        @update:model-value="studies.set(['goal'], $event)"
      />
    </div>
    <FormulaField :keys="['measure']" :source="entry.measure" kind="measure" />
  </PanelSection>
  <TargetForm v-else :target="entry.target" />
  <PanelSection :title="studyTexts.parameters">
    <ParameterGrid :keys="['vary']" :record="entry.vary" :fields="['min', 'max']" :draft="boundsAround" />
  </PanelSection>
  <PanelSection :title="studyTexts.constraints">
    <template #actions
      ><IconButton :icon="Plus" :label="studyFormTexts.addConstraint" @click="addConstraint"
    /></template>
    <ConstraintForm v-for="(constraint, i) in entry.constraints" :key="i" :constraint="constraint" :index="i" />
  </PanelSection>
</template>
