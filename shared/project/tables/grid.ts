import Papa from 'papaparse';
import { refuse } from '../../basics/fault.ts';
import { tableTexts } from '../../basics/i18n/texts/tables.ts';
import { LIMITS } from '../../basics/limits.ts';
import { looksNumeric, tidy, type TableCell } from './numbers.ts';

/** The raw cells of a text table or a worksheet. */
export interface CellGrid {
  /** The worksheet's name. */
  name?: string;
  /** Empty rows are kept, so that messages count rows as the user's editor does. */
  rows: TableCell[][];
  /** The separator of a text table. A space stands for any run of spaces. */
  separator?: string;
  /** Whether commas and spaces are equally plausible separators. */
  doubtful?: boolean;
}

/** The number of rows that are examined to detect the separator. */
const SAMPLE = 200;

/** Excel's own way of naming the separator, on the first line. */
const SEPARATOR_LINE = /^"?sep=(.)"?[^\S\n]*(?=\n)/i;

function split(text: string, separator: string, maxRows: number): Papa.ParseResult<string[]> {
  const source = separator === ' ' ? text.replace(/ +/g, ' ').replace(/^ | $/gm, '') : text;
  return Papa.parse<string[]>(source, { delimiter: separator, newline: '\n', preview: maxRows });
}

const isComment = (row: readonly TableCell[]): boolean => /^(#\s|#$|\/\/|```)/.test(tidy(row[0]));

/** Whether a row holds anything to read. */
export const isFilled = (row: readonly TableCell[]): boolean =>
  row.some((cell) => tidy(cell) !== '') && !isComment(row);

/** Counts the first rows that a separator splits into cells with at least one number, and those with only numbers. */
function fit(text: string, separator: string): { parted: number; numeric: number } {
  const rows = split(text, separator, SAMPLE).data.filter(
    (row) => row.length > 1 && row.length <= LIMITS.tableColumns && isFilled(row) && row.some(looksNumeric),
  );
  const isNumber = (cell: string): boolean => cell === '' || (looksNumeric(cell) && !/^,|,$/.test(cell));
  return { parted: rows.length, numeric: rows.filter((row) => row.every(isNumber)).length };
}

/** Tabs and semicolons come first, since a comma or a space may be part of a number. */
function findSeparator(text: string): Pick<CellGrid, 'doubtful'> & { separator: string } {
  const [comma, space] = [fit(text, ','), fit(text, ' ')];
  const enough = Math.max(1, comma.parted / 2);
  const sure = ['\t', ';', '|'].find((separator) => fit(text, separator).parted >= enough);
  if (sure) return { separator: sure };
  if (comma.numeric === space.numeric && comma.numeric > 0) return { separator: ',', doubtful: true };
  const spaced = space.numeric > comma.numeric || (comma.parted === 0 && space.parted > 0);
  return { separator: spaced ? ' ' : ',' };
}

export function checkGridSize(rows: number, columns: number): void {
  if (rows > LIMITS.tableRows) refuse(tableTexts.tooManyRows({ limit: LIMITS.tableRows }));
  if (columns > LIMITS.tableColumns) refuse(tableTexts.tooManyColumns({ limit: LIMITS.tableColumns }));
}

/** Splits CSV, TSV or the clipboard's text into cells. The separator is found from the text unless it is given. */
export function splitText(source: string, given?: string): CellGrid {
  if (source.length > LIMITS.tableLength) refuse(tableTexts.tooLong({ limit: LIMITS.tableLength }));
  const lines = source.replace(/^\uFEFF/, '').replace(/\r+\n?/g, '\n');
  const named = given ?? SEPARATOR_LINE.exec(lines)?.[1];
  // Old DOS programs end a file with Ctrl-Z.
  const text = lines.replace(SEPARATOR_LINE, '').replaceAll('\x1a', '').trimEnd();
  const { separator, doubtful } = named ? { separator: named, doubtful: false } : findSeparator(text.slice(0, 100_000));
  const { data: rows, errors } = split(text, separator, LIMITS.tableRows + 1);
  checkGridSize(
    rows.length,
    rows.reduce((widest, row) => Math.max(widest, row.length), 0),
  );
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed) refuse(tableTexts.openQuote({ row: (unclosed.row ?? 0) + 1 }));
  return { rows, separator, doubtful };
}
