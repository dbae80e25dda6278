import { DEGREE, distance } from '../../basics/geometry.ts';
import { quoted } from '../../basics/i18n/text.ts';
import { driverFaults } from '../../basics/i18n/texts/drivers.ts';
import { loadFaults, motorFaults } from '../../basics/i18n/texts/loads.ts';
import { linkageTexts } from '../../basics/i18n/texts/project.ts';
import { suggestion } from '../../basics/names.ts';
import { significant } from '../../basics/numeric/rounding.ts';
import type { Real } from '../schema/common.ts';
import { DEFAULT_PROGRESSION, DRIVE_DEFAULTS } from '../schema/defaults.ts';
import type { LoadEntry, LoadEntryOf, MagnitudeEntry } from '../schema/loads.ts';
import { captionOf } from '../symbols.ts';
import { isRotary } from './coordinate.ts';
import { travelSpeed, type Joint, type Link, type Linkage } from './linkage.ts';
import type { LoadAttachment, Characteristic, Load, Magnitude, SpringLoad, StrokeLoad, ThreadLoad } from './loads.ts';
import { readEfficiency, readMotorCurve } from './read-motor.ts';
import type { Reader } from './reader.ts';
import { findLink, findPoint } from './references.ts';
import { interpolate, readTable, type LinearTable } from './table.ts';

type PairEntry = LoadEntryOf<'spring' | 'damper' | 'torsion-spring' | 'torsion-damper'>;

type Named = Pick<Load, 'id' | 'label' | 'symbol'>;

/** How the file's times and crank angles become the travel. */
interface Clock {
  cycle: number;
  perSecond: number;
  /** The travel for each degree that the crank turns; absent if there is no single crank at constant speed. */
  perDegree?: number;
}

export function loadClock(inputs: Pick<Linkage, 'driver' | 'drivers' | 'duration' | 'cycle'>): Clock {
  const { cycle, drivers, duration } = inputs;
  // Until there is a driver, any speed will do.
  const perSecond = Math.abs(travelSpeed(inputs) || 1) / DEGREE;
  if (duration === undefined || drivers.length === 0) return { cycle, perSecond, perDegree: 1 };
  const [{ coordinate, motion }] = drivers;
  const speed = drivers.length === 1 && isRotary(coordinate) && motion.type === 'speed' ? Math.abs(motion.speed) : 0;
  return { cycle, perSecond, perDegree: speed > 0 ? significant(perSecond / speed, 10) : undefined };
}

const readPhase = (phase: Real = 0, reader: Reader, { perDegree }: Clock): number => {
  const degrees = reader.number('phase', phase);
  return degrees && degrees * (perDegree ?? reader.refuse(driverFaults.needsCrank({ key: quoted('phase') }), 'phase'));
};

/** Converts a table's rows to travels. Each comes a rounding error early, so that a sample on a step takes the later row. */
const inTravel = ({ at, value }: LinearTable, factor: number): LinearTable => ({
  at: factor === 1 ? at : at.map((x) => x * factor * (1 - 1e-14)),
  value,
});

const times = ({ at, value }: LinearTable, factor: number): LinearTable => ({
  at,
  value: value.map((each) => each * factor),
});

/** Delays the table by `phase`, and wraps the part beyond the end of the cycle around to its start. */
function delayTable(table: LinearTable, phase: number, cycle: number): LinearTable {
  const shift = ((phase % cycle) + cycle) % cycle;
  if (shift === 0) return table;
  const cut = cycle - shift;
  const valueBefore = (x: number): number => table.value[table.at.indexOf(x)] ?? interpolate(table, x);
  const segment = (from: number, to: number, start: number, end: number): number[][] => [
    [start, interpolate(table, from)],
    ...table.at.flatMap((x, i) => (x > from && x < to ? [[Math.min(end, start + x - from), table.value[i]]] : [])),
    [end, valueBefore(to)],
  ];
  const rows = [...segment(cut, cycle, 0, shift), ...segment(0, cut, shift, cycle)];
  return { at: rows.map(([x]) => x), value: rows.map(([, value]) => value) };
}

function readMagnitude(entry: MagnitudeEntry, reader: Reader, key: string, clock: Clock): Magnitude {
  if (typeof entry !== 'object') return reader.number(key, entry);
  const at = reader.at(key);
  if ('time' in entry) return inTravel(readTable(entry.time, entry.value, at, ['time', 'value']), clock.perSecond);
  const perDegree = clock.perDegree ?? at.refuse(driverFaults.needsCrank({ key: quoted('travel') }), 'travel');
  const table = readTable(entry.travel, entry.value, at, ['travel', 'value']);
  const [first, last, cycle] = [table.at[0], table.at[table.at.length - 1], clock.cycle / perDegree];
  if (first !== 0 || last < cycle * (1 - 1e-9)) at.refuse(linkageTexts.tableSpan({ cycle, first, last }), 'travel');
  return inTravel(table, perDegree);
}

/** The factor for the file's values, and the piston's area if they are pressures. */
function readFactor({ scale, bore }: { scale?: Real; bore?: Real }, reader: Reader): { factor: number; area?: number } {
  const factor = reader.number('scale', scale ?? 1);
  if (bore === undefined) return { factor };
  const area = (Math.PI / 4) * reader.positive('bore', bore) ** 2;
  return { factor: factor * area, area };
}

function readByTravel(entry: LoadEntryOf<'force' | 'torque'>, reader: Reader, clock: Clock) {
  const given = readMagnitude(entry.magnitude, reader, 'magnitude', clock);
  const { factor, ...piston } = readFactor(entry, reader);
  const phase = readPhase(entry.phase, reader, clock);
  const magnitude = typeof given === 'number' ? given * factor : delayTable(times(given, factor), phase, clock.cycle);
  return { magnitude, resisting: entry.when === 'resisting', ...piston };
}

function readAnchor(entry: { link: string; point: string }, reader: Reader, links: readonly Link[]): LoadAttachment {
  const link = findLink(links, entry.link, reader, 'link');
  return { link, point: entry.point, at: findPoint(links[link], entry.point, reader) };
}

function readStroke(
  entry: LoadEntryOf<'stroke'>,
  reader: Reader,
  named: Named,
  joints: readonly Joint[],
  clock: Clock,
): StrokeLoad {
  const joint = joints.findIndex((each) => each.id === entry.joint);
  const slider = joints[joint];
  if (slider?.type !== 'slider') {
    const sliders = joints.filter(({ type }) => type === 'slider').map((each) => each.id);
    reader.refuse(loadFaults.noSlider({ name: quoted(entry.joint), hint: suggestion(entry.joint, sliders) }), 'joint');
  }
  const count = entry.strokes.length;
  if (count > 1 && count % 2 === 1) reader.refuse(loadFaults.oddStrokes({ count }), 'strokes');
  const { factor, ...piston } = readFactor(entry, reader);
  const measure = entry.measure ?? 'fraction';
  const strokes = entry.strokes.map(({ position, value }, i) => {
    const at = reader.at('strokes', i);
    const table = readTable(position, value, at, ['position', 'value']);
    const row = table.at.findIndex((x) => measure === 'fraction' && (x < 0 || x > 1));
    if (row >= 0) at.refuse(loadFaults.notAFraction({ value: table.at[row] }), 'position', row);
    return times(table, factor);
  });
  const head = entry.head === 'back' ? -1 : 1;
  const anchor = { link: slider.second, point: slider.point, at: slider.onSecond };
  const phase = readPhase(entry.phase, reader, clock);
  return { type: 'stroke', ...named, ...anchor, joint, head, strokes, measure, phase, ...piston };
}

function readCharacteristic(entry: PairEntry, reader: Reader): Characteristic {
  const elastic = entry.type === 'spring' || entry.type === 'torsion-spring';
  const [key, rate] = elastic ? ['stiffness', entry.stiffness] : ['damping', entry.damping];
  const { curve } = entry;
  if (rate !== undefined && !curve) return reader.notNegative(key, rate);
  if (rate !== undefined || !curve) return reader.refuse(loadFaults.rateOrCurve({ key: quoted(key) }));
  return 'deflection' in curve
    ? readTable(curve.deflection, curve.value, reader.at('curve'), ['deflection', 'value'])
    : readTable(curve.velocity, curve.value, reader.at('curve'), ['velocity', 'value']);
}

function readPair(entry: PairEntry, reader: Reader, named: Named, links: readonly Link[]): Load {
  const [from, link] = entry.links.map((name, i) => findLink(links, name, reader.at('links'), i));
  if (from === link) reader.refuse(loadFaults.sameLink, 'links');
  const common = { ...named, link, characteristic: readCharacteristic(entry, reader) };
  if (entry.type === 'torsion-damper') return { type: entry.type, ...common, from };
  if (entry.type === 'torsion-spring') {
    return { type: entry.type, ...common, from, angle: reader.number('angle', entry.angle ?? 0) };
  }
  const [first, second] = [from, link].map((index, i): LoadAttachment => {
    const point = entry.points[i];
    return { link: index, point, at: findPoint(links[index], point, reader.at('points'), i) };
  });
  if (first.point === second.point) reader.refuse(loadFaults.samePoint, 'points');
  const ends = { ...common, ...second, from: first };
  if (entry.type === 'damper') return { type: entry.type, ...ends };
  return { type: entry.type, ...ends, length: reader.notNegative('length', entry.length) };
}

/** It is a spring whose force rises linearly over its stroke, as makers' catalogues draw it. */
function readGasSpring(entry: LoadEntryOf<'gas-spring'>, reader: Reader, named: Named, links: readonly Link[]): Load {
  const length = reader.positive('length', entry.length);
  const stroke = reader.positive('stroke', entry.stroke);
  if (stroke >= length) reader.refuse(driverFaults.strokeTooLong, 'stroke');
  const force = reader.notNegative('force', entry.force);
  const progression = reader.between('progression', entry.progression ?? DEFAULT_PROGRESSION, 1, 10);
  const curve = { deflection: [-stroke, 0], value: [-force * progression, -force] };
  const spring = readPair(
    { type: 'spring', links: entry.links, points: entry.points, length, curve },
    reader,
    named,
    links,
  );
  return { ...(spring as SpringLoad), gas: { stroke, force, progression } };
}

function readMotorLoad(entry: LoadEntryOf<'motor'>, reader: Reader, named: Named, links: readonly Link[]): Load {
  const [from, link] = entry.links.map((name, i) => findLink(links, name, reader.at('links'), i));
  if (from === link) reader.refuse(motorFaults.sameLink, 'links');
  return {
    type: 'motor',
    ...named,
    link,
    from,
    motor: readMotorCurve(entry.motor, reader.at('motor')),
    ratio: reader.notZero('ratio', entry.ratio ?? 1),
    efficiency: readEfficiency(reader, entry.efficiency ?? DRIVE_DEFAULTS.efficiency),
  };
}

function readThread(
  entry: LoadEntryOf<'thread'>,
  reader: Reader,
  clock: Clock,
): Omit<ThreadLoad, keyof Named | keyof LoadAttachment> {
  const [fell, backRest] = [reader.vector('fell', entry.fell), reader.vector('backRest', entry.backRest)];
  const straight = distance(fell, backRest);
  if (straight === 0) reader.refuse(loadFaults.noThreadingLine, 'backRest');
  return {
    type: 'thread',
    fell,
    backRest,
    preload: reader.notNegative('preload', entry.preload),
    length: reader.positive('length', entry.length ?? straight),
    stiffness: reader.notNegative('stiffness', entry.stiffness),
    fellMovement: readMagnitude(entry.fellMovement ?? 0, reader, 'fellMovement', clock),
  };
}

export function readLoad(
  entry: LoadEntry,
  reader: Reader,
  id: string,
  links: readonly Link[],
  joints: readonly Joint[],
  clock: Clock,
): Load {
  const named = { id, ...captionOf(entry, id) };
  switch (entry.type) {
    case 'force': {
      const anchor = readAnchor(entry, reader, links);
      const direction = reader.number('direction', entry.direction);
      return {
        type: 'force',
        ...named,
        ...anchor,
        direction,
        turnsWithLink: entry.axes === 'link',
        ...readByTravel(entry, reader, clock),
      };
    }
    case 'torque': {
      const link = findLink(links, entry.link, reader, 'link');
      return { type: 'torque', ...named, link, ...readByTravel(entry, reader, clock) };
    }
    case 'stroke':
      return readStroke(entry, reader, named, joints, clock);
    case 'gas-spring':
      return readGasSpring(entry, reader, named, links);
    case 'motor':
      return readMotorLoad(entry, reader, named, links);
    case 'thread':
      return { ...named, ...readAnchor(entry, reader, links), ...readThread(entry, reader, clock) };
    default:
      return readPair(entry, reader, named, links);
  }
}
