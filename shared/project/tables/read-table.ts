import { InputError, refuse } from '../../basics/fault.ts';
import { quoted, verbatim, type Text } from '../../basics/i18n/text.ts';
import { tableTexts } from '../../basics/i18n/texts/tables.ts';
import { SI, type UnitSystem } from '../../basics/units/quantities.ts';
import { times } from '../../basics/units/typed.ts';
import { splitText, type CellGrid } from './grid.ts';
import { unitNamed, type WantedColumn } from './headings.ts';
import { layOut, type TableLayout, type SourceRow } from './layout.ts';
import { mapColumns, quotedLabel, type Mapping, type MappingAnswers } from './mapping.ts';
import { markRoles, spellingOf, tidy, type TableCell, type DecimalMark, type MarkRole } from './numbers.ts';

export type { WantedColumn };

/** By the wanted columns' keys. Numbers are stored values: SI, with angles in degrees. */
export type TableRow = Record<string, number | string>;

type Roles = Partial<Record<DecimalMark, MarkRole>>;

export interface TableAnswers extends MappingAnswers {
  marks?: Roles;
}

/** A number such as `1,234`, in a table that does not show what its mark means. */
export interface MarkQuestion {
  text: Text;
  mark: DecimalMark;
  /** How each answer would read the number. */
  readings: Record<MarkRole, Text>;
}

export interface TableReading {
  layout: TableLayout;
  mappings: Mapping[];
  /** One for each row of the layout's body, without the cells that could not be read. */
  rows: TableRow[];
  markQuestion?: MarkQuestion;
  /** The first few. */
  faults: Text[];
}

const MAX_FAULTS = 5;

/** What stands for "no value" in an optional column. */
const BLANK = /^([-–—]|n\/?a|null|none)?$/i;

function askMark(row: number, cell: string, mark: DecimalMark, value: number): MarkQuestion {
  const [whole, fraction] = value.toFixed(3).split('.');
  const readings = {
    decimal: tableTexts.wholeAndFraction({ whole, fraction: Number(fraction) }),
    grouping: verbatim(whole + fraction),
  };
  const text = tableTexts.whichMark({ row, cell: quoted(cell), decimal: readings.decimal, whole: readings.grouping });
  return { text, mark, readings };
}

type CellReading = { value?: number | string; fault?: Text; question?: MarkQuestion };

export function readCell(
  cell: TableCell | undefined,
  row: number,
  { wanted, unit }: Mapping,
  roles: Roles,
): CellReading {
  const { quantity, optional, label } = wanted;
  const written = tidy(cell);
  if (optional && BLANK.test(written)) return {};
  if (written === '') return { fault: tableTexts.missing({ row, column: quotedLabel(label) }) };
  if (quantity === 'text') return { value: written };
  const spelling = spellingOf(cell);
  const size = (spelling?.suffix ? unitNamed(quantity, spelling.suffix) : unit)?.size ?? NaN;
  const role = spelling?.doubt && roles[spelling.doubt];
  const value = times(
    role === 'grouping' ? Math.round((spelling?.value ?? NaN) * 1000) : (spelling?.value ?? NaN),
    size,
  );
  if (!spelling || !Number.isFinite(value)) {
    return { fault: tableTexts.notNumber({ row, column: quotedLabel(label), cell: quoted(written.slice(0, 40)) }) };
  }
  return spelling.doubt && !role ? { question: askMark(row, written, spelling.doubt, spelling.value) } : { value };
}

/**
 * If commas or spaces separate the cells, one inside a number shifts the rest of its row. The cell count reveals this.
 */
export function raggedFaults({ separator }: CellGrid, { body, headerWidth }: TableLayout): Text[] {
  if (separator !== ',' && separator !== ' ') return [];
  const filled = ({ cells }: SourceRow): number => cells.findLastIndex((cell) => tidy(cell) !== '') + 1;
  const expected = separator === ',' && headerWidth ? headerWidth : body[0].cells.length;
  const row = body.find((row) => filled(row) > expected || (!headerWidth && row.cells.length < expected));
  return row ? [tableTexts.ragged({ row: row.number, cells: row.cells.length, expected })] : [];
}

function sharedSourceFaults(mappings: readonly Mapping[]): Text[] {
  return mappings.flatMap(({ source, wanted }, i) => {
    const other = mappings.slice(0, i).find((earlier) => source !== undefined && earlier.source === source);
    return other
      ? [tableTexts.sameColumn({ first: quotedLabel(other.wanted.label), second: quotedLabel(wanted.label) })]
      : [];
  });
}

/** What a point and a comma mean in these rows of a grid, where that is known. */
export function gridMarkRoles({ separator }: CellGrid, rows: readonly (readonly TableCell[])[]): Roles {
  const roles = markRoles(rows);
  // A program that separates cells with commas writes decimal points.
  if (separator === ',' && !roles[',']) roles['.'] ??= 'decimal';
  return roles;
}

/** Reads the unambiguous parts of a grid, and reports the rest. */
export function interpretGrid(
  grid: CellGrid,
  wanted: readonly WantedColumn[],
  units: UnitSystem,
  answers: TableAnswers = {},
): TableReading {
  const layout = layOut(grid, wanted);
  const mappings = mapColumns(layout, wanted, units, answers);
  const roles = {
    ...gridMarkRoles(
      grid,
      layout.body.map(({ cells }) => cells),
    ),
    ...answers.marks,
  };

  const faults = [...raggedFaults(grid, layout), ...sharedSourceFaults(mappings)];
  let markQuestion: MarkQuestion | undefined;
  const rows = layout.body.map(({ number, cells }) => {
    const entries = mappings.flatMap((mapping): [string, number | string][] => {
      if (mapping.source === undefined || mapping.question) return [];
      const { value, fault, question } = readCell(cells[mapping.source], number, mapping, roles);
      if (fault && faults.length < MAX_FAULTS) faults.push(fault);
      markQuestion ??= question;
      return value === undefined ? [] : [[mapping.wanted.key, value]];
    });
    return Object.fromEntries(entries);
  });
  return { layout, mappings, rows, markQuestion, faults };
}

/** Everything that must be fixed or answered before the rows can be used. */
export const obstaclesOf = ({ faults, mappings, markQuestion }: TableReading): Text[] =>
  [...faults, ...mappings.map(({ question }) => question), markQuestion?.text].filter((text) => text !== undefined);

/**
 * Reads the required columns of CSV, TSV or pasted text, or of a worksheet. Any ambiguity is thrown as a fault, because
 * there is no user to ask. `units` apply to columns whose headings name none.
 */
export function readTable(
  source: string | CellGrid,
  wanted: readonly WantedColumn[],
  { units = SI, ...answers }: TableAnswers & { units?: UnitSystem } = {},
): TableRow[] {
  const grid = typeof source === 'string' ? splitText(source) : source;
  if (grid.doubtful) refuse(tableTexts.whichSeparator);
  const reading = interpretGrid(grid, wanted, units, answers);
  const obstacles = obstaclesOf(reading);
  if (obstacles.length > 0) throw new InputError(obstacles.map((text) => ({ text, path: [] })));
  return reading.rows;
}
