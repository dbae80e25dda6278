import { inEach, quoted, type Text } from '../../basics/i18n/text.ts';
import { tableTexts } from '../../basics/i18n/texts/tables.ts';
import { own } from '../../basics/names.ts';
import type { Unit, UnitSystem } from '../../basics/units/quantities.ts';
import { findUnits, headerUnit, type NumericColumn } from './column-units.ts';
import { isHeadingOf, unitNamed, type WantedColumn } from './headings.ts';
import type { TableLayout } from './layout.ts';
import { spellingOf } from './numbers.ts';

/** The user's own choices, by the key of the wanted column. */
export interface MappingAnswers {
  /** The table's column, counted from 0; null for none. */
  sources?: Readonly<Record<string, number | null>>;
  /** A unit's symbol. */
  symbols?: Readonly<Record<string, string>>;
}

/** Where a wanted column comes from, and in which unit. */
export interface Mapping {
  wanted: WantedColumn;
  source?: number;
  /** Absent for text, and while there is a question. */
  unit?: Unit;
  /** The question that the user must answer before the column can be read. */
  question?: Text;
}

/** Finds the columns with each required name or, failing that, with a unit that fits only that column. */
function matchHeadings(layout: TableLayout, wanted: readonly WantedColumn[]): number[][] {
  const { headings, used } = layout;
  const byName = wanted.map((column) => used.filter((i) => isHeadingOf(headings[i], column)));
  const free = used.filter((i) => !byName.some((found) => found.includes(i)));
  const byUnit = wanted.map(({ label, quantity, optional }, i) =>
    optional || quantity === 'text' || byName[i].length > 0
      ? []
      : free.filter((source) => headerUnit(layout, { label, quantity, source }).unit),
  );
  const unrivalled = (i: number): boolean => byUnit.flat().filter((source) => source === byUnit[i][0]).length === 1;
  return byName.map((found, i) => (byUnit[i].length === 1 && unrivalled(i) ? byUnit[i] : found));
}

const stepsOf = ({ body }: TableLayout, source: number): number[] =>
  body
    .flatMap(({ cells }) => spellingOf(cells[source])?.value ?? [])
    .flatMap((value, i, values) => (i === 0 ? [] : [value - values[i - 1]]));

/**
 * Classifies an unnamed column in a position where a monotonic one, such as a path's travel, may appear. A constant
 * column is the z of a planar curve. A non-monotonic one after a first column of row numbers may be y.
 */
function classifyColumn(layout: TableLayout, source: number, { label, quantity, minimumSpan }: WantedColumn) {
  if (minimumSpan === undefined || quantity === 'text') return 'wanted';
  const { unit, question } = headerUnit(layout, { label, quantity, source });
  if (unit || question) return unit ? 'wanted' : 'unwanted';
  const steps = stepsOf(layout, source);
  if (steps.length === 0) return spellingOf(layout.body[0].cells[source])?.value === 0 ? 'unwanted' : 'wanted';
  if (steps.every((step) => step === 0)) return 'unwanted';
  const steady = steps.every((step) => step > 0) || steps.every((step) => step < 0);
  const span = Math.abs(steps.reduce((sum, step) => sum + step));
  const even = steps.every((step) => Math.abs(step - steps[0]) <= 1e-3 * Math.abs(step));
  const counted = stepsOf(layout, layout.used[0]).every((step) => step === 1);
  return steady && span >= minimumSpan && (even || !counted) ? 'wanted' : 'unknown';
}

/**
 * Matches columns by heading. Columns without a known heading are matched by order, but only if exactly as many remain
 * as are still required and the known ones are in the expected order.
 */
function findSources(layout: TableLayout, wanted: readonly WantedColumn[]): (number | undefined)[] {
  const { headings, used } = layout;
  const matches = matchHeadings(layout, wanted);
  const sources = matches.map((found) => (found.length === 1 ? found[0] : undefined));
  const free = used.filter((i) => !matches.some((found) => found.includes(i)));
  const unnamed = [...wanted.keys()].filter((i) => matches[i].length === 0);
  const headless = headings.every((heading) => heading === '');
  const required = unnamed.filter((i) => !wanted[i].optional);
  const open = headless && free.length === unnamed.length ? unnamed : required;
  if (free.length !== open.length) return sources;
  const placed = sources.map((source, i) => source ?? (open.includes(i) ? free[open.indexOf(i)] : undefined));
  const verdicts = placed.map((source, i) =>
    source !== undefined && open.includes(i) ? classifyColumn(layout, source, wanted[i]) : 'wanted',
  );
  if (verdicts.includes('unknown')) return sources;
  const byOrder = placed.map((source, i) => (verdicts[i] === 'wanted' ? source : undefined));
  const found = byOrder.filter((source) => source !== undefined);
  return open.length === 1 || found.every((source, i) => i === 0 || source > found[i - 1]) ? byOrder : sources;
}

/** Matches the wanted columns to the table's, and finds their units. `system` has those of a table that names none. */
export function mapColumns(
  layout: TableLayout,
  wanted: readonly WantedColumn[],
  system: UnitSystem,
  answers: MappingAnswers,
): Mapping[] {
  const found = findSources(layout, wanted);
  const sources = wanted.map(({ key }, i) => {
    const chosen = own(answers.sources, key);
    return chosen === undefined ? found[i] : (chosen ?? undefined);
  });
  const numeric = wanted.flatMap(({ key, label, quantity }, i): (NumericColumn & { key: string })[] => {
    const source = sources[i];
    if (source === undefined || quantity === 'text') return [];
    const chosen = unitNamed(quantity, own(answers.symbols, key) ?? '');
    return [{ key, label: quotedLabel(label), quantity, source, chosen }];
  });
  const units = new Map(findUnits(layout, numeric, system).map((finding, i) => [numeric[i].key, finding]));
  return wanted.map((column, i): Mapping => {
    if (sources[i] !== undefined) return { wanted: column, source: sources[i], ...units.get(column.key) };
    const question = column.optional ? undefined : tableTexts.whichColumn({ column: quotedLabel(column.label) });
    return { wanted: column, question };
  });
}

export const quotedLabel = (label: Text): Text => inEach((language) => quoted(label[language])[language]);
