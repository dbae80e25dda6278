import type { Path } from '../../../shared/basics/fault.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { motorTexts } from '../../../shared/basics/i18n/texts/drive.ts';
import { loadFields } from '../../../shared/basics/i18n/texts/loads.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { setAt } from '../../../shared/edit/values.ts';
import type { Axis } from '../../../shared/presentation/content/blocks.ts';
import { lawTables, loadAxes } from '../../../shared/presentation/content/drive/load-curves.ts';
import { RATES } from '../../../shared/presentation/content/drive/loads.ts';
import type { Load } from '../../../shared/project/model/loads.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { MotorCurveEntry } from '../../../shared/project/schema/drive.ts';
import type { LoadEntry } from '../../../shared/project/schema/loads.ts';
import { NEW_MOTOR_CURVES } from '../../edit/new-motor.ts';
import { choicesOf } from '../../form/choices.ts';
import { fieldsAt, type FieldSpec, type FieldSpecs } from '../../form/field.ts';
import { useDocument } from '../../stores/document.ts';
import { loadEditorTexts as words } from '../../texts/drive-tab.ts';
import { MOTOR_CURVE, nameplateFields, torqueRatioFields } from '../motor-form.ts';

/** How a load's law is edited: by fields, and by a table if it has one. */
export interface LoadLaw {
  form: FieldSpecs;
  table?: { path: Path; columns: { key: string; label: Text }[] };
}

/** A law that is either one number or a table, and what to write when the user changes from one to the other. */
interface Forms {
  number: FieldSpec;
  tableKey: string;
  argument: string;
  tabled: boolean;
  asNumber: () => Real;
  asTable: () => [Real[], Real[]];
}

const tidy = (value: number): number => significant(value, 6);

/** Whether a load's table runs against time: as the file gives it, or else as suits the linkage. */
function isAgainstTime(entry: LoadEntry): boolean {
  const given = entry.type === 'thread' ? entry.fellMovement : 'magnitude' in entry ? entry.magnitude : undefined;
  return typeof given === 'object' ? 'time' in given : useDocument().project.linkage?.duration !== undefined;
}

function formsOf(
  base: Path,
  entry: Exclude<LoadEntry, { type: 'stroke' | 'gas-spring' | 'motor' }>,
  [, y]: Axis[],
  load?: Load,
): Forms {
  const field = fieldsAt(...base);
  if (entry.type === 'force' || entry.type === 'torque' || entry.type === 'thread') {
    const [tableKey, given = 0] =
      entry.type === 'thread' ? ['fellMovement', entry.fellMovement] : ['magnitude', entry.magnitude];
    const greatest = (values: Real[]): Real =>
      values.reduce((most, value) => (Math.abs(+value) <= Math.abs(+most) ? most : value));
    const level = typeof given === 'object' ? greatest(given.value) : given;
    const { cycle = 360, duration } = useDocument().project.linkage ?? {};
    return {
      number: field(tableKey, y.label, { fixed: true }),
      tableKey,
      argument: isAgainstTime(entry) ? 'time' : 'travel',
      tabled: typeof given === 'object',
      asNumber: () => level,
      asTable: () => [
        [0, duration ?? cycle],
        [level, level],
      ],
    };
  }
  const { key } = RATES[entry.type];
  const [{ at, value }] = load ? lawTables(load, { cycle: 0 }) : [{ at: [0, 1], value: [0, 0] }];
  const perUnit = entry.type === 'torsion-spring' ? 180 / Math.PI : 1;
  const slope = (perUnit * (value[value.length - 1] - value[0])) / (at[at.length - 1] - at[0]);
  return {
    number: field(key, loadFields[key], { required: true }),
    tableKey: 'curve',
    argument: key === 'stiffness' ? 'deflection' : 'velocity',
    tabled: entry.curve !== undefined,
    asNumber: () => (Number.isFinite(slope) ? tidy(Math.abs(slope)) : 0),
    asTable: () => [at.map(tidy), value.map(tidy)],
  };
}

function motorLaw(path: Path, { type }: MotorCurveEntry): LoadLaw {
  const field = fieldsAt(...path);
  const write = (chosen: MotorCurveEntry['type']): boolean => useDocument().set(path, NEW_MOTOR_CURVES[chosen]);
  const kind = field('type', loadFields.curve, { labels: motorTexts.kinds, write });
  if (type === 'table') return { form: [kind], table: { path, columns: [...MOTOR_CURVE] } };
  if (type === 'constant') return { form: [kind, field('torque', motorTexts.torque)] };
  return { form: [kind, ...nameplateFields(path), ...torqueRatioFields(path)] };
}

/** `load` is the entry in numbers, if it can be read, and `stroke` the index of the curve to edit. */
export function lawOf(base: Path, entry: LoadEntry, load: Load | undefined, stroke: number): LoadLaw {
  if (entry.type === 'gas-spring') return { form: [] };
  if (entry.type === 'motor') return motorLaw([...base, 'motor'], entry.motor);
  const pressure = 'bore' in entry && entry.bore !== undefined;
  const axes = loadAxes({ ...entry, pressure, timed: isAgainstTime(entry) });
  const columnsOf = (argument: string) => [argument, 'value'].map((key, i) => ({ key, label: axes[i].label }));
  if (entry.type === 'stroke')
    return { form: [], table: { path: [...base, 'strokes', stroke], columns: columnsOf('position') } };

  const { number, tableKey, argument, tabled, asNumber, asTable } = formsOf(base, entry, axes, load);
  const path = [...base, tableKey];
  const write = (kind: string): boolean =>
    useDocument().edit((project) => {
      if (kind === 'number') return setAt(setAt(project, path, undefined), number.path, asNumber());
      const [at, value] = asTable();
      return setAt(setAt(project, number.path, undefined), path, { [argument]: at, value });
    });
  const kind: FieldSpec = {
    path: base,
    label: entry.type === 'thread' ? axes[1].label : words.law,
    choices: choicesOf({ number: words.number, table: words.table }),
    value: tabled ? 'table' : 'number',
    write,
  };
  return tabled ? { form: [kind], table: { path, columns: columnsOf(argument) } } : { form: [kind, number] };
}
