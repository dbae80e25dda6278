import type { Path } from '../../../shared/basics/fault.ts';
import { loadFields } from '../../../shared/basics/i18n/texts/loads.ts';
import { setAt } from '../../../shared/edit/values.ts';
import type { Axis } from '../../../shared/presentation/content/blocks.ts';
import { lawTables, loadAxes } from '../../../shared/presentation/content/drive/load-curves.ts';
import { RATES } from '../../../shared/presentation/content/drive/loads.ts';
import type { Load } from '../../../shared/project/model/loads.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { LoadEntry } from '../../../shared/project/schema/loads.ts';
import { useDocument } from '../../stores/document.ts';
import { loadEditorTexts as words } from '../../texts/drive-tab.ts';
import { choicesOf, fieldsAt, type ChoiceField, type Form, type NumberField } from '../form.ts';

/** How a load's law is edited: by fields, and by a table if it has one. */
export interface LoadLaw {
  form: Form;
  table?: { path: Path; columns: (Axis & { key: string })[] };
}

/** A law that is either one number or a table, and what to write when the user changes from one to the other. */
interface Forms {
  number: NumberField;
  tableKey: string;
  argument: string;
  tabled: boolean;
  asNumber: () => Real;
  asTable: () => [Real[], Real[]];
}

const tidy = (value: number): number => Number(value.toPrecision(6));

function formsOf(base: Path, entry: Exclude<LoadEntry, { type: 'stroke' }>, [, y]: Axis[], load?: Load): Forms {
  const { number } = fieldsAt(...base);
  if (entry.type === 'force' || entry.type === 'torque' || entry.type === 'thread') {
    const [tableKey, given = 0] =
      entry.type === 'thread' ? ['fellMovement', entry.fellMovement] : ['magnitude', entry.magnitude];
    const greatest = (values: Real[]): Real =>
      values.reduce((most, value) => (Math.abs(+value) <= Math.abs(+most) ? most : value));
    const level = typeof given === 'object' ? greatest(given.value) : given;
    return {
      number: number(tableKey, y.label, y.quantity, entry.type === 'thread' ? 0 : undefined),
      tableKey,
      argument: 'travel',
      tabled: typeof given === 'object',
      asNumber: () => level,
      asTable: () => [
        [0, useDocument().project.linkage?.cycle ?? 360],
        [level, level],
      ],
    };
  }
  const { key, quantity } = RATES[entry.type];
  const [{ at, value }] = load ? lawTables(load, 0) : [{ at: [0, 1], value: [0, 0] }];
  const perUnit = entry.type === 'torsion-spring' ? 180 / Math.PI : 1;
  const slope = (perUnit * (value[value.length - 1] - value[0])) / (at[at.length - 1] - at[0]);
  return {
    number: number(key, loadFields[key], quantity),
    tableKey: 'curve',
    argument: key === 'stiffness' ? 'deflection' : 'velocity',
    tabled: entry.curve !== undefined,
    asNumber: () => (Number.isFinite(slope) ? tidy(Math.abs(slope)) : 0),
    asTable: () => [at.map(tidy), value.map(tidy)],
  };
}

/** `load` is the entry in numbers, if it can be read, and `stroke` the index of the curve to edit. */
export function lawOf(base: Path, entry: LoadEntry, load: Load | undefined, stroke: number): LoadLaw {
  const axes = loadAxes({ ...entry, pressure: 'bore' in entry && entry.bore !== undefined });
  const columnsOf = (argument: string) => [argument, 'value'].map((key, i) => ({ key, ...axes[i] }));
  if (entry.type === 'stroke')
    return { form: [], table: { path: [...base, 'strokes', stroke], columns: columnsOf('position') } };

  const { number, tableKey, argument, tabled, asNumber, asTable } = formsOf(base, entry, axes, load);
  const path = [...base, tableKey];
  const choose = (kind: string): boolean =>
    useDocument().edit((project) => {
      if (kind === 'number') return setAt(setAt(project, path, undefined), number.path, asNumber());
      const [at, value] = asTable();
      return setAt(setAt(project, number.path, undefined), path, { [argument]: at, value });
    });
  const kind: ChoiceField = {
    path: base,
    label: entry.type === 'thread' ? axes[1].label : words.law,
    choices: choicesOf({ number: words.number, table: words.table }),
    value: tabled ? 'table' : 'number',
    choose,
  };
  return tabled ? { form: [kind], table: { path, columns: columnsOf(argument) } } : { form: [kind, number] };
}
