<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { computed } from 'vue';
import type { SheetPreview } from '../../shared/api/methods/sheets.ts';
import type { Fault } from '../../shared/basics/fault.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { sheetNames, sheetTabTexts, titleFieldNames } from '../../shared/basics/i18n/texts/sheets.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { DEFAULT_POSITIONS } from '../../shared/presentation/sheets/settings.ts';
import { SHEET_IDS, TITLE_STYLES, type SheetId } from '../../shared/project/schema/sheets.ts';
import { projectTitle } from '../../shared/project/wording.ts';
import CheckField from '../common/fields/CheckField.vue';
import ProjectField from '../common/fields/ProjectField.vue';
import SelectField from '../common/fields/SelectField.vue';
import TextField from '../common/fields/TextField.vue';
import IconButton from '../common/IconButton.vue';
import PanelSection from '../common/PanelSection.vue';
import { useCursor } from '../stores/cursor.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';

/** The project's `sheets` key. */
const { preview, faults } = defineProps<{ preview?: SheetPreview; faults: readonly Fault[] }>();
const [document, cursor] = [useDocument(), useCursor()];

const STYLES = TITLE_STYLES.map((value) => ({ value, label: sheetTabTexts.styles[value] }));

const entry = computed(() => document.project.sheets ?? {});
const included = computed<readonly SheetId[]>(() => entry.value.include ?? SHEET_IDS);
const has = (sheet: SheetId): boolean => preview?.available.includes(sheet) ?? true;
const faultAt = (key: string): Text | undefined => faults.find(({ path }) => path.join() === `sheets,${key}`)?.text;

function include(sheet: SheetId, wanted: boolean): void {
  const chosen = SHEET_IDS.filter((id) => (id === sheet ? wanted : included.value.includes(id)));
  document.set(['sheets', 'include'], chosen.length < SHEET_IDS.length ? chosen : undefined);
}

function fill(field: string, words: string): void {
  document.set(['sheets', 'titleBlock', field], words.trim().slice(0, LIMITS.titleFieldLength) || undefined);
}

function takeCursor(): void {
  cursor.pause();
  document.set(['sheets', 'forceTravel'], cursor.offset);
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
      <template v-if="document.project.linkage?.driver">
        <ProjectField
          :path="['sheets', 'positions']"
          :label="sheetTabTexts.positions"
          quantity="number"
          optional
          :placeholder="DEFAULT_POSITIONS"
          :error="faultAt('positions')"
        />
        <ProjectField
          :path="['sheets', 'forceTravel']"
          :label="sheetTabTexts.forceTravel"
          quantity="angle"
          optional
          :placeholder="Math.round(100 * (preview?.forceTravel ?? 0)) / 100"
          :error="faultAt('forceTravel')"
        >
          <IconButton :icon="Crosshair" :label="sheetTabTexts.fromCursor" @click="takeCursor" />
        </ProjectField>
      </template>
    </PanelSection>
    <PanelSection :title="sheetTabTexts.titleBlock">
      <SelectField
        :label="sheetTabTexts.style"
        :choices="STYLES"
        :model-value="entry.titleBlock?.style ?? 'iso'"
        @update:model-value="document.set(['sheets', 'titleBlock', 'style'], $event)"
      />
      <TextField
        v-for="(name, field) in titleFieldNames"
        :key="field"
        :label="name"
        :placeholder="field === 'title' ? t(projectTitle(document.project)) : undefined"
        :model-value="entry.titleBlock?.[field] ?? ''"
        @update:model-value="fill(field, $event)"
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
