<script setup lang="ts">
import { Check, Plus, X } from '@lucide/vue';
import { withParameters } from '../../../shared/project/parameters.ts';
import type { StudyOf } from '../../../shared/project/schema/studies.ts';
import { wordingText } from '../../../shared/project/wording.ts';
import TextField from '../../common/fields/TextField.vue';
import IconButton from '../../common/IconButton.vue';
import PanelSection from '../../common/PanelSection.vue';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import { studyFormTexts, studyTabTexts } from '../../texts/studies-tab.ts';
import { presentValues } from '../drafts.ts';
import ParameterGrid from '../fields/ParameterGrid.vue';
import { useStudies } from '../store.ts';

const { variants } = defineProps<{ variants: StudyOf<'compare'>['variants'] }>();
const [document, studies] = [useDocument(), useStudies()];

function keepPresent(): void {
  let number = 1 + Object.values(variants).filter(({ parameters }) => parameters).length;
  while (Object.hasOwn(variants, `variant${number}`)) number++;
  const variant = { label: studyFormTexts.variantNumber({ number }), parameters: presentValues(document.project) };
  studies.set(['variants', `variant${number}`], variant);
}
</script>

<template>
  <PanelSection v-for="({ label, parameters }, id) in variants" :key="id" :title="wordingText(label, id)" :open="false">
    <template #actions>
      <IconButton
        v-if="parameters"
        :icon="Check"
        :label="studyTabTexts.apply"
        @click="document.edit((project) => withParameters(project, parameters ?? {}))"
      />
      <IconButton :icon="X" :label="commonTexts.remove" @click="studies.set(['variants', id], undefined)" />
    </template>
    <TextField
      :model-value="t(wordingText(label, id))"
      :label="studyFormTexts.name"
      @update:model-value="studies.set(['variants', id, 'label'], $event.trim() || undefined)"
    />
    <p v-if="!parameters" class="muted">{{ t(studyFormTexts.followsProject) }}</p>
    <ParameterGrid :keys="['variants', id, 'parameters']" :record="parameters" :draft="(value) => value" />
  </PanelSection>
  <div class="keep">
    <button type="button" class="button" @click="keepPresent"><Plus />{{ t(studyFormTexts.addVariant) }}</button>
  </div>
</template>

<style scoped>
.keep {
  padding: 10px var(--gap);
  border-bottom: 1px solid var(--line);
}
</style>
