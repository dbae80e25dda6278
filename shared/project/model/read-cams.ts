import type { Scope } from '../../basics/expression/evaluate.ts';
import { namesIn, parseExpression } from '../../basics/expression/parse.ts';
import { attempt } from '../../basics/fault.ts';
import { DEGREE } from '../../basics/geometry.ts';
import { quoted } from '../../basics/i18n/text.ts';
import { camFaults } from '../../basics/i18n/texts/cam-messages.ts';
import { LIMITS } from '../../basics/limits.ts';
import { suggestion } from '../../basics/names.ts';
import { CAM_LAWS, LAWS, NUMBERED_LAWS, type CamEntry, type SegmentEntry } from '../schema/cams.ts';
import type { Real } from '../schema/common.ts';
import { DEFAULT_BLEND, DEFAULT_LAW, DEFAULT_SPRING_MARGIN } from '../schema/defaults.ts';
import type { Project } from '../schema/project.ts';
import { wordingText } from '../wording.ts';
import { type Cam, type CamLaw, type Closure, type Segment } from './cam.ts';
import { readLiftTable } from './cam/read-lift-table.ts';
import { Reader } from './reader.ts';

/** Sums may miss by this share, so that 33.3333 + 33.3333 + 33.3333 passes for 100. */
const SUM_TOLERANCE = 1e-6;
const SHORTEST_SEGMENT = 0.01;
const BLENDS = [0.001, 0.5] as const;
const PRESSURE_ANGLES = [1, 89] as const;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Undefined for a law that is given by an expression. */
export const lawOf = ({ law = DEFAULT_LAW }: SegmentEntry): CamLaw | undefined =>
  typeof law === 'number' ? LAWS.slice(0, NUMBERED_LAWS)[law - 1] : CAM_LAWS.find((known) => known === law);

function readLaw(entry: SegmentEntry, reader: Reader): CamLaw {
  const [named, { law = DEFAULT_LAW }] = [lawOf(entry), entry];
  if (named) return named;
  if (typeof law === 'string') {
    const names = attempt(() => namesIn(parseExpression(law)));
    if (!names.ok || names.value.some((name) => !reader.scope.has(name))) {
      const hint = suggestion(law, [...CAM_LAWS, ...reader.scope.keys()]);
      reader.refuse(camFaults.unknownLaw({ name: quoted(law), hint }), 'law');
    }
  }
  return LAWS[reader.whole('law', law, 1, NUMBERED_LAWS) - 1];
}

function checkAngles(angles: readonly number[], reader: Reader): void {
  const total = sum(angles);
  if (Math.abs(total - 360) <= 360 * SUM_TOLERANCE) return;
  const [gap, last] = [Math.abs(360 - total), angles[angles.length - 1] + 360 - total];
  if (total < 360) reader.refuse(camFaults.shortTurn({ total, gap, last }), 'segments');
  reader.refuse(last > 0 ? camFaults.longTurn({ total, gap, last }) : camFaults.overTurn({ total, gap }), 'segments');
}

function checkLifts(lifts: readonly number[], rocker: boolean, reader: Reader): void {
  const [rises, returns] = [sum(lifts.filter((lift) => lift > 0)), sum(lifts.filter((lift) => lift < 0).map(Math.abs))];
  if (rises === 0 && returns === 0) reader.refuse(camFaults.noLift, 'segments');
  if (Math.abs(rises - returns) <= SUM_TOLERANCE * rises) return;
  const shown = (value: number) =>
    rocker ? camFaults.degrees({ value }) : camFaults.millimetres({ value: value * 1e3 });
  const advice = (rises > returns ? camFaults.addReturn : camFaults.addRise)({ gap: shown(Math.abs(rises - returns)) });
  reader.refuse(camFaults.openLift({ rises: shown(rises), returns: shown(returns), advice }), 'segments');
}

/** `unit` is the follower's travel, m, for one unit of lift in the file. */
export function readMotion({ segments, table, follower }: CamEntry, reader: Reader, unit: number): Segment[] {
  if (segments && table) reader.refuse(camFaults.twoMotions, 'table');
  if (table) return [readLiftTable(table, reader.at('table'), unit)];
  if (!segments) reader.refuse(camFaults.noMotion);
  reader.limitCount('segments', segments, LIMITS.camSegments);
  const row = (i: number): Reader => reader.at('segments', i);
  const angles = segments.map(({ angle }, i) => row(i).between('angle', angle, SHORTEST_SEGMENT, 360));
  const lifts = segments.map(({ lift }, i) => row(i).number('lift', lift ?? 0));
  const laws = segments.map((entry, i) => readLaw(entry, row(i)));
  if (segments.length === 0) reader.refuse(camFaults.noLift, 'segments');
  checkAngles(angles, reader);
  checkLifts(lifts, follower === 'rocker', reader);

  const before = (values: readonly number[]): number[] => values.map((_, i) => sum(values.slice(0, i)));
  const [starts, heights] = [[...before(angles), 360], before(lifts)];
  const lowest = Math.min(...heights);
  return segments.map((entry, i) => ({
    from: starts[i],
    to: starts[i + 1],
    start: (heights[i] - lowest) * unit,
    lift: lifts[i] * unit,
    law: lifts[i] === 0 ? undefined : laws[i],
    blend: row(i).between('blend', entry.blend ?? DEFAULT_BLEND, ...BLENDS),
  }));
}

function readClosure({ mass, load, spring }: CamEntry, reader: Reader): Closure | undefined {
  if (mass === undefined) {
    if (load !== undefined) reader.refuse(camFaults.needsMass, 'load');
    for (const key of Object.keys(spring ?? {})) reader.refuse(camFaults.needsMass, 'spring', key);
    return undefined;
  }
  const inner = reader.at('spring');
  return {
    mass: reader.positive('mass', mass),
    load: reader.notNegative('load', load ?? 0),
    margin: inner.between('margin', spring?.margin ?? DEFAULT_SPRING_MARGIN, 1, 100),
    preload: spring?.preload === undefined ? undefined : inner.notNegative('preload', spring.preload),
    rate: spring?.rate === undefined ? undefined : inner.notNegative('rate', spring.rate),
  };
}

/** An oscillating follower is a knife edge if its roller's radius is zero. */
function readRollerRadius(entry: Exclude<CamEntry, { follower: 'flat' }>, reader: Reader): number | undefined {
  if (entry.follower === 'knife-edge') return 0;
  if (entry.rollerRadius === undefined) return undefined;
  return reader[entry.follower === 'rocker' ? 'notNegative' : 'positive']('rollerRadius', entry.rollerRadius);
}

function readCam(entry: CamEntry, reader: Reader, id: string, defaultSpeed?: number): Cam {
  const size = (key: string, real?: Real): number | undefined =>
    real === undefined ? undefined : reader.positive(key, real);
  const armLength = entry.follower === 'rocker' ? reader.positive('armLength', entry.armLength) : NaN;
  const base = {
    id,
    label: wordingText(entry.label, id),
    segments: readMotion(entry, reader, entry.follower === 'rocker' ? armLength * DEGREE : 1),
    direction: entry.rotation === 'clockwise' ? (-1 as const) : (1 as const),
    speed: size('speed', entry.speed) ?? defaultSpeed,
    closure: readClosure(entry, reader),
  };
  if (base.closure && base.speed === undefined) reader.refuse(camFaults.needsSpeed, 'mass');

  if (entry.follower === 'flat') {
    const { minCurvatureRadius: least } = entry;
    const minCurvatureRadius = least === undefined ? undefined : reader.notNegative('minCurvatureRadius', least);
    return { ...base, follower: 'flat', baseRadius: size('baseRadius', entry.baseRadius), minCurvatureRadius };
  }

  const { maxPressureAngle: limit } = entry;
  const rolling = {
    ...base,
    primeRadius: size('primeRadius', entry.primeRadius),
    maxPressureAngle: limit === undefined ? undefined : reader.between('maxPressureAngle', limit, ...PRESSURE_ANGLES),
    rollerRadius: readRollerRadius(entry, reader),
  };
  const sized = rolling.primeRadius !== undefined;
  if (!sized && limit === undefined) reader.refuse(camFaults.needsSize);
  if (entry.follower === 'rocker') {
    if (sized && entry.centreDistance === undefined) reader.refuse(camFaults.needsDistance, 'primeRadius');
    return { ...rolling, follower: 'rocker', armLength, centreDistance: size('centreDistance', entry.centreDistance) };
  }
  if (entry.bestOffset && (sized || entry.offset !== undefined)) reader.refuse(camFaults.bestOffsetAlone, 'bestOffset');
  return {
    ...rolling,
    follower: 'roller',
    offset: entry.bestOffset ? undefined : reader.number('offset', entry.offset ?? 0),
  };
}

/** The project's cams as numbers, in the file's order. A cam that names no speed turns at `defaultSpeed`, rad/s. */
export function readCams({ cams }: Project, scope: Scope, defaultSpeed?: number): Cam[] {
  const top = new Reader(scope);
  top.limitCount('cams', cams, LIMITS.cams);
  return top.each('cams', cams, (entry, reader, id) => readCam(entry, reader, id, defaultSpeed));
}
