import type { Scope } from '../../../shared/basics/expression/evaluate.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import type { SegmentLaw } from '../../../shared/project/model/motion/motion.ts';
import { LAWS } from '../../../shared/project/schema/cams.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import { DEFAULT_LAW } from '../../../shared/project/schema/defaults.ts';
import type { MotionSegmentEntry } from '../../../shared/project/schema/drivers.ts';
import { numberOf } from '../../edit/waypoints.ts';

type Segments = readonly MotionSegmentEntry[];

/** A segment's law, or that it has no move. */
export type SegmentKind = SegmentLaw | 'dwell';

export const kindOf = ({ move, law = DEFAULT_LAW }: MotionSegmentEntry): SegmentKind =>
  move === undefined ? 'dwell' : typeof law === 'number' ? LAWS[law - 1] : law;

/** The keys that adjust a law. */
export const settingsOf = (kind: SegmentKind): ('ramp' | 'smoothing')[] =>
  kind === 's-curve' ? ['ramp', 'smoothing'] : kind === 'trapezoidal' ? ['ramp'] : [];

/** The segment with another law, and without the settings that this law lacks. A dwell that becomes a move gets `move`. */
export function withKind(segment: MotionSegmentEntry, kind: SegmentKind, move: Real): MotionSegmentEntry {
  const { duration } = segment;
  if (kind === 'dwell') return { duration };
  const settings = settingsOf(kind).flatMap((key) =>
    segment[key] === undefined ? [] : [[key, segment[key]] as const],
  );
  return {
    duration,
    move: segment.move ?? move,
    ...(kind !== DEFAULT_LAW && { law: kind }),
    ...Object.fromEntries(settings),
  };
}

/** A move that brings the driver back to its start if it ends elsewhere, or else repeats its first move, or is `usual`. */
export function suggestedMove(segments: Segments, scope: Scope, usual: number): Real {
  const moves = segments.flatMap(({ move }) => (move !== undefined && numberOf(move, scope) ? [move] : []));
  const values = moves.map((move) => numberOf(move, scope));
  const net = values.reduce((sum, value) => sum + value, 0);
  if (moves.length === 0) return usual;
  if (Math.abs(net) <= 1e-9 * Math.abs(values[0])) return moves[0];
  const [only] = moves;
  if (moves.length > 1 || typeof only === 'number') return significant(-net);
  return /^[\p{L}\p{N}_]+$/u.test(only) ? `-${only}` : `-(${only})`;
}

/** Inserts a segment before `index`: a dwell, or a move with the duration and the law of the nearest one. */
export function withSegmentAt(segments: Segments, index: number, move?: Real): MotionSegmentEntry[] {
  const isAlike = (segment: MotionSegmentEntry): boolean => (segment.move === undefined) === (move === undefined);
  const model = segments.slice(0, index).findLast(isAlike) ?? segments.find(isAlike);
  const { duration } = model ?? segments[Math.max(0, index - 1)];
  return segments.toSpliced(index, 0, move === undefined ? { duration } : { ...model, duration, move });
}

/** Exchanges a segment with the one after it. */
export const withSwapped = (segments: Segments, index: number): MotionSegmentEntry[] =>
  segments.toSpliced(index, 2, segments[index + 1], segments[index]);
