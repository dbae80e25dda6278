import { unitVector, dot } from '../../../basics/geometry.ts';
import { capitalised, joined, type Text } from '../../../basics/i18n/text.ts';
import { inputTexts } from '../../../basics/i18n/texts/content.ts';
import { motorTexts } from '../../../basics/i18n/texts/drive.ts';
import { loadFields as fields, loadTexts as texts } from '../../../basics/i18n/texts/loads.ts';
import { own } from '../../../basics/names.ts';
import type { Linkage, Slider } from '../../../project/model/linkage.ts';
import type { ForceLoad, Load, MotorLoad, ThreadLoad } from '../../../project/model/loads.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { describeSeries } from '../../../results/series.ts';
import { existing, greatest, least } from '../../../results/statistics.ts';
import type { Block, Chart, Fact, Facts, Table } from '../blocks.ts';
import { seriesCharts } from '../linkage/charts.ts';
import { fieldsOf, seriesColumns, seriesTables } from '../linkage/columns.ts';
import { factBlocks, summaryFacts } from '../linkage/facts.ts';
import type { Topic } from '../topic.ts';
import { column, plainChart } from './columns.ts';
import { lawChart, lawCurves, loadAxes, loadKind, loadTitle } from './load-curves.ts';

type SpecialLoad = Exclude<Load, { type: 'force' | 'torque' }>;

const isSpecial = (load: Load): load is SpecialLoad => load.type !== 'force' && load.type !== 'torque';

/** The series that tell what a load does, by its type. */
const FIELDS: Record<Load['type'], string[]> = {
  force: ['fx', 'fy'],
  torque: ['couple'],
  stroke: ['thrust'],
  spring: ['elongation', 'tension'],
  'torsion-spring': ['twist', 'couple'],
  damper: ['tension'],
  'torsion-damper': ['couple'],
  motor: ['couple', 'power'],
  thread: ['lift', 'elongation', 'tension'],
};

export const LOAD_SERIES = fieldsOf('load', ['*'], [...new Set(Object.values(FIELDS).flat())]);

const seriesOf = ({ id, type }: Load): string[] => fieldsOf('load', [id], FIELDS[type]);

function hasTable(load: Load): boolean {
  if (load.type === 'stroke') return true;
  if (load.type === 'motor') return load.motor.type === 'induction' || load.motor.curve.at.length > 1;
  return (
    typeof ('magnitude' in load ? load.magnitude : 'fell' in load ? load.fellMovement : load.characteristic) !==
    'number'
  );
}

function curveFacts({ motor }: MotorLoad): Fact[] {
  if (motor.type === 'table') {
    const { value } = motor.curve;
    return value.length > 1 ? [] : [{ label: motorTexts.torque, value: value[0], quantity: 'torque' }];
  }
  return [
    { label: motorTexts.power, value: motor.power, quantity: 'power' },
    { label: motorTexts.speed, value: motor.speed, quantity: 'angularVelocity' },
    { label: motorTexts.synchronousSpeed, value: motor.synchronousSpeed, quantity: 'angularVelocity' },
    { label: fields.breakdownRatio, value: motor.breakdownRatio },
    ...(motor.startingRatio === undefined ? [] : [{ label: fields.startingRatio, value: motor.startingRatio }]),
  ];
}

function givenFacts(load: SpecialLoad, { links, joints }: Linkage): Fact[] {
  const place = (link: number, point?: string) => joined(point ? [links[link].label, point] : [links[link].label]);
  if (load.type === 'stroke')
    return [
      { label: fields.joint, value: joints[load.joint].label },
      { label: fields.phase, value: load.phase, quantity: 'angle' },
    ];
  if (load.type === 'motor') {
    return [
      { label: fields.housing, value: place(load.from) },
      { label: fields.shaft, value: place(load.link) },
      ...curveFacts(load),
      { label: fields.ratio, value: load.ratio },
      { label: fields.efficiency, value: load.efficiency },
    ];
  }
  if (load.type === 'thread') {
    const ends = (['fell', 'backRest'] as const).flatMap((end) =>
      load[end].map((value, axis): Fact => ({
        label: joined([fields[end], 'xy'[axis]], ' '),
        value,
        quantity: 'length',
      })),
    );
    return [
      { label: fields.point, value: place(load.link, load.point) },
      ...ends,
      { label: fields.preload, value: load.preload, quantity: 'force' },
      { label: fields.threadLength, value: load.length, quantity: 'length' },
      { label: fields.stiffness, value: load.stiffness, quantity: 'stiffness' },
    ];
  }
  const facts: Fact[] = [
    { label: fields.from, value: 'point' in load ? place(load.from.link, load.from.point) : place(load.from) },
    { label: fields.to, value: place(load.link, 'point' in load ? load.point : undefined) },
  ];
  if (load.type === 'spring' && load.gas) {
    return [
      ...facts,
      { label: fields.extendedLength, value: load.length, quantity: 'length' },
      { label: fields.gasStroke, value: load.gas.stroke, quantity: 'length' },
      { label: fields.gasForce, value: load.gas.force, quantity: 'force' },
      { label: fields.progression, value: load.gas.progression, quantity: 'number' },
    ];
  }
  if (load.type === 'spring') facts.push({ label: fields.freeLength, value: load.length, quantity: 'length' });
  if (load.type === 'torsion-spring') facts.push({ label: fields.freeAngle, value: load.angle, quantity: 'angle' });
  const { key, quantity } = RATES[load.type];
  if (typeof load.characteristic === 'number') facts.push({ label: fields[key], value: load.characteristic, quantity });
  return facts;
}

/** The key and the unit of the one number that may stand for a spring's or a damper's curve. */
export const RATES = {
  spring: { key: 'stiffness', quantity: 'stiffness' },
  'torsion-spring': { key: 'stiffness', quantity: 'torsionalStiffness' },
  damper: { key: 'damping', quantity: 'damping' },
  'torsion-damper': { key: 'damping', quantity: 'torsionalDamping' },
} as const;

/** What was given for each load other than a plain force or torque. */
export function specialLoadInputs(linkage: Linkage): Block[] {
  return linkage.loads.filter(isSpecial).flatMap((load) => {
    const title = loadTitle(loadKind(load), load);
    const isWritten = hasTable(load) && (load.type !== 'motor' || load.motor.type === 'table');
    const tables = (isWritten ? lawCurves(load, linkage) : []).map(({ x, y, label = y.label }, i): Table => ({
      type: 'table',
      id: `law.${load.id}.${i}`,
      title: loadTitle(label, load),
      columns: [x, y],
    }));
    return [...factBlocks(`load.${load.id}.given`, title, givenFacts(load, linkage)), ...tables];
  });
}

function threadFacts(analysis: Analysis, load: ThreadLoad): Facts[] {
  const fact = (
    field: 'liftRange' | 'maxLift' | 'maxElongation' | 'maxTension' | 'minTension',
    quantity: 'length' | 'force',
  ) => summaryFacts(analysis, `load.${load.id}.${field}`, texts[field], quantity);
  return factBlocks(`load.${load.id}.thread`, loadTitle(texts.types.thread, load), [
    ...fact('liftRange', 'length'),
    ...fact('maxLift', 'length'),
    ...fact('maxElongation', 'length'),
    ...fact('maxTension', 'force'),
    ...fact('minTension', 'force').map((least): Fact =>
      least.value === 0 ? { ...least, note: texts.slack, verdict: 'warning' } : least,
    ),
  ]);
}

/** The lengths between which a gas spring works at the steps, with a warning where they lie beyond its stroke. */
function gasSpringFacts(analysis: Analysis, load: Load): Facts[] {
  if (load.type !== 'spring' || !load.gas) return [];
  const elongations = existing(own(analysis.series, `load.${load.id}.elongation`) ?? []);
  if (elongations.length === 0) return [];
  const fact = (label: Text, elongation: number, excess: number, note: Text): Fact => ({
    label,
    value: load.length + elongation,
    quantity: 'length',
    ...(excess > 1e-9 * load.length && { note, verdict: 'warning' }),
  });
  const [shortest, longest] = [least(elongations), greatest(elongations)];
  return factBlocks(`load.${load.id}.lengths`, loadTitle(loadKind(load), load), [
    fact(texts.minLength, shortest, -shortest - load.gas.stroke, texts.bottomsOut),
    fact(texts.maxLength, longest, longest, texts.topsOut),
  ]);
}

/** A force that is given against travel, redrawn against the place of the piston that it pushes. */
function redrawnByPosition(analysis: Analysis, load: ForceLoad): Chart[] {
  const slider = analysis.linkage?.joints.find(
    (joint): joint is Slider => joint.type === 'slider' && joint.first === 0 && joint.second === load.link,
  );
  const [x, y, fx, fy] = seriesColumns(analysis, [...fieldsOf('point', [load.point], ['x', 'y']), ...seriesOf(load)]);
  if (!slider || !fy) return [];
  const direction = load.direction + (load.turnsWithLink ? slider.angle : 0);
  const along = (a: ArrayLike<number>, b: ArrayLike<number>): Float64Array =>
    Float64Array.from(a, (value, i) => dot([value, b[i]], unitVector(direction)));
  const places = along(x.values, y.values);
  const head = least(existing(places));
  const [across, up] = loadAxes({ type: 'stroke', measure: 'length', pressure: load.area !== undefined });
  const curve = {
    x: column(
      `indicator.${load.id}.at`,
      across.label,
      across.quantity,
      places.map((place) => place - head),
    ),
    y: column(
      `indicator.${load.id}.value`,
      up.label,
      up.quantity,
      along(fx.values, fy.values).map((force) => force / (load.area ?? 1)),
    ),
  };
  return [plainChart(`indicator.${load.id}`, loadTitle(texts.indicator, load), [curve])];
}

/** A load that varies, against its slider's position if it has one, or else as it was given. */
export function indicatorCharts(analysis: Analysis, load: Load): Chart[] {
  if (!analysis.linkage || !hasTable(load)) return [];
  const redrawn = load.type === 'force' ? redrawnByPosition(analysis, load) : [];
  return redrawn.length > 0 ? redrawn : [lawChart(load, analysis.linkage)];
}

/** The value axis says what the series is, since an elongation or a lift is no coordinate. */
function chartsOfOne(analysis: Analysis, name: string): Chart[] {
  const info = describeSeries(name, analysis.linkage);
  if (!info) return [];
  const label = capitalised(info.meaning);
  const charts = seriesCharts(analysis, { id: name, title: info.label, names: [name] });
  return charts.map((chart) => ({ ...chart, y: { ...chart.y, label } }));
}

/** What a load does over the cycle. */
export function loadResults(analysis: Analysis, load: Load): Block[] {
  if (load.type === 'force') {
    const view = { id: `load.${load.id}`, title: loadTitle(texts.components, load), names: seriesOf(load) };
    return [...(hasTable(load) ? redrawnByPosition(analysis, load) : []), ...seriesCharts(analysis, view)];
  }
  const charts = seriesOf(load).flatMap((name) => chartsOfOne(analysis, name));
  return [...(load.type === 'thread' ? threadFacts(analysis, load) : gasSpringFacts(analysis, load)), ...charts];
}

export const loadsTopic: Topic = {
  id: 'loads',
  title: inputTexts.loads,
  series: LOAD_SERIES,
  blocks(analysis) {
    const loads = analysis.linkage?.loads.filter(isSpecial) ?? [];
    return [
      ...loads.flatMap((load) => [...loadResults(analysis, load), ...indicatorCharts(analysis, load)]),
      ...seriesTables(analysis, 'loadSeries', inputTexts.loads, loads.flatMap(seriesOf)),
    ];
  },
};
