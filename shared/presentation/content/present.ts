import { decimalsFor, formatFixed, formatNumber } from '../../basics/i18n/number.ts';
import { say } from '../../basics/i18n/text.ts';
import { formatQuantity, shown, withUnit, type Display } from '../../basics/units/display.ts';
import { existing, peak, usualPeak } from '../../results/statistics.ts';
import { isTimelineAxis } from '../../results/timeline.ts';
import { runsOf } from '../drawing/text.ts';
import type { Column, Fact, Table, TextColumn } from './blocks.ts';

/* What the workbook, the note, CSV and the terminal have in common when they put a block into words. */

/** Longer tables are data to be scrolled through, and not read whole. */
const MOST_READ_ROWS = 60;

/** More decimals than this are written as a power of ten. */
const MOST_DECIMALS = 10;

/** A peak this many times the usual one is a spike. */
const SPIKE = 10;

export const isNumeric = (column: Column | TextColumn): column is Column => 'values' in column;

export const rowCount = ({ columns }: Table): number =>
  columns.reduce((most, column) => Math.max(most, isNumeric(column) ? column.values.length : column.texts.length), 0);

/** Whether a table has a row for each position of a cycle, or is as long as one. */
export const isLong = (table: Table): boolean =>
  table.long ?? (isTimelineAxis(table.columns[0]?.key ?? '') || rowCount(table) > MOST_READ_ROWS);

/** It may hold subscripts. */
export const markedHeading = (column: Column | TextColumn, display: Display): string =>
  isNumeric(column) ? withUnit(column.label, column.quantity, display) : say(column.label, display.language);

export const headingOf = (column: Column | TextColumn, display: Display): string =>
  plainSymbol(markedHeading(column, display));

/** A cell in the user's unit and language; undefined where there is no value. */
export function cellOf(column: Column | TextColumn, row: number, display: Display): number | string | undefined {
  if (isNumeric(column)) {
    return Number.isFinite(column.values[row]) ? shown(column.values[row], column.quantity, display) : undefined;
  }
  const cell = column.texts[row];
  return typeof cell === 'object' ? cell[display.language] : cell;
}

/** The same for a cell that cannot have subscripts. */
export function plainCellOf(column: Column | TextColumn, row: number, display: Display): number | string | undefined {
  const cell = cellOf(column, row, display);
  return typeof cell === 'string' && !isNumeric(column) && column.symbols ? plainSymbol(cell) : cell;
}

/** The decimals that show some values to five digits, or fewer if those are exact. Undefined for a power of ten. */
export function decimalsOf(values: Float64Array, largest = peak(values)): number | undefined {
  const most = decimalsFor(largest);
  if (most > MOST_DECIMALS || largest >= 1e12) return undefined;
  const isExact = (decimals: number): boolean =>
    values.every((value) => Math.abs(value - Math.round(value * 10 ** decimals) / 10 ** decimals) <= 1e-9 * largest);
  return Array.from({ length: most }, (_, decimals) => decimals).find(isExact) ?? most;
}

/** Those that exist, in the unit that they are shown in. */
function shownValues({ values, quantity }: Column, display: Display): Float64Array {
  const size = shown(1, quantity, display);
  const known = existing(values);
  for (let i = 0; i < known.length; i++) known[i] *= size;
  return known;
}

/** For each column. One that holds only rounding errors beside others of its unit is shown as the zero that it is. */
export function tableDecimals({ columns }: Table, display: Display): (number | undefined)[] {
  const known = columns.map((column) => (isNumeric(column) ? shownValues(column, display) : new Float64Array()));
  const peaks = known.map((values) => peak(values) || 0);
  return columns.map((column, i) => {
    if (!isNumeric(column)) return 0;
    const alike = peaks.filter((_, j) => isNumeric(columns[j]) && columns[j].quantity === column.quantity);
    const negligible = peaks[i] <= 1e-10 * peak(alike);
    if (negligible) return 0;
    // A spike beside a dead point must not round the rest of its column away.
    const usual = usualPeak(known[i]);
    return decimalsOf(known[i], peaks[i] > SPIKE * usual ? usual : peaks[i]);
  });
}

/** A number with its column's decimals. */
export const numberText = (value: number, decimals: number | undefined, { language }: Display): string =>
  decimals === undefined ? formatNumber(value, language) : formatFixed(value, language, decimals);

/** The table's cells as they are printed, column by column. */
export function tableText(table: Table, display: Display): string[][] {
  const decimals = tableDecimals(table, display);
  return table.columns.map((column, i) =>
    Array.from({ length: rowCount(table) }, (_, row) => {
      const cell = cellOf(column, row, display);
      return isNumeric(column) ? numberText(Number(cell), decimals[i], display) : say(cell ?? '', display.language);
    }),
  );
}

/** A fact's value with its unit. */
export const factText = ({ value, quantity = 'number' }: Fact, display: Display, significant?: number): string =>
  typeof value === 'number' ? formatQuantity(value, quantity, display, significant) : value[display.language];

/** A symbol's stretches of ordinary letters, subscripts and superscripts. */
export const scriptsOf = (symbol: string): { text: string; script?: 'subscript' | 'superscript' }[] =>
  runsOf({ text: symbol, size: 1 }).map(({ text, rise }) =>
    rise === 0 ? { text } : { text, script: rise < 0 ? 'subscript' : 'superscript' },
  );

/** A symbol where there can be no subscripts: `v_{x B}` is `vx B`, and `φ_{rocker}` is `φ rocker`. */
export const plainSymbol = (symbol: string): string =>
  scriptsOf(symbol)
    .map(({ text, script }) => (script && /^(\p{Lu}|\p{L}{3})/u.test(text) ? ` ${text}` : text))
    .join('');
