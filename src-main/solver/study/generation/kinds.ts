import { angleOf, cross, subtract, unitVector, type Vector } from '../../../../shared/basics/geometry.ts';
import type { Text } from '../../../../shared/basics/i18n/text.ts';
import { generatedTexts } from '../../../../shared/basics/i18n/texts/generation.ts';
import { madeTexts } from '../../../../shared/basics/i18n/texts/synthesis.ts';
import type { JointEntry } from '../../../../shared/project/schema/joints.ts';
import type { MechanismKindId } from '../../../../shared/results/synthesis.ts';
import { TURN } from './problem.ts';

/** Adds a parameter to the project that is being written, and returns its name. */
export type Declare = (name: string, quantity: 'length' | 'angle', value: number, label: Text) => string;

/**
 * A kind of mechanism in its own axes, in which the crank OA has length 1 and turns about the origin. Its `shape` holds
 * the other dimensions, so position, rotation and scale play no part.
 */
export interface MechanismKind {
  /** A letter for each point that `place` writes. One that is on no link only marks a direction. */
  points: string;
  /** The ground pivots. */
  frame: string;
  /** Each moving link's points. Links that share a point are pinned there. */
  links: Record<string, { label: Text; points: string }>;
  /** The link that carries the traced point, and the two points that give its origin and its x axis. */
  carrier: { link: string; axis: string };
  /** How many of a shape's values are continuous. The rest choose a variant. */
  dimensions: number;
  /** The number of independent parts of its search. */
  parts: number;
  /** The factor on its errors when designs are ranked, so that a simpler mechanism wins a close contest. */
  complexity: number;
  /** A random shape. With `turning`, its crank is likely to turn fully. */
  sample(random: () => number, turning: boolean): number[];
  /**
   * Writes x and y of each point after O and A, which are already in `at`. Returns the squared sine of the minimum
   * transmission angle, which is negative if the links cannot be assembled.
   */
  place(shape: readonly number[], angle: number, at: Float64Array): number;
  /** The joints other than pins, from the points' global positions at the start. */
  joints?(at: Record<string, Vector>, declare: Declare, shape: readonly number[]): Record<string, JointEntry>;
}

const logUniform = (random: () => number, from: number, to: number): number => from * (to / from) ** random();
const signed = (random: () => number): number => 2 * random() - 1;

/** The lengths of a dyad whose outer pins are between two distances apart, or over a part of that range. */
function dyadLengths(random: () => number, near: number, far: number, turning: boolean): [number, number] {
  const spare = turning ? 0 : far - near;
  const sum = (far - 0.7 * spare * random()) * (1.01 + 1.2 * random() ** 2);
  const difference = Math.min(0.9 * sum, near + 0.7 * spare * random()) * signed(random);
  return [(sum + difference) / 2, (sum - difference) / 2];
}

/** Places the inner pin of a dyad, given the offsets of its three points in `at`. Returns sin²μ. */
function closeDyad(at: Float64Array, from: number, to: number, inner: number, a: number, b: number, side = 1): number {
  const dx = at[to] - at[from];
  const dy = at[to + 1] - at[from + 1];
  const squared = dx * dx + dy * dy;
  const along = (a * a - b * b + squared) / (2 * squared);
  const height2 = (a * a) / squared - along * along;
  const height = side * Math.sqrt(Math.max(0, height2));
  at[inner] = at[from] + along * dx - height * dy;
  at[inner + 1] = at[from + 1] + along * dy + height * dx;
  return (height2 * squared * squared) / (a * a * b * b);
}

const crank = { label: madeTexts.crank, points: 'OA' };
const coupler = { label: madeTexts.coupler, points: 'AB' };
const rocker = { label: madeTexts.rocker, points: 'CB' };

/** The shape is [OC, AB, CB]. */
const fourBar: MechanismKind = {
  points: 'OABC',
  frame: 'OC',
  links: { crank, coupler, rocker },
  carrier: { link: 'coupler', axis: 'AB' },
  dimensions: 3,
  parts: 12,
  complexity: 1,
  sample(random, turning) {
    const frame = random() < 0.2 ? logUniform(random, 0.15, 0.95) : logUniform(random, 1.05, 8);
    return [frame, ...dyadLengths(random, Math.abs(frame - 1), frame + 1, turning)];
  },
  place(shape, _, at) {
    at[6] = shape[0];
    at[7] = 0;
    return closeDyad(at, 2, 6, 4, shape[1], shape[2]);
  },
};

/** The shape is [AB, the guide's offset]. The guide runs along the direction from O to X. */
const sliderCrank: MechanismKind = {
  points: 'OABX',
  frame: 'O',
  links: { crank, rod: { label: madeTexts.rod, points: 'AB' }, slider: { label: madeTexts.slider, points: 'B' } },
  carrier: { link: 'rod', axis: 'AB' },
  dimensions: 2,
  parts: 3,
  complexity: 1.1,
  sample(random, turning) {
    const rod = logUniform(random, turning ? 1.05 : 0.4, 8);
    return [rod, (turning ? rod - 1 : rod + 0.5) * signed(random)];
  },
  place(shape, _, at) {
    const run2 = shape[0] ** 2 - (shape[1] - at[3]) ** 2;
    at[4] = at[2] + Math.sqrt(Math.max(0, run2));
    at[5] = shape[1];
    at[6] = 1;
    at[7] = 0;
    return run2 / shape[0] ** 2;
  },
  joints({ O, B, X }, declare) {
    const direction = angleOf(subtract(X, O));
    const angle = declare('guide', 'angle', direction, generatedTexts.guideAngle);
    const offset = declare('offset', 'length', cross(unitVector(direction), subtract(B, O)), madeTexts.offset);
    const through: [string, string] = [`xO - ${offset}*sin(${angle})`, `yO + ${offset}*cos(${angle})`];
    return { guide: { type: 'slider', links: ['frame', 'slider'], point: 'B', through, angle } };
  },
};

/** The shape is [OC, the guide's offset from A]. The rod slides along AX through a block that swings about C. */
const invertedSliderCrank: MechanismKind = {
  points: 'OAXC',
  frame: 'OC',
  links: { crank, rod: { label: madeTexts.lever, points: 'A' }, block: { label: madeTexts.block, points: 'C' } },
  carrier: { link: 'rod', axis: 'AX' },
  dimensions: 2,
  parts: 3,
  complexity: 1.1,
  sample(random, turning) {
    const frame = logUniform(random, 0.2, 8);
    return [frame, (turning ? Math.abs(frame - 1) : frame) * signed(random)];
  },
  place(shape, _, at) {
    const dx = shape[0] - at[2];
    const dy = -at[3];
    const squared = dx * dx + dy * dy;
    const reach2 = squared - shape[1] ** 2;
    const reach = Math.sqrt(Math.max(0, reach2));
    at[4] = at[2] + (reach * dx + shape[1] * dy) / squared;
    at[5] = at[3] + (reach * dy - shape[1] * dx) / squared;
    at[6] = shape[0];
    at[7] = 0;
    // With a small offset the transmission angle stays near 90°, yet the dyad is singular where A comes to C.
    return reach2 / Math.max(squared, 1);
  },
  joints({ A, X, C }, declare) {
    const across = cross(unitVector(angleOf(subtract(X, A))), subtract(C, A));
    const offset = declare('offset', 'length', across, madeTexts.offset);
    return { guide: { type: 'slider', links: ['rod', 'block'], point: 'C', through: [0, offset] } };
  },
};

/** The shape is [OD, AB, CB, DC, the phase of DC, the gear ratio]. */
const gearedFiveBar: MechanismKind = {
  points: 'OABCD',
  frame: 'OD',
  links: {
    crank,
    coupler,
    coupler2: { label: generatedTexts.secondCoupler, points: 'CB' },
    crank2: { label: generatedTexts.secondCrank, points: 'DC' },
  },
  carrier: { link: 'coupler', axis: 'AB' },
  dimensions: 5,
  parts: 8,
  complexity: 1.4,
  sample(random) {
    const second = logUniform(random, 0.25, 3);
    const frame = (1 + second) * logUniform(random, 0.8, 3);
    const lengths = dyadLengths(random, Math.max(0, frame - 1 - second), frame + 1 + second, true);
    return [frame, ...lengths, second, TURN * random(), random() < 0.5 ? -1 : -2];
  },
  place(shape, angle, at) {
    const second = shape[4] + shape[5] * angle;
    at[6] = shape[0] + shape[3] * Math.cos(second);
    at[7] = shape[3] * Math.sin(second);
    at[8] = shape[0];
    at[9] = 0;
    return closeDyad(at, 2, 6, 4, shape[1], shape[2]);
  },
  joints({ O, A, C, D }, declare, shape) {
    const ratio = shape[5];
    const degrees = (angleOf(subtract(C, D)) - ratio * angleOf(subtract(A, O))) % 360;
    const phase = declare('phase', 'angle', degrees, generatedTexts.gearPhase);
    return { mesh: { type: 'gear', links: ['crank', 'crank2'], ratio, phase } };
  },
};

/** Stephenson III. The shape is the four-bar's, then [E on its coupler, D, EF, DF, the second dyad's assembly mode]. */
const stephensonSixBar: MechanismKind = {
  points: 'OABCEDF',
  frame: 'OCD',
  links: {
    crank,
    coupler: { ...coupler, points: 'ABE' },
    rocker,
    coupler2: { label: generatedTexts.secondCoupler, points: 'EF' },
    rocker2: { label: generatedTexts.secondRocker, points: 'DF' },
  },
  carrier: { link: 'coupler2', axis: 'EF' },
  dimensions: 9,
  parts: 8,
  complexity: 1.5,
  sample(random, turning) {
    const first = fourBar.sample(random, turning);
    const point = [first[1] * (0.5 + 1.2 * signed(random)), 1.2 * first[1] * signed(random)];
    const shape = [...first, ...point, first[0] / 2 + 5 * signed(random), 5 * signed(random), 1, 1, 1];
    const at = new Float64Array(14);
    const distances = Array.from({ length: 12 }, (_, i) => {
      at.set(unitVector(30 * i), 2);
      this.place(shape, 0, at);
      return Math.hypot(at[8] - at[10], at[9] - at[11]);
    });
    const lengths = dyadLengths(random, Math.min(...distances), Math.max(...distances), true);
    return [...shape.slice(0, 7), ...lengths, random() < 0.5 ? 1 : -1];
  },
  place(shape, angle, at) {
    const first = fourBar.place(shape, angle, at);
    const ux = (at[4] - at[2]) / shape[1];
    const uy = (at[5] - at[3]) / shape[1];
    at[8] = at[2] + shape[3] * ux - shape[4] * uy;
    at[9] = at[3] + shape[3] * uy + shape[4] * ux;
    at[10] = shape[5];
    at[11] = shape[6];
    return Math.min(first, closeDyad(at, 8, 10, 12, shape[7], shape[8], shape[9]));
  },
};

export const KINDS: Record<MechanismKindId, MechanismKind> = {
  'four-bar': fourBar,
  'slider-crank': sliderCrank,
  'inverted-slider-crank': invertedSliderCrank,
  'geared-five-bar': gearedFiveBar,
  'stephenson-six-bar': stephensonSixBar,
};
