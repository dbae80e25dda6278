<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue';
import type { SheetFormat } from '../../shared/api/methods/export.ts';
import type { SheetPreview } from '../../shared/api/methods/sheets.ts';
import type { Outcome } from '../../shared/basics/fault.ts';
import { sheetNames } from '../../shared/basics/i18n/texts/sheets.ts';
import { DEFAULT_PAPER } from '../../shared/project/schema/defaults.ts';
import { DEFAULT_SHEETS, PAPERS, SHEET_IDS, type Paper, type SheetId } from '../../shared/project/schema/sheets.ts';
import { useTabs } from '../app/tabs.ts';
import SelectField from '../common/fields/SelectField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NoticeLine from '../common/NoticeLine.vue';
import { exportProject } from '../common/save.ts';
import { api } from '../host/index.ts';
import { useDocument } from '../stores/document.ts';
import { faultText } from '../stores/messages.ts';
import { t, useSettings } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';
import { exportButton, sheetChoiceTexts as texts } from '../texts/export.ts';

const { format } = defineProps<{ format: SheetFormat }>();
const emit = defineEmits<{ close: [] }>();

const PAPER_CHOICES = PAPERS.map((value) => ({ value, label: value }));

const [document, settings, tabs] = [useDocument(), useSettings(), useTabs()];
const { include, paper: ownPaper = DEFAULT_PAPER } = document.project.sheets ?? {};
const paper = ref<Paper>(ownPaper);
/** On the Sheets tab, the export starts as the pages that the tab shows. */
const ticked = ref<SheetId[]>([
  ...(include ?? (tabs.current.id === 'sheets' ? DEFAULT_SHEETS : (['report'] as const))),
]);

const counted = shallowRef<Outcome<SheetPreview>>();
const layout = computed(() => (counted.value?.ok ? counted.value.value : undefined));
const has = (sheet: SheetId): boolean => layout.value?.available.includes(sheet) ?? true;
const chosen = computed(() => SHEET_IDS.filter((sheet) => has(sheet) && ticked.value.includes(sheet)));

/** Unknown until the layout arrives, and for the studies, which would have to be run. */
function pagesOf(sheets: readonly SheetId[]): number | undefined {
  if (layout.value?.paper !== paper.value || sheets.includes('studies')) return undefined;
  return layout.value.pages.filter((page) => sheets.some((sheet) => sheet === page.sheet)).length;
}

watchEffect(async (onCleanup) => {
  const controller = new AbortController();
  onCleanup(() => controller.abort());
  const request = {
    text: document.text,
    display: settings.display,
    studies: false,
    sheet: SHEET_IDS,
    paper: paper.value,
  };
  const outcome = await api.sheets(request, { signal: controller.signal });
  if (!controller.signal.aborted) counted.value = outcome;
});

async function save(): Promise<void> {
  // Until the layout is known, a sheet without data is left to the project's own settings, which skip it.
  const isOwnChoice = String(ticked.value) === String(include ?? DEFAULT_SHEETS);
  const options = { sheet: isOwnChoice ? undefined : chosen.value, paper: paper.value };
  emit('close');
  await exportProject(format, options);
}
</script>

<template>
  <ModalDialog :title="texts.title({ format: format.toUpperCase() })" :width="600" @close="emit('close')">
    <div class="stack" :aria-busy="!counted">
      <template v-for="sheet in SHEET_IDS" :key="sheet">
        <h3 v-if="sheet === 'graphs'" class="muted small">{{ t(texts.fullSheets) }}</h3>
        <label class="choice" :class="{ muted: !has(sheet) }" :data-sheet="sheet">
          <input v-if="has(sheet)" v-model="ticked" type="checkbox" :value="sheet" />
          <input v-else type="checkbox" disabled />
          <span>{{ t(sheetNames[sheet]) }}</span>
          <span class="pages muted">{{ t(has(sheet) ? texts.pages(pagesOf([sheet])) : texts.noData) }}</span>
          <span class="holds muted small">{{ t(texts.holds[sheet]) }}</span>
        </label>
      </template>
      <SelectField v-model="paper" :label="texts.paper" :choices="PAPER_CHOICES" />
      <template v-if="counted && !counted.ok">
        <NoticeLine v-for="(fault, i) in counted.faults" :key="i" kind="bad" role="alert">
          {{ t(faultText(fault)) }}
        </NoticeLine>
      </template>
    </div>
    <template #actions>
      <span class="total muted" role="status">{{
        t(chosen.length > 0 ? texts.pages(pagesOf(chosen)) : texts.noneChosen)
      }}</span>
      <button class="button" type="button" @click="emit('close')">{{ t(commonTexts.cancel) }}</button>
      <button class="button primary" type="button" autofocus :disabled="chosen.length === 0" @click="save">
        {{ t(exportButton) }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 0 8px;
  align-items: center;
}

.holds {
  grid-column: 2 / -1;
}

h3 {
  margin: 4px 0 0;
  padding-top: 8px;
  border-top: 1px solid var(--line);
}

.total {
  align-self: center;
  margin-right: auto;
}
</style>
