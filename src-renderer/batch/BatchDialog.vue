<script setup lang="ts">
import { FolderOpen, X } from '@lucide/vue';
import { computed, onBeforeUnmount, reactive, ref, shallowRef } from 'vue';
import { BATCH_FORMATS } from '../../shared/api/methods/batch.ts';
import type { ExportProgress } from '../../shared/api/methods/export.ts';
import type { Fault } from '../../shared/basics/fault.ts';
import { safeFileName } from '../../shared/basics/file-names.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { sheetTabTexts } from '../../shared/basics/i18n/texts/sheets.ts';
import { importTexts } from '../../shared/basics/i18n/texts/tables.ts';
import { PAPERS, type Paper } from '../../shared/project/schema/sheets.ts';
import { withVariantList } from '../../shared/project/variants.ts';
import type { BatchResult } from '../../shared/results/batch.ts';
import CheckField from '../common/fields/CheckField.vue';
import SelectField from '../common/fields/SelectField.vue';
import IconButton from '../common/IconButton.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NoticeLine from '../common/NoticeLine.vue';
import { api, host } from '../host/index.ts';
import { useDocument } from '../stores/document.ts';
import { faultText } from '../stores/messages.ts';
import { t, useSettings } from '../stores/settings.ts';
import { batchDialogTexts as texts } from '../texts/batch.ts';
import { commonTexts } from '../texts/common.ts';
import { exportButton } from '../texts/export.ts';
import BatchResults from './BatchResults.vue';
import MeasureList from './MeasureList.vue';
import { useVariantTable } from './use-variant-table.ts';

const emit = defineEmits<{ close: [] }>();
const [document, settings] = [useDocument(), useSettings()];
const { file, sheet, table, faults: tableFaults, pick, clear } = useVariantTable();

const PAPER_CHOICES = [
  { value: undefined, label: texts.projectPaper },
  ...PAPERS.map((value) => ({ value, label: value })),
];
/** The faults of this many rows are listed before the export. The summary has them all. */
const LISTED_ROWS = 3;

const wanted = reactive({ xlsx: true, pdf: true, docx: true });
const paper = ref<Paper>();
const measures = ref<string[]>([]);
const running = shallowRef<AbortController>();
const progress = shallowRef<ExportProgress>();
const finished = shallowRef<{ result: BatchResult; archive: Uint8Array }>();
const faults = shallowRef<readonly Fault[]>([]);
let closed = false;

const count = computed(
  () => (file.value ? (table.value?.variants ?? []) : Object.keys(document.project.variants ?? {})).length,
);
const source = computed(() => {
  if (!file.value) return texts.own({ count: count.value });
  return table.value ? texts.inTable({ file: quoted(file.value.name), count: count.value }) : file.value.name;
});
const sheets = computed(() => (file.value?.grids ?? []).map(({ name = '' }, value) => ({ value, label: name })));
const rowFaults = computed(() =>
  (table.value?.variants ?? []).flatMap((row) => row.faults ?? []).slice(0, LISTED_ROWS),
);
const percent = computed(() => (progress.value ? Math.floor((100 * progress.value.done) / progress.value.total) : 0));

onBeforeUnmount(() => {
  closed = true;
  running.value?.abort();
});

function keepVariants(): void {
  const variants = table.value?.variants;
  if (variants && document.edit((project) => withVariantList(project, variants))) clear();
}

async function save(): Promise<void> {
  if (!finished.value) return;
  const name = safeFileName(t(texts.archiveName({ name: document.name })), 'zip');
  const saved = await host.saveFiles([{ name, bytes: finished.value.archive }]);
  faults.value = saved.ok ? [] : saved.faults;
}

async function start(): Promise<void> {
  const controller = new AbortController();
  [running.value, progress.value, faults.value] = [controller, undefined, []];
  const request = {
    text: document.text,
    variants: table.value?.variants,
    formats: BATCH_FORMATS.filter((format) => wanted[format]),
    measures: measures.value.map((measure) => measure.trim()).filter(Boolean),
    display: settings.display,
    paper: paper.value,
  };
  const made = await api.batch(request, {
    signal: controller.signal,
    onProgress: (latest) => (progress.value = latest),
  });
  running.value = undefined;
  if (closed) return;
  if (!made.ok) return void (faults.value = made.faults);
  finished.value = made.value;
  if (!made.value.result.stopped) await save();
}
</script>

<template>
  <ModalDialog :title="texts.title" :width="580" @close="emit('close')">
    <BatchResults v-if="finished" :result="finished.result" />
    <div v-else class="stack" :inert="!!running">
      <p class="muted">{{ t(texts.hint) }}</p>
      <div class="row">
        <h3 class="spacer truncated">{{ t(source) }}</h3>
        <IconButton v-if="file" :icon="X" :label="texts.useOwn" @click="clear" />
        <button class="button" type="button" @click="pick"><FolderOpen />{{ t(texts.chooseTable) }}</button>
      </div>
      <SelectField
        v-if="sheets.length > 1"
        v-model="sheet"
        class="choice"
        :label="importTexts.sheet"
        :choices="sheets"
      />
      <p v-if="!table" class="muted small">{{ t(texts.tableHint) }}</p>
      <NoticeLine v-for="({ text }, i) in tableFaults" :key="i" kind="bad" role="alert">{{ t(text) }}</NoticeLine>
      <NoticeLine v-if="table && table.notes.length + rowFaults.length > 0" kind="warning">
        <p v-for="(note, i) in [...rowFaults, ...table.notes]" :key="i">{{ t(note) }}</p>
      </NoticeLine>
      <div v-if="table && rowFaults.length === 0">
        <button class="button" type="button" @click="keepVariants">{{ t(texts.keep) }}</button>
      </div>
      <h3>{{ t(texts.documents) }}</h3>
      <div class="formats row">
        <CheckField
          v-for="format in BATCH_FORMATS"
          :key="format"
          v-model="wanted[format]"
          :label="texts.formats[format]"
        />
      </div>
      <SelectField
        v-if="wanted.pdf || wanted.docx"
        v-model="paper"
        class="choice"
        :label="sheetTabTexts.paper"
        :choices="PAPER_CHOICES"
      />
      <MeasureList v-model="measures" />
    </div>
    <template v-if="running">
      <progress v-bind="progress && { value: progress.done, max: progress.total }" :aria-label="t(texts.title)" />
      <p class="muted small numeric">{{ t(texts.progress({ percent })) }}</p>
    </template>
    <NoticeLine v-for="(fault, i) in faults" :key="i" kind="bad" role="alert">{{ t(faultText(fault)) }}</NoticeLine>
    <template #actions>
      <template v-if="finished">
        <button class="button" type="button" @click="[finished, faults] = [undefined, []]">{{ t(texts.back) }}</button>
        <button class="button" type="button" @click="save">{{ t(texts.save) }}</button>
        <button class="button primary" type="button" @click="emit('close')">{{ t(commonTexts.close) }}</button>
      </template>
      <template v-else>
        <button v-if="running" class="button" type="button" @click="running.abort()">{{ t(texts.stop) }}</button>
        <button v-else class="button" type="button" @click="emit('close')">{{ t(commonTexts.cancel) }}</button>
        <button class="button primary" type="button" :disabled="!!running || count === 0" @click="start">
          {{ t(exportButton) }}
        </button>
      </template>
    </template>
  </ModalDialog>
</template>

<style scoped>
progress {
  width: 100%;
}

.choice {
  --field-width: 200px;
}

.formats {
  flex-wrap: wrap;
  gap: 0 18px;
}
</style>
