import { unitOf } from '../../../shared/basics/units/quantities.ts';
import type { Table } from '../../../shared/presentation/content/blocks.ts';
import { plainCellOf, isNumeric } from '../../../shared/presentation/content/present.ts';
import { cellText, columnLetters, type CellStyle, type TableCells } from './cells.ts';
import { styleIndex, textIndex } from './exceljs-internals.ts';
import type { Part } from './package.ts';
import type { Book } from './worksheet.ts';

/** Characters of XML that are gathered before they are compressed. */
const BLOCK = 1_000_000;

/** Gives the XML of a column's cell from its index in the column and its row's number, or '' for a blank. */
type CellXml = (index: number, row: string) => string;

function cellXmlOf({ writer, display }: Book, column: Table['columns'][number], i: number, style: CellStyle): CellXml {
  const start = `<c r="${columnLetters(i)}`;
  // A column without values adds no style to the workbook.
  let middle: string | undefined;
  if (isNumeric(column)) {
    const { values } = column;
    const { size } = unitOf(column.quantity, display.units);
    return (index, row) => {
      if (!Number.isFinite(values[index])) return '';
      middle ??= `" s="${styleIndex(writer, style)}"><v>`;
      return `${start}${row}${middle}${values[index] / size}</v></c>`;
    };
  }
  return (index, row) => {
    const text = plainCellOf(column, index, display);
    if (text === undefined || text === '') return '';
    middle ??= `" s="${styleIndex(writer, style)}" t="s"><v>`;
    return `${start}${row}${middle}${textIndex(writer, cellText(String(text)))}</v></c>`;
  };
}

/** Writes the rows below a table's header as exceljs would, but without its several objects for each cell. */
export function writeTableRows(book: Book, part: Part, { columns }: Table, { rows, styles }: TableCells): void {
  const cells = columns.map((column, i) => cellXmlOf(book, column, i, styles[i]));
  let gathered = 0;
  for (let index = 0; index < rows; index++) {
    const row = String(index + 2);
    const xmls = cells.map((cellXml) => cellXml(index, row));
    const content = xmls.join('');
    if (content === '') continue;
    const spans = `${xmls.findIndex(Boolean) + 1}:${xmls.findLastIndex(Boolean) + 1}`;
    part.write(`<row r="${row}" spans="${spans}" x14ac:dyDescent="0.25">${content}</row>`);
    gathered += content.length;
    if (gathered < BLOCK) continue;
    part.compress();
    gathered = 0;
  }
  // The rest of the worksheet has words, which would make these rows a string of two bytes for each character.
  part.compress();
}
