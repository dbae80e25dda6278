<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed } from 'vue';
import { joined, type Text } from '../../shared/basics/i18n/text.ts';
import { importTexts, tableTexts } from '../../shared/basics/i18n/texts/tables.ts';
import type { MarkRole } from '../../shared/project/tables/numbers.ts';
import type { TableRow, WantedColumn } from '../../shared/project/tables/read-table.ts';
import SelectField from '../common/fields/SelectField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NoticeLine from '../common/NoticeLine.vue';
import { host } from '../host/index.ts';
import { bytesOf } from '../host/transfers.ts';
import { t } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';
import ImportPreview from './ImportPreview.vue';
import { TABLE_FILES, useImport } from './use-import.ts';

const { columns, pasted } = defineProps<{ title: Text; columns: readonly WantedColumn[]; pasted?: string }>();
defineEmits<{ finish: [rows?: TableRow[]] }>();

const ROLES: MarkRole[] = ['decimal', 'grouping'];

/** Characters past which a text box is too slow to be of use. */
const LONGEST_SHOWN = 200_000;

const { text, sheets, sheet, fileName, busy, separator, doubtful, reading, faults, rows, answer, takeFile, takeText } =
  useImport(() => columns, pasted);

const sheetChoices = computed(() => sheets.value.map(({ name = '' }, value) => ({ value, label: name })));
const hint = computed(() =>
  joined([importTexts.hint, importTexts.wanted({ columns: joined(columns.map(({ label }) => label)) })], ' '),
);
const questions = computed(() => (reading.value?.mappings ?? []).flatMap(({ question }) => question ?? []));
const showsText = computed(() => sheets.value.length === 0 && text.value.length <= LONGEST_SHOWN);

const pickFile = async (): Promise<void> => takeFile(await host.pickFile(TABLE_FILES));

async function drop({ dataTransfer }: DragEvent): Promise<void> {
  const file = dataTransfer?.files[0];
  if (file) await takeFile(await bytesOf(file));
  else if (dataTransfer) takeText(dataTransfer.getData('text/plain'));
}

/** Outside the text box, a paste replaces the table. */
function paste({ target, clipboardData }: ClipboardEvent): void {
  if (clipboardData && !(target instanceof HTMLTextAreaElement)) takeText(clipboardData.getData('text/plain'));
}
</script>

<template>
  <ModalDialog :title="title" :width="Math.max(640, 130 * columns.length + 90)" :height="600" @close="$emit('finish')">
    <div class="form stack" :aria-busy="busy" @dragover.prevent.stop @drop.prevent.stop="drop" @paste="paste">
      <p class="muted">{{ t(hint) }}</p>
      <textarea
        v-if="showsText"
        class="input numeric"
        :class="{ alone: text === '' }"
        rows="4"
        wrap="off"
        spellcheck="false"
        :value="text"
        :placeholder="t(importTexts.paste)"
        :aria-label="t(importTexts.paste)"
        @input="takeText(($event.target as HTMLTextAreaElement).value)"
      />
      <div class="row">
        <button class="button" type="button" :disabled="busy" @click="pickFile">
          <FolderOpen />{{ t(importTexts.chooseFile) }}
        </button>
        <span class="truncated muted spacer">{{ fileName }}</span>
        <SelectField
          v-if="sheets.length > 1"
          v-model="sheet"
          class="sheet"
          :label="importTexts.sheet"
          :choices="sheetChoices"
        />
      </div>

      <NoticeLine v-if="faults.length > 0" kind="bad" role="alert">
        <p v-for="(fault, i) in faults.slice(0, 3)" :key="i">{{ t(fault) }}</p>
      </NoticeLine>
      <NoticeLine v-if="doubtful" kind="warning" role="alert">
        {{ t(tableTexts.whichSeparator) }}
        <template #actions>
          <button class="button" type="button" @click="separator = ','">{{ t(importTexts.commas) }}</button>
          <button class="button" type="button" @click="separator = ' '">{{ t(importTexts.spaces) }}</button>
        </template>
      </NoticeLine>
      <NoticeLine v-if="questions.length > 0" kind="warning" role="alert">
        {{ t(joined(questions, ' ')) }}
      </NoticeLine>
      <NoticeLine v-if="reading?.markQuestion" kind="warning" role="alert">
        {{ t(reading.markQuestion.text) }}
        <template #actions>
          <button
            v-for="role in ROLES"
            :key="role"
            class="button"
            type="button"
            @click="answer('marks', { [reading.markQuestion.mark]: role })"
          >
            {{ t(reading.markQuestion.readings[role]) }}
          </button>
        </template>
      </NoticeLine>

      <ImportPreview
        v-if="reading"
        :reading="reading"
        @source="(key, source) => answer('sources', { [key]: source })"
        @unit="(key, symbol) => answer('symbols', { [key]: symbol })"
      />
    </div>
    <template #actions>
      <span class="muted spacer">{{ reading && t(importTexts.rows({ count: reading.rows.length })) }}</span>
      <button class="button" type="button" @click="$emit('finish')">{{ t(commonTexts.cancel) }}</button>
      <button class="button primary" type="button" :disabled="!rows || busy" @click="$emit('finish', rows)">
        {{ t(importTexts.import) }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  flex: 1;
  gap: 8px;
  min-height: 0;
}

textarea.input {
  flex: none;
  tab-size: 12;
}

textarea.alone {
  flex: 1;
}

.sheet {
  --field-width: 190px;
  grid-template-columns: auto var(--field-width);
}
</style>
