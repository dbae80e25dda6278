import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Table } from '../../../shared/presentation/content/blocks.ts';
import { isNumeric } from '../../../shared/presentation/content/present.ts';
import { element } from '../xml.ts';
import { rangeBelow, TableCells } from './cells.ts';
import type { Additions } from './package.ts';
import { addSheet, type Book } from './worksheet.ts';

/** Rows that are written before the zip gets a turn to take them. */
const BATCH = 200;

/** A worksheet of one table from its first cell, with the header and the first column frozen and on every page. */
export async function writeTableSheet(book: Book, name: string, table: Table): Promise<void> {
  const cells = new TableCells(table, book.display);
  const sheet = addSheet(
    book,
    name,
    cells.widths,
    { state: 'frozen', xSplit: 1, ySplit: 1 },
    {
      orientation: 'landscape',
      scale: 70,
      pageOrder: 'overThenDown',
      printTitlesRow: '1:1',
      printTitlesColumn: 'A:A',
    },
  );
  table.columns.forEach((column, i) => isNumeric(column) && book.ranges.add(column, rangeBelow(name, i, 1, column)));
  cells.fillHeader(sheet.getRow(1), cells.widths);
  for (let index = 0; index < cells.rows; index++) {
    const row = sheet.getRow(index + 2);
    cells.fillRow(row, index);
    row.commit();
    if (index % BATCH === 0) await nextTurn();
  }
  sheet.commit();
}

/** The streaming writer of exceljs leaves out a worksheet's print options. Worksheets are counted from 1. */
export function printGridLines({ insertions }: Additions, sheet: number): void {
  const xml = element('printOptions', { gridLines: 1 });
  insertions.set(`xl/worksheets/sheet${sheet}.xml`, { before: 'pageMargins', xml });
}
