import { refuse } from '../../../basics/fault.ts';
import { joined, quoted, quotedList, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { variantTableTexts as texts } from '../../../basics/i18n/texts/batch.ts';
import { suggestion } from '../../../basics/names.ts';
import { SI, unitNamed, unitOf, type Quantity, type Unit } from '../../../basics/units/quantities.ts';
import { parameterUnits } from '../../parameter-quantities.ts';
import { described } from '../../parameters.ts';
import type { Project } from '../../schema/project.ts';
import { parameterSymbol } from '../../symbols.ts';
import { wordingText } from '../../wording.ts';
import { isHeadingOf, readHeading, type WantedColumn } from '../headings.ts';
import type { TableLayout } from '../layout.ts';
import { looksNumeric, tidy } from '../numbers.ts';

/** A parameter as a column that a table may have. */
export interface ParameterColumn extends WantedColumn {
  quantity: Quantity;
  /** The unit of the parameter's own number. */
  ownUnit: Unit;
  /** The parameter's unit, if it is not one that can be converted. */
  strangeUnit?: string;
}

/** Such a column has been found in a table. */
export type FoundColumn = ParameterColumn & { source: number };

/** Its key can be no parameter's name. */
export const NAME_COLUMN: WantedColumn = {
  key: '(name)',
  label: texts.name,
  quantity: 'text',
  aliases: ['variant', 'варіант', 'ім’я'],
};

const ROW_COUNTER = /^(№|#|no\.?|nr\.?|number|номер)( ?[зп]\/п)?$/i;
const NO_UNIT: Unit = unitOf('number', SI);

/** A plain number is read as a percentage, so that a table may give 0.08 as 8%. */
export function parameterColumns(project: Project): ParameterColumn[] {
  return Object.entries(project.parameters ?? {}).map(([key, entry]) => {
    const known = parameterUnits(project).unitOfName(key) ?? 'number';
    const aliases = [wordingText(described(entry).label), parameterSymbol(project, key)].flatMap(Object.values<string>);
    const column = { key, label: verbatim(key), aliases, optional: true };
    if (typeof known === 'string') {
      if (known === 'number' || known === 'percent') return { ...column, quantity: 'percent', ownUnit: NO_UNIT };
      return { ...column, quantity: known, ownUnit: unitOf(known, SI) };
    }
    const kept = unitNamed(known.keptIn);
    if (kept) return { ...column, quantity: kept.quantity, ownUnit: kept };
    return { ...column, quantity: 'number', ownUnit: NO_UNIT, strangeUnit: known.keptIn };
  });
}

/** An exact name comes first, because two parameters may differ only in letter case. */
function parametersHeaded(heading: string, columns: readonly ParameterColumn[]): ParameterColumn[] {
  const tests: ((column: ParameterColumn) => boolean)[] = [
    ({ key }) => key === heading,
    ({ key, quantity }) => key === readHeading(heading, quantity).name,
    (column) => isHeadingOf(heading, { ...column, aliases: [] }),
    (column) => isHeadingOf(heading, column),
  ];
  return tests.map((test) => columns.filter(test)).find(({ length }) => length > 0) ?? [];
}

function nameSource({ headings, used }: TableLayout, columns: readonly ParameterColumn[]): number {
  const free = used.filter((i) => !columns.some(({ key }) => key === headings[i]));
  const source =
    used.find((i) => isHeadingOf(headings[i], { ...NAME_COLUMN, aliases: [] })) ??
    free.find((i) => isHeadingOf(headings[i], NAME_COLUMN)) ??
    free.find((i) => ROW_COUNTER.test(headings[i]));
  return (
    source ?? refuse(texts.noNameColumn({ columns: joined(['name', ...columns.slice(0, 3).map(({ key }) => key)]) }))
  );
}

/** Numbers that go to no parameter are refused, since a misspelt heading would give every variant the same value. */
function skipColumn({ headings, body }: TableLayout, source: number, names: readonly string[]): Text[] {
  const heading = headings[source];
  if (ROW_COUNTER.test(heading) || isHeadingOf(heading, NAME_COLUMN)) return [];
  const filled = body.map(({ cells }) => cells[source]).filter((cell) => tidy(cell) !== '');
  if (filled.length > 0 && 2 * filled.filter(looksNumeric).length >= filled.length) {
    if (heading === '') refuse(texts.unheadedColumn({ number: source + 1 }));
    const hint = suggestion(readHeading(heading, 'number').name, names);
    refuse(texts.unknownColumn({ heading: quoted(heading), hint }));
  }
  return heading === '' ? [] : [texts.ignoredColumn({ heading: quoted(heading) })];
}

/** Finds the column of names and the parameters' columns by their headings. */
export function findColumns(
  layout: TableLayout,
  columns: readonly ParameterColumn[],
): { name: number; found: FoundColumn[]; notes: Text[] } {
  const { headings, used } = layout;
  const [name, names] = [nameSource(layout, columns), columns.map(({ key }) => key)];
  const found: FoundColumn[] = [];
  const notes: Text[] = [];
  for (const source of used.filter((i) => i !== name)) {
    const [fitting, heading] = [parametersHeaded(headings[source], columns), quoted(headings[source])];
    if (fitting.length > 1)
      refuse(texts.ambiguousColumn({ heading, names: quotedList(fitting.map(({ key }) => key)) }));
    if (fitting.length === 0) notes.push(...skipColumn(layout, source, names));
    for (const column of fitting) {
      const earlier = found.find(({ key }) => key === column.key);
      if (earlier) {
        refuse(
          texts.twoColumns({ first: quoted(headings[earlier.source]), second: heading, name: quoted(column.key) }),
        );
      }
      found.push({ ...column, source });
    }
  }
  if (found.length === 0) refuse(texts.noParameterColumn({ names: quotedList(names.slice(0, 50)) }));
  return { name, found, notes };
}
