import type { Cell, Worksheet } from 'exceljs';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { Table } from '../../../shared/presentation/content/blocks.ts';
import { plainCellOf, headingOf, rowCount } from '../../../shared/presentation/content/present.ts';
import type { TableCell } from '../../../shared/project/tables/numbers.ts';
import { cellText } from './cells.ts';

/* The cells of a worksheet that is being written, as `readNamedGrids` will later find them in the file. */

/** The reader of exceljs turns each `_x0041_` into its character. */
const asRead = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function valueOf(cell: Cell): TableCell {
  const { value } = cell;
  if (cell.master !== cell) return '';
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return asRead(value);
  return value instanceof Object && 'richText' in value ? value.richText.map(({ text }) => asRead(text)).join('') : '';
}

/** Without the blanks at the end of each row, and the blank rows at the end. */
function trimmed(rows: readonly (readonly TableCell[] | undefined)[]): TableCell[][] {
  const short = Array.from(rows, (row = []) => row.slice(0, row.findLastIndex((cell) => cell !== '') + 1));
  return short.slice(0, short.findLastIndex(({ length }) => length > 0) + 1);
}

/** Of a worksheet that has not yet been committed. */
export function sheetRows(sheet: Worksheet): TableCell[][] {
  const rows: TableCell[][] = [];
  sheet.eachRow((row, number) => {
    rows[number - 1] = Array.from({ length: row.cellCount }, (_, i) => {
      const cell = row.findCell(i + 1);
      return cell ? valueOf(cell) : '';
    });
  });
  return trimmed(rows);
}

/** Of a worksheet that holds one table. */
export function tableRows(table: Table, display: Display): TableCell[][] {
  const written = (value: TableCell = ''): TableCell => (typeof value === 'string' ? asRead(cellText(value)) : value);
  const header = table.columns.map((column) => written(headingOf(column, display) || ' '));
  const body = Array.from({ length: rowCount(table) }, (_, row) =>
    table.columns.map((column) => written(plainCellOf(column, row, display))),
  );
  return trimmed([header, ...body]);
}
