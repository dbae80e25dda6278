<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { computed } from 'vue';
import type { SheetPreview } from '../../shared/api/methods/sheets.ts';
import type { Fault } from '../../shared/basics/fault.ts';
import { sheetNames, sheetTabTexts, titleFieldNames } from '../../shared/basics/i18n/texts/sheets.ts';
import { driverViewTexts, timedResultTexts } from '../../shared/basics/i18n/texts/timed-content.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { roundedTime } from '../../shared/presentation/content/affected.ts';
import { axisChoices } from '../../shared/presentation/content/drivers/against.ts';
import { idsOf } from '../../shared/presentation/content/linkage/columns.ts';
import {
  DEFAULT_SHEETS,
  SHEET_IDS,
  TITLE_STYLES,
  titleStyleIn,
  type SheetId,
} from '../../shared/project/schema/sheets.ts';
import { projectTitle, wordingText } from '../../shared/project/wording.ts';
import CheckField from '../common/fields/CheckField.vue';
import SelectField from '../common/fields/SelectField.vue';
import IconButton from '../common/IconButton.vue';
import PanelSection from '../common/PanelSection.vue';
import { provideForm } from '../form/context.ts';
import FormField from '../form/FormField.vue';
import { useAnalysis } from '../stores/analysis.ts';
import { useCursor } from '../stores/cursor.ts';
import { useDocument } from '../stores/document.ts';
import { t, useSettings } from '../stores/settings.ts';

/** The project's `sheets` key. */
const { preview, faults } = defineProps<{ preview?: SheetPreview; faults: readonly Fault[] }>();
const [document, cursor, analysis, settings] = [useDocument(), useCursor(), useAnalysis(), useSettings()];

const STYLE_CHOICES = TITLE_STYLES.map((value) => ({ value, label: sheetTabTexts.styles[value] }));

provideForm({ faults: () => faults });

const entry = computed(() => document.project.sheets ?? {});
const included = computed<readonly SheetId[]>(() => entry.value.include ?? DEFAULT_SHEETS);
const drivers = computed(() =>
  Object.entries(document.project.linkage?.drivers ?? {}).map(([id, { label }]) => ({
    id,
    label: wordingText(label, id),
  })),
);
const traced = computed(() => entry.value.accelerationsOf ?? []);
const points = computed(() => [
  ...new Set([...(analysis.result ? idsOf(analysis.result, 'point') : []), ...traced.value]),
]);
const has = (sheet: SheetId): boolean => preview?.available.includes(sheet) ?? true;

function include(sheet: SheetId, wanted: boolean): void {
  const chosen = SHEET_IDS.filter((id) => (id === sheet ? wanted : included.value.includes(id)));
  document.set(['sheets', 'include'], String(chosen) === String(DEFAULT_SHEETS) ? undefined : chosen);
}

function trace(point: string, wanted: boolean): void {
  const chosen = points.value.filter((other) => (other === point ? wanted : traced.value.includes(other)));
  document.set(['sheets', 'accelerationsOf'], chosen.length > 0 ? chosen : undefined);
}

function fill(field: string, words = ''): void {
  document.set(['sheets', 'titleBlock', field], words.trim().slice(0, LIMITS.titleFieldLength) || undefined);
}

function takeCursor(key: 'forceTravel' | 'forceTime'): void {
  cursor.pause();
  document.set(['sheets', key], cursor.offset);
}
</script>

<template>
  <div class="form scroll">
    <PanelSection :title="sheetTabTexts.sheets">
      <CheckField
        v-for="sheet in SHEET_IDS"
        :key="sheet"
        :label="has(sheet) ? sheetNames[sheet] : sheetTabTexts.noData({ sheet: sheetNames[sheet] })"
        :disabled="!has(sheet)"
        :model-value="has(sheet) && included.includes(sheet)"
        @update:model-value="include(sheet, $event)"
      />
      <FormField :path="['sheets', 'monochrome']" :label="sheetTabTexts.monochrome" />
      <template v-if="document.project.linkage?.driver">
        <FormField :path="['sheets', 'positions']" :label="sheetTabTexts.positions" />
        <FormField
          :path="['sheets', 'forceTravel']"
          :label="sheetTabTexts.forceTravel"
          :placeholder="Math.round(100 * (preview?.forceTravel ?? 0)) / 100"
        >
          <IconButton :icon="Crosshair" :label="sheetTabTexts.fromCursor" @click="takeCursor('forceTravel')" />
        </FormField>
      </template>
      <template v-else-if="drivers.length > 0">
        <p class="muted small">{{ t(timedResultTexts.noPositions) }}</p>
        <SelectField
          :label="driverViewTexts.against"
          :choices="axisChoices(drivers)"
          :error="faults.find(({ path }) => path[1] === 'against')?.text"
          :model-value="entry.against"
          @update:model-value="document.set(['sheets', 'against'], $event)"
        />
        <FormField
          :path="['sheets', 'forceTime']"
          :label="timedResultTexts.forceTime"
          :placeholder="roundedTime(preview?.forceTravel ?? 0, cursor.timeline.length)"
        >
          <IconButton :icon="Crosshair" :label="sheetTabTexts.fromCursor" @click="takeCursor('forceTime')" />
        </FormField>
      </template>
    </PanelSection>
    <PanelSection :title="sheetTabTexts.titleBlock">
      <SelectField
        :label="sheetTabTexts.style"
        :choices="STYLE_CHOICES"
        :model-value="entry.titleBlock?.style ?? titleStyleIn(settings.display.language)"
        @update:model-value="document.set(['sheets', 'titleBlock', 'style'], $event)"
      />
      <FormField
        v-for="(name, field) in titleFieldNames"
        :key="field"
        :path="['sheets', 'titleBlock', field]"
        :label="name"
        :placeholder="field === 'title' ? projectTitle(document.project) : undefined"
        :write="(words?: string) => fill(field, words)"
      />
    </PanelSection>
    <PanelSection v-if="document.project.linkage?.driver" :title="sheetTabTexts.accelerationsOf">
      <CheckField
        v-for="point in points"
        :key="point"
        :label="point"
        :model-value="traced.includes(point)"
        @update:model-value="trace(point, $event)"
      />
    </PanelSection>
  </div>
</template>

<style scoped>
.form.form {
  --field-width: 130px;
  flex: none;
  width: 262px;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
</style>
