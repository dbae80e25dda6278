import Papa from 'papaparse';
import { say } from '../../shared/basics/i18n/text.ts';
import { shown, withUnit, type Display } from '../../shared/basics/units/display.ts';
import type { Block, Section, Table } from '../../shared/presentation/content/blocks.ts';
import { plainCellOf, headingOf, rowCount } from '../../shared/presentation/content/present.ts';
import type { Results } from '../../shared/results/results.ts';
import { limitText } from './text-size.ts';

type Row = (string | number | undefined)[];

/** Text that a spreadsheet would run as a formula, and so gets an apostrophe in front. A negative number is not. */
const FORMULA = /^(?!-\d+(,\d+)?(e[+-]\d+)?$)\s*[=+\-@\t\r]/;

/** Excel reads a file as UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\uFEFF';

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/** For programs: decimal points, and an empty cell where there is no value. */
export function plainCsv(header: string[], rows: readonly (string | number)[][]): string {
  const cells = rows.map((row): Row => row.map((cell) => (typeof cell === 'number' ? finite(cell) : cell)));
  return `${Papa.unparse([header, ...cells], { newline: '\n', escapeFormulae: FORMULA })}\n`;
}

/** A column for each series under its name, in stored units. Without series, the summary's values. */
export function resultsCsv({ series, summary }: Results): string {
  limitText(series);
  const columns = Object.values(series);
  if (columns.length === 0) return plainCsv(['name', 'value'], Object.entries(summary));
  const rows = Array.from(columns[0], (_, row) => columns.map((values) => values[row]));
  return plainCsv(Object.keys(series), rows);
}

/** Ukrainian spreadsheets expect decimal commas, and so semicolons between cells. */
function spreadsheetCsv(rows: Row[], { language }: Display): string {
  const spelt = (value: number): string | number => {
    const rounded = Number(value.toPrecision(15));
    return language === 'uk' ? String(rounded).replace('.', ',') : rounded;
  };
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? spelt(cell) : cell)));
  return `${BYTE_ORDER_MARK}${Papa.unparse(cells, { delimiter: language === 'uk' ? ';' : ',', escapeFormulae: FORMULA })}\r\n`;
}

const tableRows = (table: Table, display: Display): Row[] => [
  table.columns.map((column) => headingOf(column, display)),
  ...Array.from({ length: rowCount(table) }, (_, row) =>
    table.columns.map((column) => plainCellOf(column, row, display)),
  ),
];

function blockRows(block: Block, display: Display): Row[] {
  if (block.type === 'table') return tableRows(block, display);
  if (block.type !== 'facts') return [];
  return block.facts.map(({ label, value, quantity = 'number' }) => [
    withUnit(label, quantity, display),
    typeof value === 'number' ? finite(shown(value, quantity, display)) : say(value, display.language),
  ]);
}

/** For spreadsheets: headings and numbers in the user's language and units. */
export const tableCsv = (table: Table, display: Display): string => spreadsheetCsv(tableRows(table, display), display);

/** For spreadsheets: the sections' facts and tables, one below another. */
export function sectionsCsv(sections: readonly Section[], display: Display): string {
  const rows = sections
    .flatMap(({ blocks }) => blocks)
    .flatMap((block) => {
      const body = blockRows(block, display);
      return body.length > 0 ? [[block.title[display.language]], ...body, ['']] : [];
    });
  return spreadsheetCsv(rows, display);
}
