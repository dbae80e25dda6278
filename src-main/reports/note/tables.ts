import { Paragraph, Table as WordTable, TableCell, TableRow } from 'docx';
import { say, type Text } from '../../../shared/basics/i18n/text.ts';
import { formatQuantity, type Display } from '../../../shared/basics/units/display.ts';
import type { Facts, Table } from '../../../shared/presentation/content/blocks.ts';
import {
  factText,
  isLong,
  isNumeric,
  markedHeading,
  plainSymbol,
  rowCount,
  tableText,
} from '../../../shared/presentation/content/present.ts';
import { noteTexts } from '../../texts/note.ts';
import { runs, TEXT_WIDTH, twips } from './prose.ts';

export interface CellColumn {
  heading: string;
  cells: string[];
  numeric: boolean;
}

/** The width of a character in a cell, and of a cell's padding, mm. */
const CHARACTER = 1.85;
const PADDING = 3.5;
/** How much wider a bold heading is, with room for a substitute typeface. */
const BOLD = 1.35;
/** The same room for a number, which must never wrap, and for a word. */
const [DIGITS, LETTERS] = [1.2, 1.1];

/** The maximum factor by which a narrow table is widened. */
const MAX_WIDENING = 1.6;

/** A table over a cycle is thinned to about this many steps. */
const MAX_STEPS = 24;

/** A table no longer than this is kept on one page. */
const MAX_UNBROKEN_ROWS = 26;

/** The row stride, which is 1 unless the table is long and numeric. */
const strideOf = (table: Table): number =>
  isLong(table) && table.columns.every(isNumeric) ? Math.max(1, Math.ceil((rowCount(table) - 1) / MAX_STEPS)) : 1;

/** The title of a thinned table states its step in the first column, or else which rows are kept. */
export function tableTitle(table: Table, display: Display): Text {
  const [stride, { title, columns }] = [strideOf(table), table];
  const [first] = columns;
  if (stride === 1 || !isNumeric(first)) return title;
  const step = first.values[stride] - first.values[0];
  const isEven = Array.from(first.values).every(
    (value, row) =>
      row % stride !== 0 || Math.abs(value - first.values[0] - (row / stride) * step) <= 1e-6 * Math.abs(step),
  );
  return isEven && step !== 0
    ? noteTexts.inSteps({ title, step: formatQuantity(Math.abs(step), first.quantity, display) })
    : noteTexts.thinned({ title, stride });
}

/** A table of two columns with more rows than this is set in `FOLDS` parts side by side. */
const [MAX_UNFOLDED_ROWS, FOLDS] = [8, 3];

function folded(columns: CellColumn[]): CellColumn[] {
  const count = columns[0].cells.length;
  if (columns.length !== 2 || count <= MAX_UNFOLDED_ROWS || !columns.every(({ numeric }) => numeric)) return columns;
  const rows = Math.ceil(count / FOLDS);
  const parts = Array.from({ length: FOLDS }, (_, part) =>
    columns.map((column) => ({
      ...column,
      cells: Array.from({ length: rows }, (_, row) => column.cells[part * rows + row] ?? ''),
    })),
  ).flat();
  return acrossPages(parts).length === 1 ? parts : columns;
}

export function tableColumns(table: Table, display: Display): CellColumn[] {
  const stride = strideOf(table);
  const columns = tableText(table, display).map((cells, i) => {
    const numeric = isNumeric(table.columns[i]);
    const kept = cells.filter((_, row) => row % stride === 0 || row === cells.length - 1);
    return {
      heading: markedHeading(table.columns[i], display).replace(/ °$/, '\u00a0°'),
      cells: numeric ? kept.map((cell) => cell.replaceAll('-', '−')) : kept,
      numeric,
    };
  });
  return folded(columns);
}

export function factColumns({ facts }: Facts, display: Display): CellColumn[] {
  const { language } = display;
  const column = (heading: keyof typeof noteTexts.columns, cells: string[]): CellColumn => ({
    heading: noteTexts.columns[heading][language],
    cells,
    numeric: false,
  });
  return [
    column(
      'quantity',
      facts.map(({ label }) => label[language]),
    ),
    column(
      'symbol',
      facts.map(({ symbol = '' }) => say(symbol, language)),
    ),
    column(
      'value',
      facts.map((fact) => factText(fact, display).replace(/^-/, '−')),
    ),
    column(
      'remark',
      facts.map(({ note }) => note?.[language] ?? ''),
    ),
  ].filter(({ cells }) => cells.some(Boolean));
}

/** A capital letter or a minus sign is about 1.5 times as wide as a digit. */
const lengthOf = (text: string): number => text.length + (text.match(/[\p{Lu}−]/gu)?.length ?? 0) / 2;

const widthFor = (texts: string[]): number =>
  PADDING + CHARACTER * texts.reduce((maximum, text) => Math.max(maximum, Math.min(60, lengthOf(text))), 1);

/** A column's width in mm, both without breaking any word and without wrapping any cell. */
function widthsOf({ heading, cells, numeric }: CellColumn): { least: number; full: number } {
  const texts = [heading, ...cells].map(plainSymbol);
  const bold = PADDING + BOLD * (widthFor(texts[0].split(' ')) - PADDING);
  const word = widthFor(texts.flatMap((text) => text.split(' ')));
  const least = Math.min(TEXT_WIDTH / 3, Math.max(bold, PADDING + (numeric ? DIGITS : LETTERS) * (word - PADDING)));
  return { least, full: Math.max(least, widthFor(texts)) };
}

const total = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0);

/** Columns that do not fit across the page continue in another table, which repeats the first column. */
export function acrossPages([first, ...rest]: CellColumn[]): CellColumn[][] {
  const parts = [[first]];
  for (const column of rest) {
    const part = parts[parts.length - 1];
    if (total([...part, column].map((one) => widthsOf(one).least)) <= TEXT_WIDTH) part.push(column);
    else parts.push([first, column]);
  }
  return parts;
}

/** Each column gets its minimum width, and the rest is distributed in proportion to how much more each could use. */
function distributeWidth(columns: CellColumn[]): number[] {
  const needs = columns.map(widthsOf);
  const [minimum, full] = [total(needs.map((need) => need.least)), total(needs.map((need) => need.full))];
  if (full <= TEXT_WIDTH) return needs.map((need) => need.full * Math.min(MAX_WIDENING, TEXT_WIDTH / full));
  return needs.map((need) => need.least + ((need.full - need.least) * (TEXT_WIDTH - minimum)) / (full - minimum));
}

export function wordTable(columns: CellColumn[]): WordTable {
  const widths = distributeWidth(columns).map(twips);
  const count = columns[0].cells.length;
  const rowOf = (row: number): TableRow => {
    const keepNext = row < 0 || (count <= MAX_UNBROKEN_ROWS && row < count - 1);
    const cells = columns.map(({ heading, cells, numeric }, i) => {
      const text = new Paragraph({
        style: 'Cell',
        keepNext,
        alignment: numeric ? 'right' : 'left',
        children: runs(row < 0 ? heading : cells[row]),
      });
      const shading = row < 0 ? ({ type: 'clear', color: 'auto', fill: 'EEEEEE' } as const) : undefined;
      return new TableCell({
        children: [text],
        width: { size: widths[i], type: 'dxa' },
        shading,
        verticalAlign: 'center',
      });
    });
    return new TableRow({ children: cells, tableHeader: row < 0 || undefined, cantSplit: true });
  };
  return new WordTable({
    rows: Array.from({ length: count + 1 }, (_, row) => rowOf(row - 1)),
    columnWidths: widths,
    width: { size: total(widths), type: 'dxa' },
    layout: 'fixed',
    margins: { left: twips(1.3), right: twips(1.3) },
  });
}
