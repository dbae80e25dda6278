import { refuse } from '../../basics/fault.ts';
import { tableTexts } from '../../basics/i18n/texts/tables.ts';
import { isFilled, type CellGrid } from './grid.ts';
import { isHeadingOf, unitNamed, type WantedColumn } from './headings.ts';
import { looksNumeric, tidy, type TableCell } from './numbers.ts';

export interface SourceRow {
  /** In the file, counted from 1. */
  number: number;
  cells: readonly TableCell[];
}

/** A table without its title, notes and empty rows. */
export interface TableLayout {
  /** One for each column, empty where there is none. */
  headings: string[];
  /** The cells of a row of units beside the header, without brackets. */
  units: string[];
  /** The cells of the titles and comments above the table, from rows that hold no numbers. */
  notes: string[];
  /** How many cells the header has; undefined if there is no header. */
  headerWidth?: number;
  /** The columns that hold anything. */
  used: number[];
  body: SourceRow[];
}

/** The number of rows that are searched for the header. */
const PREAMBLE = 100;

const numbersIn = ({ cells }: SourceRow): number => cells.filter(looksNumeric).length;
const filledIn = ({ cells }: SourceRow): number => cells.filter((cell) => tidy(cell) !== '').length;
const textOf = ({ cells }: SourceRow): string => cells.map(tidy).join('\n').trimEnd();

const BRACKETS_OR_DASH = /^[([]|[)\]]$|^[-–—]+$/g;

const isWantedUnit = (cell: string, wanted: readonly WantedColumn[]): boolean =>
  wanted.some(({ quantity }) => quantity !== 'text' && unitNamed(quantity, cell));

function holdsUnits(row: SourceRow, wanted: readonly WantedColumn[]): boolean {
  const cells = row.cells.map(tidy);
  const isUnit = (cell: string): boolean => isWantedUnit(cell, wanted);
  return numbersIn(row) === 0 && (cells.some(isUnit) || cells.every((cell) => /^([-–—]*|[([].*[)\]])$/.test(cell)));
}

/** Whether a row is nothing but units, and so is neither a header nor a title. */
const holdsOnlyUnits = (row: SourceRow, wanted: readonly WantedColumn[]): boolean =>
  filledIn(row) > 1 &&
  namesIn(row, wanted) < 2 &&
  row.cells.every((cell) => /^[([]?[-–—]*[)\]]?$/.test(tidy(cell)) || isWantedUnit(tidy(cell), wanted));

/** The row of units below the header, or else above it. In a table that names no columns, it stands for the header. */
function findUnitsRow(above: SourceRow[], header: number, wanted: readonly WantedColumn[]): SourceRow | undefined {
  if (header < 0) return undefined;
  if (header + 1 < above.length && holdsUnits(above[header + 1], wanted)) return above[header + 1];
  return [above[header], above[header - 1]].find((row) => row && holdsOnlyUnits(row, wanted));
}

/** Whether a row is a spreadsheet's final row of totals, which is not data. */
const isTotal = ({ cells }: SourceRow): boolean =>
  /^(totals?|sum|average|mean|разом|[ув]сього|сума|середнє|итого):?$/i.test(cells.map(tidy).find(Boolean) ?? '');

const namesIn = ({ cells }: SourceRow, wanted: readonly WantedColumn[]): number =>
  wanted.filter((column) => cells.some((cell) => isHeadingOf(tidy(cell), column))).length;

/** The row that names the most wanted columns or, if none does, the last row of words as wide as the data. */
function findHeader(above: SourceRow[], width: number, wanted: readonly WantedColumn[]): number {
  const named = above.map((row) => namesIn(row, wanted));
  const wide = above.map((row) => numbersIn(row) === 0 && filledIn(row) >= Math.min(2, width));
  const scores = named.map((count, i) => (wide[i] || count > 1 ? count + 1 : 0));
  const best = Math.max(1, ...scores);
  const last = scores.lastIndexOf(best);
  return last > 0 && scores[last - 1] === best && holdsUnits(above[last], wanted) ? last - 1 : last;
}

/** Finds the header and the data among a grid's rows. */
export function layOut(grid: CellGrid, wanted: readonly WantedColumn[]): TableLayout {
  const rows = grid.rows.flatMap((cells, i) => (isFilled(cells) ? [{ number: i + 1, cells }] : []));
  const counts = rows.slice(0, PREAMBLE).map(numbersIn);
  const needed = wanted.filter(({ quantity, optional }) => quantity !== 'text' && !optional).length;
  const enough = Math.max(1, Math.min(needed, Math.max(...counts)));
  // Notes with numbers of their own may stand above a header, but then the first rows are not yet the data.
  const named = counts.findIndex((count, i) => count === 0 && namesIn(rows[i], wanted) > 1);
  const noted = rows.slice(0, Math.max(0, named)).every((row, i) => counts[i] < filledIn(row));
  const first = counts.findIndex((count, i) => count >= enough && (i > named || !noted));
  if (first < 0) refuse(tableTexts.empty);

  const width = filledIn(rows[first]);
  const at = findHeader(rows.slice(0, first), width, wanted);
  const header = at < 0 ? undefined : rows[at];
  const unitsRow = findUnitsRow(rows.slice(0, first), at, wanted);
  // Without a header, a first row with a typo must be reported, and not dropped as a title.
  const start = header
    ? at + (unitsRow === rows[at + 1] ? 2 : 1)
    : rows.findIndex((row, i) => i === first || (counts[i] > 0 && row.cells.length >= width));
  const repeated = [header, unitsRow].filter((row) => row !== undefined);
  const body = rows
    .slice(start)
    .filter((row) => !repeated.some((one) => row.cells[0] === one.cells[0] && textOf(row) === textOf(one)));
  while (body.length > 1 && isTotal(body[body.length - 1])) body.pop();

  const columns = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header?.cells.length ?? 0);
  const names = header === unitsRow ? undefined : header;
  const headings = Array.from({ length: columns }, (_, i) => tidy(names?.cells[i]));
  const units = headings.map((_, i) => tidy(unitsRow?.cells[i]).replace(BRACKETS_OR_DASH, ''));
  const notes = grid.rows
    .slice(0, Math.min(PREAMBLE, (header ?? rows[start]).number - 1))
    .flatMap((cells) => (cells.some(looksNumeric) ? [] : cells.map((cell) => tidy(cell).slice(-200))));
  const used = [...headings.keys()].filter(
    (i) => headings[i] !== '' || body.some(({ cells }) => tidy(cells[i]) !== ''),
  );
  return { headings, units, notes, headerWidth: header?.cells.length, used, body };
}
