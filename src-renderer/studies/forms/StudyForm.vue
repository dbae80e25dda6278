<script setup lang="ts">
import { computed } from 'vue';
import { studyKinds, studyTexts } from '../../../shared/basics/i18n/texts/studies.ts';
import type { StudyEntry } from '../../../shared/project/schema/studies.ts';
import { isDesignStudy, STUDY_DEFAULTS, studyTitle } from '../../../shared/project/studies.ts';
import SelectField from '../../common/fields/SelectField.vue';
import TextField from '../../common/fields/TextField.vue';
import PanelSection from '../../common/PanelSection.vue';
import { t } from '../../stores/settings.ts';
import { studyFormTexts } from '../../texts/studies-tab.ts';
import { rangeAround, toleranceOf } from '../drafts.ts';
import ParameterGrid from '../fields/ParameterGrid.vue';
import StudyField from '../fields/StudyField.vue';
import { useStudies } from '../store.ts';
import RecordedForm from './RecordedForm.vue';
import SearchForm from './SearchForm.vue';
import SynthesisForm from './SynthesisForm.vue';
import VariantsForm from './VariantsForm.vue';

const { entry } = defineProps<{ entry: StudyEntry }>();
const studies = useStudies();

const name = computed({
  get: () => t(studyTitle(entry, studies.id)),
  set: (typed) => studies.set(['label'], typed.trim() || undefined),
});
const DISTRIBUTIONS = (['uniform', 'normal'] as const).map((value) => ({ value, label: studyTexts[value] }));
</script>

<template>
  <form class="form scroll" :aria-label="t(studyKinds[entry.type])" @submit.prevent>
    <TextField v-model="name" class="name" :label="studyFormTexts.name" />
    <template v-if="isDesignStudy(entry)">
      <VariantsForm v-if="entry.type === 'compare'" :variants="entry.variants" />
      <PanelSection v-else-if="entry.type === 'sweep'" :title="studyTexts.parameters">
        <ParameterGrid :keys="['vary']" :record="entry.vary" :fields="['from', 'to', 'step']" :draft="rangeAround" />
      </PanelSection>
      <PanelSection v-else-if="entry.type === 'tolerance'" :title="studyFormTexts.tolerances">
        <ParameterGrid :keys="['tolerances']" :record="entry.tolerances" :draft="toleranceOf" />
      </PanelSection>
      <SearchForm v-else :entry="entry" />
      <RecordedForm :entry="entry" />
      <PanelSection :title="studyFormTexts.settings">
        <template v-if="entry.type === 'tolerance'">
          <StudyField :keys="['samples']" :label="studyTexts.samples" :placeholder="STUDY_DEFAULTS.samples" optional />
          <SelectField
            :model-value="entry.distribution ?? 'uniform'"
            :label="studyFormTexts.distribution"
            :choices="DISTRIBUTIONS"
            @update:model-value="studies.set(['distribution'], $event)"
          />
        </template>
        <StudyField
          v-if="entry.type === 'optimise' || entry.type === 'fit'"
          :keys="['singularMargin']"
          :label="studyTexts.singularMargin"
          quantity="angle"
          :placeholder="STUDY_DEFAULTS.singularMargin"
          optional
        />
        <StudyField
          v-if="entry.type === 'optimise' || entry.type === 'fit'"
          :keys="['generations']"
          :label="studyFormTexts.generations"
          :placeholder="STUDY_DEFAULTS.generations[entry.type]"
          optional
        />
        <StudyField
          v-if="entry.type !== 'compare' && entry.type !== 'sweep'"
          :keys="['seed']"
          :label="studyTexts.seed"
          :placeholder="STUDY_DEFAULTS.seed"
          optional
        />
        <StudyField :keys="['steps']" :label="studyFormTexts.steps" :placeholder="studyFormTexts.perDegree" optional />
      </PanelSection>
    </template>
    <SynthesisForm v-else :entry="entry" />
  </form>
</template>

<style scoped>
.form {
  --field-width: 132px;

  background: var(--panel);
}

.name {
  --field-width: 80%;

  padding: 10px var(--gap);
  border-bottom: 1px solid var(--line);
}
</style>
