<script setup lang="ts">
import { Eraser, Table2, Undo2 } from '@lucide/vue';
import { onBeforeUnmount, ref, useTemplateRef, watch } from 'vue';
import { COMMANDS } from '../../shared/api/commands.ts';
import { attempt } from '../../shared/basics/fault.ts';
import type { Vector } from '../../shared/basics/geometry.ts';
import { studyTexts } from '../../shared/basics/i18n/texts/studies.ts';
import { significant } from '../../shared/basics/numeric/rounding.ts';
import { isLoop } from '../../shared/basics/polyline.ts';
import { shown, unitSymbol } from '../../shared/basics/units/display.ts';
import { patchText } from '../../shared/edit/patch-text.ts';
import type { TableRow } from '../../shared/project/tables/read-table.ts';
import { listsOfRows, POSE_COLUMNS, TARGET_COLUMNS } from '../../shared/project/tables/targets.ts';
import { projectTitle } from '../../shared/project/wording.ts';
import type { FoundDesign } from '../../shared/results/synthesis.ts';
import { useFiles } from '../app/files.ts';
import CheckField from '../common/fields/CheckField.vue';
import IconButton from '../common/IconButton.vue';
import ModalDialog from '../common/ModalDialog.vue';
import SegmentedControl from '../common/SegmentedControl.vue';
import ImportDialog from '../import/ImportDialog.vue';
import { useMessages } from '../stores/messages.ts';
import { t, useSettings } from '../stores/settings.ts';
import { synthesisTexts as texts } from '../texts/synthesis.ts';
import DesignGallery from './DesignGallery.vue';
import SearchOptions from './SearchOptions.vue';
import SketchCanvas from './SketchCanvas.vue';
import { useSynthesis } from './store.ts';

const emit = defineEmits<{ close: [] }>();
const [synthesis, settings] = [useSynthesis(), useSettings()];
const canvas = useTemplateRef<InstanceType<typeof SketchCanvas>>('canvas');

const GOALS = (['path', 'poses'] as const).map((value) => ({ value, label: texts.goals[value] }));
const COLUMNS = { path: TARGET_COLUMNS.path, poses: POSE_COLUMNS };

const importing = ref<{ pasted?: string; edits?: boolean }>();

/** The table opens with the present target in it, in the user's units, so that its coordinates can be edited. */
function editTable(): void {
  const { x, y, travel, angle } = synthesis.request;
  const lists = Object.entries({ x, y, travel, angle }).flatMap(([key, values]) => {
    const quantity = key === 'x' || key === 'y' ? 'length' : 'angle';
    const cells = values?.map((value) => significant(shown(value, quantity, settings.display)));
    return cells ? [[`${key} (${unitSymbol(quantity, settings.display)})`, ...cells]] : [];
  });
  const rows = lists[0].map((_, i) => lists.map((list) => list[i]).join('\t'));
  importing.value = x.length > 0 ? { pasted: rows.join('\n'), edits: true } : {};
}

/** Several cells that are pasted anywhere in the dialog are a table. */
function paste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text/plain') ?? '';
  if (importing.value || !/[\t\n]/.test(pasted.trim())) return;
  event.preventDefault();
  importing.value = { pasted };
}

function take(rows: TableRow[]): void {
  const read = attempt(() => listsOfRows(rows));
  if (!read.ok) return useMessages().fail(studyTexts.target, read.faults);
  const { x, y, travel, angle } = read.value;
  const points = x.map((value, i): Vector => [value, y[i]]);
  const closed = importing.value?.edits ? synthesis.sketch.closed : !angle && isLoop(points);
  synthesis.draw({ points, travel, angle, closed });
  if (!angle) synthesis.timed = travel !== undefined;
  void canvas.value?.frame();
  void synthesis.search();
}

const clear = (): void =>
  synthesis.draw({ points: [], angle: synthesis.sketch.angle && [], closed: synthesis.sketch.closed });

async function open({ project }: FoundDesign): Promise<void> {
  if (await useFiles().take({ name: t(projectTitle(project)), text: patchText('', project) }, true)) emit('close');
}

watch(
  () => synthesis.goal,
  () => canvas.value?.frame(),
);
window.addEventListener('paste', paste);
onBeforeUnmount(() => {
  window.removeEventListener('paste', paste);
  synthesis.stop();
});
</script>

<template>
  <ModalDialog :title="texts.title" :width="1500" :height="980" @close="$emit('close')">
    <div class="columns">
      <div class="target stack">
        <div class="row">
          <SegmentedControl v-model="synthesis.goal" :label="texts.goal" :choices="GOALS" />
          <span class="spacer" />
          <button type="button" class="button" :title="t(texts.tableTip)" @click="editTable">
            <Table2 />{{ t(texts.table) }}
          </button>
          <IconButton
            :icon="Undo2"
            :label="COMMANDS.undo.label"
            :disabled="!synthesis.canUndo"
            @click="synthesis.undo"
          />
          <IconButton
            :icon="Eraser"
            :label="texts.clear"
            :disabled="synthesis.sketch.points.length === 0"
            @click="clear"
          />
        </div>
        <p class="muted small">{{ t(texts.hints[synthesis.goal]) }}</p>
        <SketchCanvas ref="canvas" @drawn="synthesis.search" />
        <div v-if="synthesis.goal === 'path'" class="checks row">
          <CheckField
            :label="texts.closed"
            :model-value="synthesis.sketch.closed"
            @update:model-value="synthesis.draw({ ...synthesis.sketch, closed: $event })"
          />
          <CheckField v-model="synthesis.timed" :label="texts.timed" :title="t(texts.evenTiming)" />
        </div>
        <SearchOptions @region="canvas?.frame()" />
      </div>
      <DesignGallery @open="open" />
    </div>
  </ModalDialog>
  <ImportDialog
    v-if="importing"
    :title="studyTexts.target"
    :columns="COLUMNS[synthesis.goal]"
    :pasted="importing.pasted"
    @import="take"
    @close="importing = undefined"
  />
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(500px, 5fr) 7fr;
  gap: 18px;
  min-height: 520px;
}

.checks {
  gap: 18px;
}
</style>
