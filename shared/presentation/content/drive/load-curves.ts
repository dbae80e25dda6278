import { DEGREE } from '../../../basics/geometry.ts';
import type { Text } from '../../../basics/i18n/text.ts';
import { motorTexts } from '../../../basics/i18n/texts/drive.ts';
import { loadTexts as texts } from '../../../basics/i18n/texts/loads.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import { own } from '../../../basics/names.ts';
import { significant } from '../../../basics/numeric/rounding.ts';
import type { Linkage } from '../../../project/model/linkage.ts';
import type { Characteristic, Load, Magnitude } from '../../../project/model/loads.ts';
import { motorTable } from '../../../project/model/motor-torque.ts';
import type { LinearTable } from '../../../project/model/table.ts';
import type { WantedColumn } from '../../../project/tables/headings.ts';
import type { LoadEntry } from '../../../project/schema/loads.ts';
import type { Series } from '../../../results/results.ts';
import { spanOf } from '../../../results/statistics.ts';
import { travelPerOffset } from '../../../results/timeline.ts';
import type { Axis, Chart, Curve } from '../blocks.ts';
import { column, plainChart } from './columns.ts';
import { strokeName } from './stroke-names.ts';

/** An axis is also a column of an imported table, which may have the heading that version 0.1 gave it. */
type LoadAxis = Axis & Pick<WantedColumn, 'aliases'>;

const TRAVEL: Axis = { label: seriesTexts.driver.travel, quantity: 'angle' };
const TIME: Axis = { label: seriesTexts.driver.time, quantity: 'time' };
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

type LoadType = LoadEntry['type'];
/** How long a linkage is analysed for. */
type Span = Pick<Linkage, 'cycle' | 'duration'>;

/** The type that the file gives the load. The model of a gas spring is a spring. */
export const typeOfLoad = (load: Load): LoadType => (load.type === 'spring' && load.gas ? 'gas-spring' : load.type);

/** What the two columns of a load's table hold. A `timed` one runs against time in place of the driver's travel. */
export function loadAxes(load: {
  type: LoadType;
  pressure?: boolean;
  measure?: string;
  timed?: boolean;
}): [LoadAxis, LoadAxis] {
  const along = load.timed ? TIME : TRAVEL;
  const force = load.pressure ? PRESSURE : FORCE;
  const axes: Record<LoadType, [LoadAxis, LoadAxis]> = {
    force: [along, force],
    torque: [along, TORQUE],
    stroke: [load.measure === 'length' ? DISTANCE : FRACTION, force],
    spring: [{ label: texts.deflection, quantity: 'length' }, FORCE],
    'gas-spring': [{ label: texts.compression, quantity: 'length' }, FORCE],
    'torsion-spring': [TWIST, TORQUE],
    damper: [{ label: texts.velocity, quantity: 'velocity' }, FORCE],
    'torsion-damper': [{ label: texts.velocity, quantity: 'angularVelocity' }, TORQUE],
    motor: [{ label: motorTexts.motorSpeed, quantity: 'angularVelocity' }, TORQUE],
    thread: [along, { label: texts.fellMovement, quantity: 'length' }],
  };
  return axes[load.type];
}

/** Against the crank's travel in degrees, or against time if the linkage has a duration. */
function overSpan(magnitude: Magnitude, span: Span): LinearTable {
  if (typeof magnitude === 'number') return { at: [0, span.duration ?? span.cycle], value: [magnitude, magnitude] };
  if (span.duration === undefined) return magnitude;
  return { ...magnitude, at: magnitude.at.map((travel) => significant(travel / travelPerOffset(span))) };
}

/** A rate as a table, over a stretch that suits the load. */
function asTable(law: Characteristic, reach: number, unit = 1): LinearTable {
  return typeof law === 'number'
    ? { at: [-reach, 0, reach], value: [-law * reach * unit, 0, law * reach * unit] }
    : law;
}

/** A load's law as one table, or one for each stroke. */
export function lawTables(load: Load, span: Span): LinearTable[] {
  switch (load.type) {
    case 'force':
    case 'torque':
      return [overSpan(load.magnitude, span)];
    case 'stroke':
      return load.strokes;
    case 'thread':
      return [overSpan(load.fellMovement, span)];
    case 'motor':
      return [motorTable(load.motor)];
    case 'spring':
      if (load.gas)
        return [{ at: [0, load.gas.stroke], value: [load.gas.force, load.gas.force * load.gas.progression] }];
      return [asTable(load.characteristic, load.length / 2 || 0.1)];
    case 'torsion-spring':
      return [asTable(load.characteristic, 90, DEGREE)];
    default:
      return [asTable(load.characteristic, load.type === 'damper' ? 1 : 10)];
  }
}

/** A stroke-dependent force is a gas force if it is given in pressures or over four strokes. */
export const loadKind = (load: Load): Text =>
  load.type === 'stroke' && (load.area || load.strokes.length === 4) ? texts.indicator : texts.types[typeOfLoad(load)];

export const loadTitle = (title: Text, { label }: Load): Text => texts.titled({ title, load: label });

/** The same law as curves, in pressures where it was given in them. */
export function lawCurves(load: Load, span: Span): Curve[] {
  const area = 'area' in load ? load.area : undefined;
  const [x, y] = loadAxes({
    ...load,
    type: typeOfLoad(load),
    pressure: area !== undefined,
    timed: span.duration !== undefined,
  });
  return lawTables(load, span).map(({ at, value }, i, all) => ({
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

/** A spring of constant rate as a table that covers the deflections at which it works, where those are known. */
function overWorkingRange(load: Load, series: Series): Load {
  if (load.type !== 'spring' && load.type !== 'torsion-spring') return load;
  const [field, unit] = load.type === 'spring' ? ['elongation', 1] : ['twist', DEGREE];
  const [low, high] = spanOf(own(series, `load.${load.id}.${field}`) ?? []);
  const rate = load.characteristic;
  if (typeof rate !== 'number' || !(high > low)) return load;
  const at = [Math.min(0, low), Math.max(0, high)];
  return { ...load, characteristic: { at, value: at.map((deflection) => rate * unit * deflection) } };
}

/** A load's law as it was given, with its scale and phase. */
export function lawChart(load: Load, span: Span, series: Series = {}): Chart {
  const title = load.type === 'thread' ? texts.fellMovement : loadKind(load);
  return plainChart(`law.${load.id}`, loadTitle(title, load), lawCurves(overWorkingRange(load, series), span));
}
