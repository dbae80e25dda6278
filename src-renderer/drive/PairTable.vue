<script setup lang="ts">
import { ChevronLeft, ChevronRight, Plus, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { attempt, refuse, type Path } from '../../shared/basics/fault.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { setAt } from '../../shared/edit/values.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { readTable, type TableRow } from '../../shared/project/tables/read-table.ts';
import IconButton from '../common/IconButton.vue';
import FormField from '../form/FormField.vue';
import { quantityAt } from '../form/quantity.ts';
import ImportDialog from '../import/ImportDialog.vue';
import { useDocument } from '../stores/document.ts';
import { t, useSettings } from '../stores/settings.ts';
import { loadEditorTexts as words } from '../texts/drive-tab.ts';

/** Two lists of the project, under the columns' keys at `path`, edited side by side. Pasted cells replace them both. */
const { path, columns } = defineProps<{ path: Path; columns: readonly { key: string; label: Text }[]; title: Text }>();

const PAGE = 25;

const [document, settings] = [useDocument(), useSettings()];
const lists = computed(() => columns.map(({ key }) => (valueAt(document.project, [...path, key]) ?? []) as Real[]));
const count = computed(() => Math.max(...lists.value.map(({ length }) => length)));
const wantedPage = ref(0);
const first = computed(() => PAGE * Math.min(wantedPage.value, Math.ceil(count.value / PAGE) - 1));
const rows = computed(() =>
  Array.from({ length: Math.min(PAGE, count.value - first.value) }, (_, i) => first.value + i),
);
const wanted = computed(() =>
  columns.map((column) => ({ ...column, quantity: quantityAt(document.project, [...path, column.key, 0]) })),
);
const importing = ref(false);
const pasted = ref<string>();

function write(change: (list: readonly Real[], key: string) => Real[]): void {
  document.edit((project) =>
    columns.reduce((edited, { key }, i) => {
      const list = change(lists.value[i], key);
      return list.length < 2 ? refuse(words.tooFewRows) : setAt(edited, [...path, key], list);
    }, project),
  );
}

/** Halfway to the next row, which leaves the curve as it was. */
function addAfter(row: number): void {
  const between = (a: Real = 0, b: Real = a): Real =>
    a === b
      ? a
      : typeof a === 'number' && typeof b === 'number'
        ? Number(((a + b) / 2).toPrecision(12))
        : `((${a})+(${b}))/2`;
  write((list) => list.toSpliced(row + 1, 0, between(list[row], list[row + 1])));
}

const replace = (table: readonly TableRow[]): void => write((_, key) => table.map((row) => row[key]));

function openImport(text?: string): void {
  pasted.value = text;
  importing.value = true;
}

/** One value goes into its field. Cells that raise no question go straight in, and any others to the dialog. */
function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const table = attempt(() => readTable(text, wanted.value, { units: settings.units }));
  if (table.ok) replace(table.value);
  else openImport(text);
}
</script>

<template>
  <div class="pair-table stack">
    <table :aria-label="t(title)" @paste="paste">
      <thead>
        <tr>
          <th v-for="{ key, label } in columns" :key="key" class="muted small" scope="col">{{ t(label) }}</th>
          <td class="actions" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row">
          <td v-for="{ key, label } in columns" :key="key">
            <FormField bare :path="[...path, key, row]" :label="words.cell({ column: label, row: row + 1 })" />
          </td>
          <td class="actions">
            <IconButton :icon="Plus" :label="words.addRow({ row: row + 1 })" @click="addAfter(row)" />
            <IconButton
              :icon="X"
              :label="words.removeRow({ row: row + 1 })"
              :disabled="count <= 2"
              @click="write((list) => list.toSpliced(row, 1))"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <div v-if="count > PAGE" class="pages row">
      <IconButton
        :icon="ChevronLeft"
        :label="words.earlier"
        :disabled="first === 0"
        @click="wantedPage = first / PAGE - 1"
      />
      <span class="muted small numeric">{{ t(words.rows({ from: first + 1, to: first + rows.length, count })) }}</span>
      <IconButton
        :icon="ChevronRight"
        :label="words.later"
        :disabled="first + PAGE >= count"
        @click="wantedPage = first / PAGE + 1"
      />
    </div>
    <button type="button" class="button" @click="openImport()">{{ t(words.import) }}</button>
    <ImportDialog v-model:open="importing" :title="title" :columns="wanted" :pasted="pasted" @import="replace" />
  </div>
</template>

<style scoped>
table {
  --control-height: 24px;
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th,
td {
  padding: 1px 3px 1px 0;
  vertical-align: top;
}

th {
  font-weight: 500;
  line-height: 1.2;
  text-align: left;
  vertical-align: bottom;
}

.actions {
  width: calc(2 * var(--control-height));
  padding-right: 0;
  line-height: 0;
  white-space: nowrap;
}

.pages {
  justify-content: center;
}
</style>
