import {
  boxAround,
  cross,
  DEGREE,
  dot,
  scaled,
  subtract,
  type Box,
  type Vector,
} from '../../../../shared/basics/geometry.ts';
import { generationFaults } from '../../../../shared/basics/i18n/texts/generation.ts';
import { studyFaults } from '../../../../shared/basics/i18n/texts/study-faults.ts';
import { LIMITS } from '../../../../shared/basics/limits.ts';
import { rowAt } from '../../../../shared/basics/numeric/rows.ts';
import { distancesAlong } from '../../../../shared/basics/polyline.ts';
import { Reader } from '../../../../shared/project/model/reader.ts';
import {
  defaultKinds,
  MINIMUM_TARGET_POINTS,
  SYNTHESIS_DEFAULTS,
  type MechanismKindId,
  type SynthesisLimits,
  type SynthesisRequest,
} from '../../../../shared/results/synthesis.ts';
import { readSeed } from '../context.ts';

export const TURN = 2 * Math.PI;
/** The range of a target's size, m, and its maximum distance from the origin as a multiple of that size. */
const [MIN_SIZE, MAX_SIZE, MAX_OFFSET] = [1e-6, 1e6, 1e7];

/** The target, moved to the origin and scaled to a size of 1, with its angles in radians. */
export interface UnitTarget {
  points: Vector[];
  travel?: number[];
  angle?: number[];
  closed: boolean;
  /** How far the path may leave the chord from each point to the next. */
  allowances: number[];
}

/** The limits in the unit target's coordinates. */
export interface UnitLimits {
  region?: Box;
  size: number;
  linkRatio: number;
  /** Of the minimum transmission angle. */
  sine: number;
  fullTurn: boolean;
}

/** A checked request. It is plain data, so that it can be sent to a thread. */
export interface SynthesisProblem {
  request: SynthesisRequest;
  target: UnitTarget;
  limits: UnitLimits;
  centre: Vector;
  size: number;
  kinds: MechanismKindId[];
  seed: number;
}

/** The distance along the polyline to each point, and then back to the first if it is closed. */
export const lengthsAlong = ({ points, closed }: UnitTarget): number[] =>
  distancesAlong(closed ? [...points, points[0]] : points);

/** A smooth curve leaves a chord the further, the longer the chord is and the more the polyline turns at its ends. */
function allowancesOf(points: readonly Vector[], closed: boolean): number[] {
  const chords = points
    .slice(0, closed ? undefined : -1)
    .map((from, i) => subtract(points[(i + 1) % points.length], from));
  const lengths = chords.map((chord) => Math.hypot(...chord));
  const mean = lengths.reduce((sum, length) => sum + length) / lengths.length;
  return chords.map((chord, i) => {
    const neighbours = [i - 1, i + 1].map((k) => (closed ? chords.at(k % chords.length) : chords[k]) ?? chord);
    const turn = Math.max(...neighbours.map((other) => Math.atan2(Math.abs(cross(chord, other)), dot(chord, other))));
    return 0.01 + 0.05 * lengths[i] + 0.5 * Math.max(lengths[i], 2 * mean) * Math.tan(Math.min(turn, TURN / 4) / 2);
  });
}

const unitTarget = (target: Omit<UnitTarget, 'allowances'>): UnitTarget => ({
  ...target,
  allowances: target.angle ? [] : allowancesOf(target.points, target.closed),
});

/** At most `count` of a target's points, evenly spread along it, and their indices in it. */
export function thinned(target: UnitTarget, count: number): { target: UnitTarget; indices: number[] } {
  const { points, travel, angle, closed } = target;
  if (points.length <= count) return { target, indices: [...points.keys()] };
  const lengths = lengthsAlong(target);
  const step = lengths[lengths.length - 1] / (closed ? count : count - 1);
  const inner = Array.from({ length: count - 2 }, (_, i) =>
    Math.min(points.length - 1, rowAt(lengths, (i + 1) * step) + 1),
  );
  const indices = [...new Set([0, ...inner, points.length - 1])];
  const pick = <T>(list: readonly T[]): T[] => indices.map((i) => list[i]);
  const picked = { points: pick(points), travel: travel && pick(travel), angle: angle && pick(angle), closed };
  return { target: unitTarget(picked), indices };
}

function readLimits(limits: SynthesisLimits, reader: Reader, toUnit: (at: Vector) => Vector, size: number): UnitLimits {
  const { region, linkRatio = SYNTHESIS_DEFAULTS.linkRatio } = limits;
  const { transmissionAngle = SYNTHESIS_DEFAULTS.transmissionAngle } = limits;
  if (region && !(region.right > region.left && region.top > region.bottom))
    reader.refuse(generationFaults.emptyRegion, 'region');
  return {
    region: region && boxAround([toUnit([region.left, region.bottom]), toUnit([region.right, region.top])]),
    size: limits.size === undefined ? Infinity : reader.positive('size', limits.size) / size,
    linkRatio: reader.between('linkRatio', linkRatio, 1, 1000),
    sine: Math.sin(reader.between('transmissionAngle', transmissionAngle, 1, 89) * DEGREE),
    fullTurn: limits.fullTurn ?? false,
  };
}

/** Checks a request, or throws an `InputError` whose path is the key at fault. */
export function readProblem(request: SynthesisRequest): SynthesisProblem {
  const reader = new Reader(new Map());
  reader.limitCount('x', request.x, LIMITS.targetRows);
  const column = (key: string, list: number[]): number[] =>
    list.length === request.x.length
      ? reader.list(key, list)
      : reader.refuse(studyFaults.unequalLists({ count: list.length, expected: request.x.length }), key);
  const [x, y] = [column('x', request.x), column('y', request.y)];
  const points = x.map((value, i): Vector => [value, y[i]]);
  const box = boxAround(points);
  if (!box || new Set(points.map(String)).size < MINIMUM_TARGET_POINTS)
    return reader.refuse(generationFaults.fewPoints({ count: MINIMUM_TARGET_POINTS }), 'x');
  if (request.travel && request.angle) reader.refuse(generationFaults.timedPoses, 'travel');
  const travel = request.travel && column('travel', request.travel);
  travel?.forEach((value, i) => {
    reader.at('travel').between(i, value, 0, 360);
    if (value <= travel[i - 1]) reader.refuse(generationFaults.travelOrder({ number: i + 1 }), 'travel', i);
  });
  const kinds = [...new Set(request.kinds ?? defaultKinds(request.angle !== undefined))];
  if (kinds.length === 0) reader.refuse(generationFaults.noKinds, 'kinds');

  const centre: Vector = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
  const size = Math.max(box.right - box.left, box.top - box.bottom);
  if (size < MIN_SIZE || size > MAX_SIZE)
    reader.refuse(generationFaults.outOfScale({ size, minimum: MIN_SIZE, maximum: MAX_SIZE }), 'x');
  if (Math.hypot(...centre) > MAX_OFFSET * size) reader.refuse(generationFaults.farFromOrigin, 'x');
  const toUnit = (point: Vector): Vector => scaled(subtract(point, centre), 1 / size);
  const target = unitTarget({
    points: points.map(toUnit),
    travel: travel?.map((degrees) => degrees * DEGREE),
    angle: request.angle && column('angle', request.angle).map((degrees) => degrees * DEGREE),
    closed: !request.open && !request.angle,
  });
  const limits = readLimits(request.limits ?? {}, reader.at('limits'), toUnit, size);
  limits.fullTurn ||= target.closed;
  return { request, target, limits, centre, size, kinds, seed: readSeed(request.seed, reader) };
}
