import { computed, ref, shallowRef, watch } from 'vue';
import type { NamedBytes } from '../../shared/api/common.ts';
import { attempt, type Fault, type Outcome } from '../../shared/basics/fault.ts';
import { importTexts } from '../../shared/basics/i18n/texts/tables.ts';
import { splitText, type CellGrid } from '../../shared/project/tables/grid.ts';
import {
  interpretGrid,
  obstaclesOf,
  type TableAnswers,
  type WantedColumn,
} from '../../shared/project/tables/read-table.ts';
import { likelySheet } from '../../shared/project/tables/sheets.ts';
import { api } from '../host/index.ts';
import { useSettings } from '../stores/settings.ts';

export const TABLE_FILES = { label: importTexts.tables, extensions: ['csv', 'tsv', 'txt', 'dat', 'xlsx'] };

/** One import: the text or the worksheets, the user's answers about them, and the rows that follow from both. */
export function useImport(wanted: () => readonly WantedColumn[], pasted = '') {
  const settings = useSettings();
  const text = ref(pasted);
  const sheets = shallowRef<CellGrid[]>([]);
  const sheet = ref(0);
  const fileName = ref<string>();
  const fileFaults = shallowRef<readonly Fault[]>([]);
  const busy = ref(false);
  const separator = ref<string>();
  const answers = shallowRef<TableAnswers>({});

  const interpret = (grid: CellGrid, given: TableAnswers) =>
    attempt(() => interpretGrid(grid, wanted(), settings.units, given));

  const grid = computed<Outcome<CellGrid> | undefined>(() => {
    if (sheets.value.length > 0) return { ok: true, value: sheets.value[sheet.value] };
    return text.value.trim() === '' ? undefined : attempt(() => splitText(text.value, separator.value));
  });
  const doubtful = computed(() => grid.value?.ok === true && grid.value.value.doubtful === true);
  const outcome = computed(() => (grid.value?.ok ? interpret(grid.value.value, answers.value) : grid.value));
  const reading = computed(() => (outcome.value?.ok && !doubtful.value ? outcome.value.value : undefined));
  const faults = computed(() => [
    ...[...fileFaults.value, ...(outcome.value?.ok === false ? outcome.value.faults : [])].map((fault) => fault.text),
    ...(reading.value?.faults ?? []),
  ]);
  const rows = computed(() =>
    reading.value && obstaclesOf(reading.value).length === 0 ? reading.value.rows : undefined,
  );

  // Answers hold for the table that they were given about.
  watch([text, sheets, sheet], () => ([answers.value, separator.value, fileFaults.value] = [{}, undefined, []]), {
    flush: 'sync',
  });

  function answer<Kind extends keyof TableAnswers>(kind: Kind, more: TableAnswers[Kind]): void {
    answers.value = { ...answers.value, [kind]: { ...answers.value[kind], ...more } };
  }

  /** A file that cannot be read leaves the table that was there. */
  async function takeFile(picked: Outcome<NamedBytes | undefined>): Promise<void> {
    if (!picked.ok) fileFaults.value = picked.faults;
    if (!picked.ok || !picked.value) return;
    busy.value = true;
    const read = await api.readTables(picked.value);
    busy.value = false;
    if (!read.ok) return void (fileFaults.value = read.faults);
    fileName.value = picked.value.name;
    [text.value, sheets.value] = typeof read.value === 'string' ? [read.value, []] : ['', read.value];
    sheet.value = likelySheet(sheets.value, wanted(), settings.units);
  }

  function takeText(typed: string): void {
    [text.value, sheets.value, fileName.value] = [typed, [], undefined];
  }

  return {
    text,
    sheets,
    sheet,
    fileName,
    busy,
    separator,
    doubtful,
    reading,
    faults,
    rows,
    answer,
    takeFile,
    takeText,
  };
}
