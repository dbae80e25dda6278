import { formatNumber } from '../../../shared/basics/i18n/number.ts';
import { say } from '../../../shared/basics/i18n/text.ts';
import { shown, type Display } from '../../../shared/basics/units/display.ts';
import type { Column, Table, TextColumn } from '../../../shared/presentation/content/blocks.ts';
import {
  cellOf,
  headingOf,
  isNumeric,
  numberText,
  plainSymbol,
  rowCount,
  tableDecimals,
} from '../../../shared/presentation/content/present.ts';

export interface CellPosition {
  row: number;
  column: number;
}

/** The cells between two corners, both included. */
export interface CellRange {
  anchor: CellPosition;
  focus: CellPosition;
}

const between = (value: number, a: number, b: number): boolean => value >= Math.min(a, b) && value <= Math.max(a, b);

export const inRange = ({ anchor, focus }: CellRange, row: number, column: number): boolean =>
  between(row, anchor.row, focus.row) && between(column, anchor.column, focus.column);

/** For each column, what writes its cells: with one number of decimals, so that they line up. */
export function cellWriters(table: Table, display: Display): ((row: number) => string)[] {
  const decimals = tableDecimals(table, display);
  return table.columns.map((column, i) => (row) => {
    const cell = cellOf(column, row, display);
    return isNumeric(column) ? numberText(Number(cell), decimals[i], display) : say(cell ?? '', display.language);
  });
}

/** Words that a spreadsheet would take for a formula are marked as text, and cannot leave their cell. */
const asText = (words: string): string => words.replace(/[\t\r\n]+/g, ' ').replace(/^\s*[=+\-@"]/, "'$&");

function copiedCell(column: Column | TextColumn, row: number, display: Display): string {
  if ('texts' in column) {
    const words = say(column.texts[row] ?? '', display.language);
    return asText(column.symbols ? plainSymbol(words) : words);
  }
  const value = shown(column.values[row], column.quantity, display);
  return Number.isFinite(value) ? formatNumber(value, display.language, 12) : '';
}

/** Tab-separated text for a spreadsheet, at full precision. Whole columns come with their headings. */
export function copiedText(table: Table, range: CellRange, display: Display): string {
  const { anchor, focus } = range;
  const columns = table.columns.filter((_, index) => between(index, anchor.column, focus.column));
  const first = Math.min(anchor.row, focus.row);
  const rows = Array.from({ length: Math.abs(anchor.row - focus.row) + 1 }, (_, i) =>
    columns.map((column) => copiedCell(column, first + i, display)),
  );
  const headings = columns.map((column) => asText(headingOf(column, display)));
  const whole = rows.length === rowCount(table) && rows.length * columns.length > 1;
  return (whole ? [headings, ...rows] : rows).map((cells) => `${cells.join('\t')}\r\n`).join('');
}
