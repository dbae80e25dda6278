<script setup lang="ts">
import { computed, ref } from 'vue';
import { LANGUAGES } from '../../shared/basics/i18n/text.ts';
import { noteMethodNames, notePartNames } from '../../shared/basics/i18n/texts/note-matter.ts';
import { noteMethod, polygonsApply } from '../../shared/presentation/content/note/method.ts';
import { ownText, standardTexts } from '../../shared/presentation/content/note/parts.ts';
import { NOTE_PARTS, type NotePart } from '../../shared/project/schema/note.ts';
import { finishTyping } from '../app/typing.ts';
import ModalDialog from '../common/ModalDialog.vue';
import { exportProject } from '../common/save.ts';
import SegmentedControl from '../common/SegmentedControl.vue';
import FormField from '../form/FormField.vue';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t, useSettings } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';
import { noteDialogTexts as texts } from '../texts/note.ts';

/** The project's `note` key. A text is edited in the window's language. */
const emit = defineEmits<{ close: [] }>();

const PARTS = NOTE_PARTS.map((value) => ({ value, label: notePartNames[value] }));

const [document, analysis, settings] = [useDocument(), useAnalysis(), useSettings()];
const part = ref<NotePart>(NOTE_PARTS[0]);
const standard = computed(() => {
  const { result } = analysis;
  return result ? t(standardTexts(result, noteMethod(result), settings.display.units)[part.value]) : '';
});
const own = computed(() => ownText(document.project, part.value, settings.display.language));

function write(typed: string): void {
  const words = typed.trim() === standard.value ? '' : typed.trim();
  const entries = LANGUAGES.map((language) => [
    language,
    language === settings.display.language ? words : ownText(document.project, part.value, language),
  ]).filter(([, some]) => some);
  document.set(['note', part.value], entries.length > 0 ? Object.fromEntries(entries) : undefined);
}

function commit({ target }: Event): void {
  const field = target as HTMLTextAreaElement;
  write(field.value);
  if (!own.value) field.value = standard.value;
}

async function leave(saves: boolean): Promise<void> {
  finishTyping();
  emit('close');
  if (saves) await exportProject('docx');
}
</script>

<template>
  <ModalDialog :title="texts.title" :width="760" :height="560" @close="leave(false)">
    <div class="stack">
      <p v-if="analysis.result && !polygonsApply(analysis.result)" class="muted">{{ t(texts.noPolygons) }}</p>
      <FormField v-else :path="['note', 'method']" :label="texts.method" :labels="noteMethodNames" />
      <SegmentedControl v-model="part" :label="texts.part" :choices="PARTS" />
      <textarea
        :key="part"
        class="input"
        :aria-label="t(notePartNames[part])"
        :value="own || standard"
        @change="commit"
      />
      <div class="row">
        <p class="spacer muted small">{{ t(own ? texts.own : texts.standard) }}</p>
        <button class="button" type="button" :disabled="!own" @click="write('')">{{ t(texts.restore) }}</button>
      </div>
    </div>
    <template #actions>
      <button class="button" type="button" @click="leave(false)">{{ t(commonTexts.close) }}</button>
      <button class="button primary" type="button" @click="leave(true)">{{ t(texts.save({ format: 'DOCX' })) }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.stack {
  --field-width: 180px;
  flex: 1;
  min-height: 0;
}

.stack > :deep(.field) {
  width: 270px;
}

textarea.input {
  flex: 1;
  padding: 8px;
  line-height: 1.45;
  resize: none;
}
</style>
