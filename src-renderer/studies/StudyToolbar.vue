<script setup lang="ts">
import { Check, Download, FolderOpen, Play, Plus, Square, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { COMMANDS } from '../../shared/api/commands.ts';
import { STUDY_EXPORT_FORMATS } from '../../shared/api/methods/export.ts';
import { studyKinds } from '../../shared/basics/i18n/texts/studies.ts';
import { patchText } from '../../shared/edit/patch-text.ts';
import { studyTitle } from '../../shared/project/studies.ts';
import type { SynthesisResult, StudyResult } from '../../shared/results/studies.ts';
import { useFiles } from '../app/files.ts';
import type { Menu } from '../common/choice.ts';
import SelectField from '../common/fields/SelectField.vue';
import IconButton from '../common/IconButton.vue';
import MenuButton from '../common/MenuButton.vue';
import { exportProject } from '../common/save.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { studyTabTexts } from '../texts/studies-tab.ts';
import { applyDesign } from './apply.ts';
import { useKinds } from './kinds.ts';
import { useStudies } from './store.ts';

/** A `live` study follows each edit, so it has a button only while it is slow or after it was stopped. */
defineProps<{ live: boolean }>();
const [document, studies, files, kinds] = [useDocument(), useStudies(), useFiles(), useKinds()];

const choices = computed(() =>
  Object.entries(document.project.studies ?? {}).map(([value, entry]) => ({ value, label: studyTitle(entry, value) })),
);
const additions = computed<Menu>(() =>
  kinds.value.map((group) =>
    group.map(({ type, icon, disabled, add }) => ({ label: studyKinds[type], icon, disabled, run: add })),
  ),
);
const exports = computed<Menu>(() => [
  STUDY_EXPORT_FORMATS.map((format) => ({
    label: COMMANDS[`export.${format}`].label,
    run: () => exportProject(format, { study: studies.id }),
  })),
]);

/** A feasible optimum, and whether the project has its values already. */
const optimum = computed(() => {
  const { result } = studies;
  if (!result || !('feasible' in result) || !result.feasible || !result.after) return undefined;
  const [{ parameters }, { values }] = [result, result.after];
  return { parameters, values, present: parameters.every(({ source }, i) => document.scope.get(source) === values[i]) };
});

function apply(): void {
  if (optimum.value) applyDesign(optimum.value.parameters, optimum.value.values);
  studies.markApplied();
}

const open = ({ project, title }: StudyResult & SynthesisResult): Promise<boolean> =>
  files.take({ name: t(title), text: patchText('', project) }, true);
</script>

<template>
  <div class="toolbar">
    <SelectField v-model="studies.id" class="choice" :label="studyTabTexts.study" :choices="choices" bare />
    <MenuButton :label="studyTabTexts.add" :icon="Plus" :menu="additions" />
    <IconButton :icon="Trash2" :label="studyTabTexts.remove" @click="studies.remove" />
    <span class="spacer" />
    <button v-if="studies.job && (!live || studies.job.progress)" type="button" class="button" @click="studies.stop">
      <Square />{{ t(studyTabTexts.stop) }}
    </button>
    <button
      v-else-if="!live || studies.result?.stopped"
      type="button"
      class="button"
      :class="{ primary: !optimum || !studies.current }"
      @click="studies.run"
    >
      <Play />{{ t(studyTabTexts.run) }}
    </button>
    <button
      v-if="optimum"
      type="button"
      class="button"
      :class="{ primary: studies.current }"
      :disabled="optimum.present"
      @click="apply"
    >
      <Check />{{ t(studyTabTexts.apply) }}
    </button>
    <button
      v-if="studies.result?.type === 'synthesis'"
      type="button"
      class="button primary"
      :disabled="studies.faults.length > 0"
      @click="open(studies.result)"
    >
      <FolderOpen />{{ t(studyTabTexts.openProject) }}
    </button>
    <MenuButton :label="studyTabTexts.export" :icon="Download" icon-only :menu="exports" align="end" />
  </div>
</template>

<style scoped>
.choice {
  width: 300px;
}
</style>
