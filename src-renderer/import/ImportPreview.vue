<script setup lang="ts">
import { computed } from 'vue';
import { NO_VALUE } from '../../shared/basics/i18n/number.ts';
import { importTexts } from '../../shared/basics/i18n/texts/tables.ts';
import { formatQuantity } from '../../shared/basics/units/display.ts';
import { unitsOf } from '../../shared/basics/units/quantities.ts';
import type { Mapping } from '../../shared/project/tables/mapping.ts';
import type { TableReading, TableRow } from '../../shared/project/tables/read-table.ts';
import type { Choice } from '../common/choice.ts';
import SelectField from '../common/fields/SelectField.vue';
import { t, useSettings } from '../stores/settings.ts';

/** The rows as they would be imported, under the choice of each column's source and unit. */
const { reading } = defineProps<{ reading: TableReading }>();
defineEmits<{ source: [key: string, source: number | null]; unit: [key: string, symbol: string] }>();

const MOST_SHOWN = 100;
const DIGITS = 10;
const settings = useSettings();

function sourceChoices({ wanted }: Mapping): Choice<number | null>[] {
  const { headings, used } = reading.layout;
  return [
    { value: null, label: wanted.optional ? importTexts.none : importTexts.choose },
    ...used.map((value) => ({ value, label: headings[value] || importTexts.numbered({ number: value + 1 }) })),
  ];
}

function unitChoices({ wanted: { quantity }, unit }: Mapping): Choice<string>[] {
  if (quantity === 'text' || quantity === 'number') return [];
  const known = unitsOf(quantity).map(({ symbol }) => ({ value: symbol.en, label: symbol }));
  // Last, so that the chosen unit keeps its place in the list when this goes.
  return unit ? known : [...known, { value: '', label: importTexts.choose }];
}

function cellText(row: TableRow, { wanted: { key, quantity } }: Mapping): string {
  const value = row[key] ?? NO_VALUE;
  return typeof value === 'string' || quantity === 'text'
    ? String(value)
    : formatQuantity(value, quantity, settings.display, DIGITS);
}

const shownRows = computed(() => reading.rows.slice(0, MOST_SHOWN));
</script>

<template>
  <div class="preview" tabindex="0">
    <table class="numeric">
      <thead>
        <tr>
          <th class="number muted">{{ t(importTexts.row) }}</th>
          <th v-for="mapping in reading.mappings" :key="mapping.wanted.key">
            <div class="stack">
              <span class="truncated" :title="t(mapping.wanted.label)">{{ t(mapping.wanted.label) }}</span>
              <SelectField
                bare
                :label="importTexts.sourceOf({ column: mapping.wanted.label })"
                :choices="sourceChoices(mapping)"
                :model-value="mapping.source ?? null"
                @update:model-value="$emit('source', mapping.wanted.key, $event)"
              />
              <SelectField
                v-if="mapping.source !== undefined && unitChoices(mapping).length > 0"
                bare
                :label="importTexts.unitOf({ column: mapping.wanted.label })"
                :choices="unitChoices(mapping)"
                :model-value="mapping.unit?.symbol.en ?? ''"
                @update:model-value="$emit('unit', mapping.wanted.key, $event)"
              />
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, i) in shownRows" :key="i">
          <td class="muted">{{ reading.layout.body[i].number }}</td>
          <td
            v-for="mapping in reading.mappings"
            :key="mapping.wanted.key"
            class="truncated"
            :class="{ words: mapping.wanted.quantity === 'text' }"
          >
            {{ cellText(row, mapping) }}
          </td>
        </tr>
        <tr v-if="reading.rows.length > MOST_SHOWN">
          <td class="muted">…</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.preview {
  flex: 1;
  min-height: 150px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}

th {
  position: sticky;
  top: 0;
  padding: 6px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  font-weight: 600;
  text-align: left;
  vertical-align: top;
}

th .stack {
  gap: 4px;
}

th :deep(select) {
  font-weight: 400;
}

.number {
  width: 56px;
  text-align: right;
}

td {
  padding: 2px 10px;
  text-align: right;
}

.words {
  text-align: left;
}
</style>
