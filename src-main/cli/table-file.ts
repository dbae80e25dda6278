import { Option } from 'commander';
import { attempt, InputError, refuse } from '../../shared/basics/fault.ts';
import { joined, quoted, type Text } from '../../shared/basics/i18n/text.ts';
import { tableCommandTexts } from '../../shared/basics/i18n/texts/tables.ts';
import { SI, unitOf } from '../../shared/basics/units/quantities.ts';
import { splitText, type CellGrid } from '../../shared/project/tables/grid.ts';
import type { Mapping } from '../../shared/project/tables/mapping.ts';
import { interpretGrid, readTable, type TableRow, type WantedColumn } from '../../shared/project/tables/read-table.ts';
import { likelySheet, sheetNamed } from '../../shared/project/tables/sheets.ts';
import { readBytes } from '../services/files.ts';
import { readTables } from '../services/read-tables.ts';
import type { Cli } from './context.ts';

export const sheetOption = (cli: Cli): Option => new Option('--sheet <NAME>', cli.say(tableCommandTexts.sheet));

function headingOf({ wanted: { key, quantity }, unit }: Pick<Mapping, 'wanted' | 'unit'>): Text | string {
  return quantity === 'text' ? key : joined([key, ' (', (unit ?? unitOf(quantity, SI)).symbol, ')'], '');
}

/** A table's rows. The command line cannot ask, so a question comes with the way to answer it in the file. */
function readGrid(grid: CellGrid, wanted: readonly WantedColumn[], tell: (note: Text) => void): TableRow[] {
  const read = attempt(() => readTable(grid, wanted));
  if (grid.doubtful) refuse(tableCommandTexts.useSemicolons);
  const { layout, mappings, markQuestion, faults } = interpretGrid(grid, wanted, SI);
  if (read.ok) {
    const columns = joined(mappings.filter(({ source }) => source !== undefined).map(headingOf));
    if (layout.headerWidth === undefined && layout.used.length > wanted.filter(({ optional }) => !optional).length) {
      tell(tableCommandTexts.readAs({ columns }));
    }
    return read.value;
  }
  const texts = read.faults.map(({ text }) => text);
  if (mappings.some(({ question }) => question)) {
    texts.push(tableCommandTexts.addHeader({ columns: joined(wanted.map((column) => headingOf({ wanted: column }))) }));
  } else if (markQuestion && faults.length === 0) texts.push(tableCommandTexts.addDigit);
  return refuse(joined(texts, ' '));
}

interface TableFile {
  path: string;
  /** How the user named the file. Faults start with it. */
  option: string;
  /** The value of `--sheet`. */
  sheet?: string;
}

/** Gives `read` the cells of a CSV, TSV or xlsx file. Any automatic choice is reported on standard error. */
export async function withTableFile<T>(
  cli: Cli,
  { path, option, sheet }: TableFile,
  wanted: readonly WantedColumn[],
  read: (grid: CellGrid, tell: (note: Text) => void) => T,
): Promise<T> {
  const content = await readBytes(path);
  const place: (Text | string)[] = [`${option} ${path}`];
  const tell = (note: Text): void => cli.tell(joined([path, note], ': '));
  try {
    const source = await readTables(content);
    if (typeof source === 'string') {
      return sheet === undefined ? read(splitText(source), tell) : refuse(tableCommandTexts.noSheets);
    }
    const grid = source[sheet === undefined ? likelySheet(source, wanted, SI) : sheetNamed(source, sheet)];
    const name = quoted(grid.name ?? '');
    if (source.length > 1) place.push(tableCommandTexts.inSheet({ name }));
    if (source.length > 1 && sheet === undefined) tell(tableCommandTexts.sheetChosen({ name }));
    return read(grid, tell);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(joined([...place, error.faults[0].text], ': '));
  }
}

/** The wanted columns of a table file. */
export const readTableFile = (cli: Cli, file: TableFile, wanted: readonly WantedColumn[]): Promise<TableRow[]> =>
  withTableFile(cli, file, wanted, (grid, tell) => readGrid(grid, wanted, tell));
