import { DEGREE } from '../../../basics/geometry.ts';
import type { Text } from '../../../basics/i18n/text.ts';
import { loadTexts as texts } from '../../../basics/i18n/texts/loads.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import type { Characteristic, Load, Magnitude } from '../../../project/model/loads.ts';
import type { LinearTable } from '../../../project/model/table.ts';
import type { WantedColumn } from '../../../project/tables/headings.ts';
import type { Axis, Chart, Curve } from '../blocks.ts';
import { column, plainChart } from './columns.ts';
import { strokeName } from './stroke-names.ts';

/** An axis is also a column of an imported table, which may have the heading that version 0.1 gave it. */
type LoadAxis = Axis & Pick<WantedColumn, 'aliases'>;

const TRAVEL: Axis = { label: seriesTexts.driver.travel, quantity: 'angle' };
const FORCE: Axis = { label: texts.types.force, quantity: 'force' };
const TORQUE: Axis = { label: texts.types.torque, quantity: 'torque' };
const DISTANCE: LoadAxis = {
  label: texts.position,
  quantity: 'length',
  aliases: ['Distance from the head', 'Відстань від головки'],
};
const FRACTION: LoadAxis = {
  label: texts.fraction,
  quantity: 'number',
  aliases: ['Share of the stroke from the head', 'Частка ходу від головки'],
};
const TWIST: LoadAxis = { label: texts.twist, quantity: 'angle', aliases: ['Twist'] };
const PRESSURE: Axis = { label: texts.pressure, quantity: 'pressure' };

/** What the two columns of a load's table hold. */
export function loadAxes(load: { type: Load['type']; pressure?: boolean; measure?: string }): [LoadAxis, LoadAxis] {
  const force = load.pressure ? PRESSURE : FORCE;
  const axes: Record<Load['type'], [LoadAxis, LoadAxis]> = {
    force: [TRAVEL, force],
    torque: [TRAVEL, TORQUE],
    stroke: [load.measure === 'length' ? DISTANCE : FRACTION, force],
    spring: [{ label: texts.deflection, quantity: 'length' }, FORCE],
    'torsion-spring': [TWIST, TORQUE],
    damper: [{ label: texts.velocity, quantity: 'velocity' }, FORCE],
    'torsion-damper': [{ label: texts.velocity, quantity: 'angularVelocity' }, TORQUE],
    thread: [TRAVEL, { label: texts.fellMovement, quantity: 'length' }],
  };
  return axes[load.type];
}

const overCycle = (magnitude: Magnitude, cycle: number): LinearTable =>
  typeof magnitude === 'number' ? { at: [0, cycle], value: [magnitude, magnitude] } : magnitude;

/** A rate as a table, over a stretch that suits the load. */
function asTable(law: Characteristic, reach: number, unit = 1): LinearTable {
  return typeof law === 'number'
    ? { at: [-reach, 0, reach], value: [-law * reach * unit, 0, law * reach * unit] }
    : law;
}

/** A load's law as one table, or one for each stroke. */
export function lawTables(load: Load, cycle: number): LinearTable[] {
  switch (load.type) {
    case 'force':
    case 'torque':
      return [overCycle(load.magnitude, cycle)];
    case 'stroke':
      return load.strokes;
    case 'thread':
      return [overCycle(load.fellMovement, cycle)];
    case 'spring':
      return [asTable(load.characteristic, load.length / 2 || 0.1)];
    case 'torsion-spring':
      return [asTable(load.characteristic, 90, DEGREE)];
    default:
      return [asTable(load.characteristic, load.type === 'damper' ? 1 : 10)];
  }
}

/** A stroke-dependent force is a gas force if it is given in pressures or over four strokes. */
export const loadKind = (load: Load): Text =>
  load.type === 'stroke' && (load.area || load.strokes.length === 4) ? texts.indicator : texts.types[load.type];

export const loadTitle = (title: Text, { id }: Load): Text => texts.titled({ title, load: id });

/** The same law as curves, in pressures where it was given in them. */
export function lawCurves(load: Load, cycle: number): Curve[] {
  const area = 'area' in load ? load.area : undefined;
  const [x, y] = loadAxes({ ...load, pressure: area !== undefined });
  return lawTables(load, cycle).map(({ at, value }, i, all) => ({
    x: column(`law.${load.id}.${i}.at`, x.label, x.quantity, at),
    y: column(
      `law.${load.id}.${i}.value`,
      y.label,
      y.quantity,
      value.map((force) => force / (area ?? 1)),
    ),
    label: all.length > 1 ? strokeName(all, i) : y.label,
  }));
}

/** A load's law as it was given, with its scale and phase. */
export function lawChart(load: Load, cycle: number): Chart {
  const title = load.type === 'thread' ? texts.fellMovement : loadKind(load);
  return plainChart(`law.${load.id}`, loadTitle(title, load), lawCurves(load, cycle));
}
