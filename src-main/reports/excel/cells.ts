import type { CellValue, Row, Style } from 'exceljs';
import { shown, type Display } from '../../../shared/basics/units/display.ts';
import type { Column, Table } from '../../../shared/presentation/content/blocks.ts';
import {
  plainCellOf,
  headingOf,
  isNumeric,
  numberText,
  rowCount,
  tableDecimals,
} from '../../../shared/presentation/content/present.ts';
import type { Tone } from '../../../shared/presentation/drawing/shapes.ts';
import { PRINT } from '../../../shared/presentation/drawing/style.ts';
import { existing, peak } from '../../../shared/results/statistics.ts';
import { legal } from '../xml.ts';

export type CellStyle = Partial<Style>;

/** Points. */
export const LINE_HEIGHT = 15;

const LONGEST_TEXT = 32_000;

const colour = (tone: Tone): { argb: string } => ({ argb: `FF${PRINT(tone).slice(1).toUpperCase()}` });

export const fontOf = (tone: Tone = 'ink', size = 11, bold = false): Style['font'] => ({
  name: 'Calibri',
  family: 2,
  size,
  bold,
  color: colour(tone),
});

export const TEXT: CellStyle = { font: fontOf(), alignment: { horizontal: 'left', vertical: 'top' } };

/** For text that follows a number. */
export const INDENTED: CellStyle = { ...TEXT, alignment: { ...TEXT.alignment, indent: 1 } };

const HEADER: CellStyle = {
  font: fontOf('ink', 11, true),
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFE8EEF6' } },
  border: { bottom: { style: 'thin', color: colour('muted') } },
};

export function numberStyle(decimals: number | undefined, tone?: Tone): CellStyle {
  const numFmt = decimals === undefined ? '0.0000E+00' : (0).toFixed(decimals);
  return { font: fontOf(tone), numFmt, alignment: { horizontal: 'right', vertical: 'top' } };
}

/** Excel reads `_x0041_` in a cell as the letter A, unless the underscore is itself written that way. */
export const cellText = (text: string): string =>
  legal(text.slice(0, LONGEST_TEXT)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

/** A string always becomes a text cell, and so is never run as a formula. */
export function put(row: Row, column: number, value: CellValue, style: CellStyle): void {
  if (value === undefined || value === '') return;
  const cell = row.getCell(column + 1);
  cell.value = typeof value === 'string' ? cellText(value) : value;
  cell.style = style;
}

/** How many lines a text takes in a cell so many characters wide. */
export function linesIn(text: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const { length } of text.split(' ')) {
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    lines += Math.floor(Math.max(0, length - 1) / width);
    used += length + 1;
  }
  return lines;
}

/** A, B, …, Z, AA, and so on, from 0. */
export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** The cells of a column whose heading is in `headerRow`, counted from 1. */
export function rangeBelow(sheet: string, index: number, headerRow: number, { values }: Column): string {
  const letters = columnLetters(index);
  return `'${sheet}'!$${letters}$${headerRow + 1}:$${letters}$${headerRow + Math.max(1, values.length)}`;
}

/** A table as cells: the widths that it needs, in characters, and how to fill its rows. */
export class TableCells {
  readonly widths: number[];
  readonly rows: number;
  private readonly headings: string[];
  readonly styles: CellStyle[];

  constructor(
    private readonly table: Table,
    private readonly display: Display,
  ) {
    const decimals = tableDecimals(table, display);
    this.rows = rowCount(table);
    this.headings = table.columns.map((column) => headingOf(column, display));
    this.styles = table.columns.map((column, i) =>
      isNumeric(column) ? numberStyle(decimals[i]) : i === 0 ? TEXT : INDENTED,
    );
    this.widths = table.columns.map((column, i) => {
      const texts = isNumeric(column)
        ? [numberText(-shown(peak(existing(column.values)), column.quantity, display), decimals[i], display)]
        : column.texts.map((_, row) => String(plainCellOf(column, row, display)));
      const longest = [...texts, ...this.headings[i].split(' ')].reduce(
        (most, { length }) => Math.max(most, length),
        0,
      );
      return Math.min(60, Math.max(10, Math.ceil(longest * 1.1) + 3, Math.ceil(this.headings[i].length / 3) + 3));
    });
  }

  /** `widths` are those that the columns were given in the end. */
  fillHeader(row: Row, widths: readonly number[]): void {
    this.headings.forEach((heading, i) => {
      const alignment = { ...this.styles[i].alignment, vertical: 'bottom', wrapText: true } as const;
      put(row, i, heading || ' ', { ...HEADER, alignment });
    });
    const lines = this.headings.reduce(
      (most, heading, i) => Math.max(most, linesIn(heading, (widths[i] - 1) / 1.1)),
      1,
    );
    row.height = LINE_HEIGHT * Math.min(lines, 8) + 3;
  }

  fillRow(row: Row, index: number): void {
    this.table.columns.forEach((column, i) => put(row, i, plainCellOf(column, index, this.display), this.styles[i]));
  }
}
