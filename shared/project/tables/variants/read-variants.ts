import type { Scope } from '../../../basics/expression/evaluate.ts';
import { attempt, refuse } from '../../../basics/fault.ts';
import { joined, quoted, type Language, type Text } from '../../../basics/i18n/text.ts';
import { variantTableTexts as texts } from '../../../basics/i18n/texts/batch.ts';
import { tableCommandTexts } from '../../../basics/i18n/texts/tables.ts';
import { own } from '../../../basics/names.ts';
import { significant } from '../../../basics/numeric/rounding.ts';
import { SI } from '../../../basics/units/quantities.ts';
import { readTyped } from '../../../basics/units/typed.ts';
import { evaluateParameters } from '../../model/scope.ts';
import { parameterUnits } from '../../parameter-quantities.ts';
import type { Real } from '../../schema/common.ts';
import type { Project } from '../../schema/project.ts';
import type { BatchVariant } from '../../schema/variants.ts';
import type { CellGrid } from '../grid.ts';
import type { WantedColumn } from '../headings.ts';
import { layOut } from '../layout.ts';
import { tidy } from '../numbers.ts';
import { gridMarkRoles, raggedFaults, readCell } from '../read-table.ts';
import { findColumns, NAME_COLUMN, parameterColumns, type FoundColumn } from './columns.ts';
import { columnUnits } from './units.ts';

export interface VariantTable {
  variants: BatchVariant[];
  /** What was assumed or left out. */
  notes: Text[];
}

/** The columns that a table of a project's variants may have. */
export const variantColumns = (project: Project): WantedColumn[] => [NAME_COLUMN, ...parameterColumns(project)];

/** Rounds away the error of converting to SI and back, so that 4500 rpm stays 4500. */
const inOwnUnit = (stored: number, { ownUnit: { size } }: FoundColumn): number =>
  size === 1 ? stored : significant(stored / size, 13);

/** A cell that is not a number may be an expression over the parameters, as after `--set`. */
function expressionIn(cell: string, { key }: FoundColumn, project: Project, scope: Scope): Real | undefined {
  const names = parameterUnits(project);
  const read = attempt(() => readTyped(cell, names.unitOfName(key), SI, scope, names));
  return read.ok && typeof read.value === 'string' && /\p{L}/u.test(cell) ? read.value : undefined;
}

/**
 * Reads a row for each variant. A fault of the whole table is thrown, but a cell that cannot be read fails only its own
 * variant. An empty cell keeps the project's value. `language` is that of the name given to a row without one.
 */
export function readVariantTable(project: Project, grid: CellGrid, language: Language = 'en'): VariantTable {
  const columns = parameterColumns(project);
  if (columns.length === 0) refuse(texts.noParameters);
  if (grid.doubtful) refuse(tableCommandTexts.useSemicolons);
  const layout = layOut(grid, [NAME_COLUMN, ...columns]);
  const { name: nameSource, found, notes } = findColumns(layout, columns);
  const evaluated = attempt(() => evaluateParameters(project));
  const scope = evaluated.ok ? evaluated.value : new Map<string, number>();
  const { units, notes: unitNotes } = columnUnits(layout, found, scope);
  const roles = gridMarkRoles(
    grid,
    layout.body.map(({ cells }) => found.map(({ source }) => cells[source])),
  );

  const variants = layout.body.map((row): BatchVariant => {
    const { number, cells } = row;
    const named = readCell(cells[nameSource], number, { wanted: NAME_COLUMN }, roles);
    const name = String(named.value ?? texts.row({ row: number })[language]);
    const ragged = raggedFaults(grid, { ...layout, body: [row] });
    if (ragged.length > 0) return { name, faults: ragged };
    const faults = named.fault ? [named.fault] : [];
    const values = found.flatMap((column, i): [string, Real][] => {
      const cell = cells[column.source];
      const { value, fault, question } = readCell(cell, number, { wanted: column, unit: units[i] }, roles);
      if (typeof value === 'number') return [[column.key, inOwnUnit(value, column)]];
      const mayBeExpression = fault && units[i].size === column.ownUnit.size;
      const expression = mayBeExpression ? expressionIn(tidy(cell), column, project, scope) : undefined;
      if (expression !== undefined) return [[column.key, expression]];
      if (fault) faults.push(fault);
      if (question) faults.push(joined([question.text, tableCommandTexts.addDigit], ' '));
      return [];
    });
    return { name, parameters: Object.fromEntries(values), ...(faults.length > 0 && { faults }) };
  });
  const gaps = found.flatMap(({ key }) => {
    const rows = layout.body.filter((_, i) => !variants[i].faults && own(variants[i].parameters, key) === undefined);
    return rows.length > 0 ? [texts.emptyCells({ name: quoted(key), count: rows.length, row: rows[0].number })] : [];
  });
  return { variants, notes: [...notes, ...unitNotes, ...gaps] };
}
