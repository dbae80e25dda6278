import { significant } from '../basics/numeric/rounding.ts';
import type { Linkage } from '../project/model/linkage.ts';
import type { DriverMotion } from '../project/model/motion/motion.ts';
import { profileOf } from '../project/model/motion/profile.ts';
import type { Real } from '../project/schema/common.ts';
import type { CoordinateEntry, MotionEntry } from '../project/schema/drivers.ts';

/* Motions as a project writes them, for the editor's defaults and for the solver's cures. */

/** The name that a single crank takes when it becomes one of `drivers`. */
export const MOTOR = 'motor';

/** Rounds towards zero, to two significant digits. */
export function roundedDown(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1);
  return value === 0 ? 0 : significant(Math.trunc(value / step + 1e-9 * Math.sign(value)) * step);
}

const ONE_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** An expression as the operand of a product. */
export const operand = (real: Real): string =>
  ONE_NAME.test(String(real)) || Number(real) >= 0 ? String(real) : `(${real})`;

export function negated(real: Real): Real {
  if (typeof real === 'number') return 0 - real;
  return real.startsWith('-') && ONE_NAME.test(real.slice(1)) ? real.slice(1) : `-${operand(real)}`;
}

/** A move and its return, each of which takes half of the duration. */
export const thereAndBack = (start: Real, move: Real, duration: number): MotionEntry => ({
  type: 'segments',
  start,
  segments: [move, negated(move)].map((each) => ({ duration: significant(duration / 2), move: each })),
});

/** The coordinate that equals a single crank's angle. A pin's is the opposite of it, if the frame is its second link. */
export function crankCoordinate({ joints, links }: Linkage, joint: number): CoordinateEntry {
  const { id, first } = joints[joint];
  return first === 0 ? { joint: id } : { link: links[first].id };
}

/** How far a motion goes below its start and above it. The first is negative or zero. */
export function excursionsOf(motion: DriverMotion, duration: number): [below: number, above: number] {
  const profile = profileOf(motion, duration);
  const [start] = profile.at(0);
  return profile.samples.reduce<[number, number]>(
    ([below, above], { jet }) => [Math.min(below, jet[0] - start), Math.max(above, jet[0] - start)],
    [0, 0],
  );
}

/** The same motion with every move from its start multiplied by a factor. Expressions remain expressions. */
export function scaledMotion(entry: MotionEntry, start: number, factor: number): MotionEntry {
  const times = (real: Real): Real =>
    typeof real === 'number' ? significant(factor * real) : `${factor}*${operand(real)}`;
  const offset = significant((1 - factor) * start);
  const aboutStart = (real: Real): Real => {
    if (typeof real === 'number') return significant(offset + factor * real);
    return offset === 0 ? times(real) : `${offset} + ${times(real)}`;
  };
  switch (entry.type) {
    case 'free':
      return entry;
    case 'speed':
      return { ...entry, speed: times(entry.speed) };
    case 'segments':
      return { ...entry, segments: entry.segments.map((one) => (one.move ? { ...one, move: times(one.move) } : one)) };
    case 'formula':
      return { ...entry, position: aboutStart(entry.position) };
    case 'table':
      return { ...entry, position: entry.position.map(aboutStart) };
  }
}
