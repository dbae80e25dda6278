<script setup lang="ts">
import { Download, FileText, Printer } from '@lucide/vue';
import { computed, ref } from 'vue';
import { SHEET_FORMATS } from '../../shared/api/methods/export.ts';
import { formatFault } from '../../shared/basics/fault.ts';
import { sheetTabTexts } from '../../shared/basics/i18n/texts/sheets.ts';
import { DEFAULT_PAPER } from '../../shared/project/schema/defaults.ts';
import { PAPERS } from '../../shared/project/schema/sheets.ts';
import { useCommands } from '../app/commands.ts';
import EmptyState from '../common/EmptyState.vue';
import NoticeLine from '../common/NoticeLine.vue';
import SegmentedControl from '../common/SegmentedControl.vue';
import { exportProject } from '../common/save.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t, useSettings } from '../stores/settings.ts';
import { loadSheetFont } from './font.ts';
import PageStrip from './PageStrip.vue';
import PageView from './PageView.vue';
import { usePreview } from './preview.ts';
import SheetsForm from './SheetsForm.vue';

const PAPER_CHOICES = PAPERS.map((value) => ({ value, label: value }));

const [document, analysis, settings, commands] = [useDocument(), useAnalysis(), useSettings(), useCommands()];
const { preview, faults, busy } = usePreview();
void loadSheetFont();

const wanted = ref(0);
const pages = computed(() => preview.value?.pages ?? []);
const index = computed(() => Math.min(wanted.value, pages.value.length - 1));
const unready = computed(() => pages.value.length === 0 || faults.value.length > 0);
</script>

<template>
  <div class="toolbar">
    <SegmentedControl
      :label="sheetTabTexts.paper"
      :choices="PAPER_CHOICES"
      :model-value="document.project.sheets?.paper ?? DEFAULT_PAPER"
      @update:model-value="document.set(['sheets', 'paper'], $event)"
    />
    <span class="spacer muted small truncated" role="status">{{ busy ? t(sheetTabTexts.drawing) : '' }}</span>
    <button type="button" class="button quiet" :disabled="unready" @click="commands.run('export.docx')">
      <FileText />{{ t(sheetTabTexts.note) }}
    </button>
    <button
      v-for="format in SHEET_FORMATS"
      :key="format"
      type="button"
      class="button"
      :disabled="unready"
      :aria-label="t(sheetTabTexts.save({ format: format.toUpperCase() }))"
      @click="exportProject(format)"
    >
      <Download />{{ format.toUpperCase() }}
    </button>
    <button type="button" class="button primary" :disabled="unready" @click="commands.run('print')">
      <Printer />{{ t(sheetTabTexts.print) }}
    </button>
  </div>
  <!-- The status line already gives the faults of the project itself. -->
  <NoticeLine v-if="faults.length > 0 && analysis.faults.length === 0" kind="bad">{{
    formatFault(faults[0], settings.display.language)
  }}</NoticeLine>
  <div class="sheets" :aria-busy="busy">
    <SheetsForm :preview="preview" :faults="faults" />
    <template v-if="preview && pages.length > 0">
      <PageView
        :class="{ stale: faults.length > 0 }"
        :svg="pages[index].svg"
        :paper="preview.paper"
        :label="sheetTabTexts.page({ number: index + 1, sheet: pages[index].title })"
      />
      <PageStrip :pages="pages" :model-value="index" @update:model-value="wanted = $event" />
    </template>
    <EmptyState v-else-if="busy" :icon="FileText" :title="sheetTabTexts.drawing" />
    <EmptyState v-else :icon="FileText" :title="sheetTabTexts.none" :hint="sheetTabTexts.noneHint" />
  </div>
</template>

<style scoped>
.sheets {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
