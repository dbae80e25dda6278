<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue';
import { unitSymbol } from '../../../shared/basics/units/display.ts';
import type { Table } from '../../../shared/presentation/content/blocks.ts';
import { rowCount, plainSymbol } from '../../../shared/presentation/content/present.ts';
import { useCursor } from '../../stores/cursor.ts';
import { useSelection } from '../../stores/selection.ts';
import { t, useSettings } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import IconButton from '../IconButton.vue';
import { useSize } from '../observers.ts';
import SymbolText from '../SymbolText.vue';
import { isOnTimeline } from './chart-cursor.ts';
import { cellWriters, inRange, type CellPosition } from './table-cells.ts';
import { useCellSelection } from './table-selection.ts';

/** A table in a card. An ancestor may set `--table-height`, the most that it takes. */
const { table, linked = undefined } = defineProps<{
  table: Table;
  /** Whether its rows are one cycle, which the cursor runs along. If absent, those of the linkage's series are. */
  linked?: boolean;
}>();
/** The user went to a row. */
const emit = defineEmits<{ pick: [row: number] }>();

/** Pixels. */
const [ROW_HEIGHT, HEADING_HEIGHT] = [24, 44];
const COLUMN_BATCH = 24;

const [settings, cursor, selection] = [useSettings(), useCursor(), useSelection()];
const grid = useTemplateRef<HTMLElement>('grid');
const focusId = useId();

/** Columns are made as the user comes near them, so that a table of thousands opens at once. */
const columnsMade = ref(COLUMN_BATCH);
const count = computed(() => rowCount(table));
const follows = computed(() => (linked ?? isOnTimeline(table.columns[0]?.key ?? '')) && count.value > 1);
const cursorRow = computed(() => (follows.value ? Math.round(cursor.position * (count.value - 1)) : -1));
const made = computed<Table>(() => ({ ...table, columns: table.columns.slice(0, columnsMade.value) }));
const writers = computed(() => cellWriters(made.value, settings.display));
const columns = computed(() =>
  made.value.columns.map((column, i) => {
    const numbers = 'values' in column ? column : undefined;
    const unit = numbers && unitSymbol(numbers.quantity, settings.display);
    return {
      ...column,
      numbers,
      unit,
      symbols: 'texts' in column && column.symbols,
      write: writers.value[i],
    };
  }),
);

const virtual = useVirtualizer(
  computed(() => ({
    count: count.value,
    getScrollElement: () => grid.value,
    estimateSize: () => ROW_HEIGHT,
    scrollPaddingEnd: HEADING_HEIGHT + ROW_HEIGHT / 2,
    overscan: 3,
  })),
);
const rows = computed(() => virtual.value.getVirtualItems().map(({ index }) => index));
const above = computed(() => (rows.value[0] ?? 0) * ROW_HEIGHT);
const below = computed(() => (count.value - rows.value.length) * ROW_HEIGHT - above.value);

const { range, goTo, selectColumn, key, copyAll } = useCellSelection(() => table, grid, focusOn);

function makeColumns(): void {
  const { scrollLeft = 0, clientWidth = 0, scrollWidth = 0 } = grid.value ?? {};
  if (scrollLeft + 1.5 * clientWidth > scrollWidth && columnsMade.value < table.columns.length)
    columnsMade.value += COLUMN_BATCH;
}
watch([useSize(grid), columnsMade], makeColumns, { flush: 'post' });

function focusOn({ row, column }: CellPosition): void {
  columnsMade.value = Math.max(columnsMade.value, column + 1);
  if (follows.value) cursor.moveTo(row / (count.value - 1));
  emit('pick', row);
  virtual.value.scrollToIndex(row);
  void nextTick(() => document.getElementById(focusId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
}

// A running cursor is not chased, so that the table can be read meanwhile.
watch(
  [cursorRow, () => cursor.playing, grid],
  ([row, playing]) => row < 0 || playing || virtual.value.scrollToIndex(row),
);

function point(event: PointerEvent): void {
  const cell = (event.target as Element).closest('td');
  const row = Number(cell?.parentElement?.dataset.row);
  if (!cell || Number.isNaN(row) || event.buttons !== 1) return;
  goTo({ row, column: cell.cellIndex }, event.shiftKey || event.type === 'pointerover');
}

const isFocus = (row: number, column: number): boolean =>
  range.value?.focus.row === row && range.value.focus.column === column;
</script>

<template>
  <section class="table card" :data-block="table.id">
    <header class="card-header">
      <h3>{{ t(table.title) }}</h3>
      <IconButton :icon="Copy" :label="commonTexts.copyTable" @click="copyAll" />
    </header>
    <div
      ref="grid"
      class="grid"
      role="grid"
      tabindex="0"
      aria-multiselectable="true"
      :aria-label="t(table.title)"
      :aria-rowcount="count + 1"
      :aria-activedescendant="range && focusId"
      :aria-colcount="table.columns.length"
      @scroll.passive="makeColumns"
      @keydown="key($event, { row: Math.max(0, cursorRow), column: 0 })"
    >
      <table class="numeric" role="presentation">
        <thead>
          <tr role="row" aria-rowindex="1">
            <th
              v-for="({ label, numbers, unit }, c) in columns"
              :key="c"
              role="columnheader"
              :class="{ number: numbers, marked: c > 0 && selection.marks(numbers?.part) }"
              :title="plainSymbol(t(label))"
              @click="selectColumn(c, $event.shiftKey)"
            >
              <SymbolText :symbol="numbers?.symbol ?? label" />
              <div v-if="unit" class="unit muted small">{{ unit }}</div>
            </th>
          </tr>
        </thead>
        <tbody @pointerdown="point" @pointerover="point">
          <tr aria-hidden="true" :style="{ height: `${above}px` }" />
          <tr
            v-for="row in rows"
            :key="row"
            v-memo="[columns, range, row === cursorRow]"
            role="row"
            :aria-rowindex="row + 2"
            :aria-current="row === cursorRow || undefined"
            :data-row="row"
          >
            <td
              v-for="({ numbers, symbols, write }, c) in columns"
              :id="isFocus(row, c) ? focusId : undefined"
              :key="c"
              role="gridcell"
              :class="{ number: numbers }"
              :aria-selected="range && inRange(range, row, c)"
            >
              <SymbolText v-if="symbols" :symbol="write(row)" />
              <template v-else>{{ write(row) }}</template>
            </td>
          </tr>
          <tr aria-hidden="true" :style="{ height: `${below}px` }" />
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.table {
  max-height: var(--table-height, 420px);
  overflow: hidden;
}

.grid {
  overflow: auto;
  overflow-anchor: none;
  outline: none;
  scroll-padding: 44px 0 0 60px;
  user-select: none;
}

.table:has(.grid:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}

table {
  min-width: 100%;
  border-spacing: 0;
  font-size: 12.5px;
}

th,
td {
  padding: 0 10px;
  border-bottom: 1px solid var(--grid);
  background: var(--surface);
  text-align: left;
}

th {
  position: sticky;
  z-index: 1;
  top: 0;
  padding-block: 4px;
  border-block: 1px solid var(--line);
  background: var(--panel);
  font-weight: 600;
  vertical-align: top;
  cursor: pointer;
}

td {
  height: 24px;
  white-space: pre;
}

.number {
  text-align: right;
}

.number:not(:first-child) {
  min-width: 84px;
}

.unit {
  font-weight: 400;
  white-space: nowrap;
}

tr > :first-child {
  position: sticky;
  left: 0;
  min-width: 52px;
  border-right: 1px solid var(--line);
}

th:first-child {
  z-index: 2;
}

.marked {
  color: var(--accent);
}

[aria-current] td {
  background: color-mix(in srgb, var(--tone-warning) 16%, var(--surface));
}

td[aria-selected='true'] {
  background: color-mix(in srgb, var(--accent) 18%, var(--surface));
}

td[id] {
  box-shadow: inset 0 0 0 1px var(--accent);
}
</style>
