import { DEGREE } from '../../../shared/basics/geometry.ts';
import type { Segment } from '../../../shared/project/model/cam.ts';
import type { FollowerMotion, AngleRange } from '../../../shared/results/cams.ts';
import { minimise } from '../numeric/minimise.ts';
import { findRoot } from '../numeric/roots.ts';
import { LAW_PIECES } from './laws.ts';

/** An interval of the revolution on which the motion is smooth, including its ends. */
export interface Span extends AngleRange {
  dwell: boolean;
  at: (angle: number) => FollowerMotion;
}

/** The number of intervals into which a span is divided to search for peaks. */
const PROBES = 24;

/** s = s0 + h f(k) with k = (φ − φ0) / β, so that the nth derivative is h f⁽ⁿ⁾ / βⁿ. */
export function spansOf(segments: readonly Segment[]): Span[] {
  return segments.flatMap(({ from, to, start, lift, law }): Span[] => {
    if (!law) {
      return [
        { from, to, dwell: true, at: (angle) => ({ angle, lift: start, velocity: 0, acceleration: 0, jerk: 0 }) },
      ];
    }
    const width = (to - from) * DEGREE;
    const [first, second, third] = [lift / width, lift / width ** 2, lift / width ** 3];
    return LAW_PIECES[law].map((piece) => ({
      from: from + (to - from) * piece.from,
      to: piece.to === 1 ? to : from + (to - from) * piece.to,
      dwell: false,
      at: (angle) => {
        const [f, v, a, j] = piece.at((angle - from) / (to - from));
        return { angle, lift: start + lift * f, velocity: first * v, acceleration: second * a, jerk: third * j };
      },
    }));
  });
}

/** At a discontinuity, this returns the value just after the angle. */
export const motionAt = (spans: readonly Span[], angle: number): FollowerMotion =>
  (spans.find(({ to }) => angle < to) ?? spans[spans.length - 1]).at(angle);

export type Measure = (motion: FollowerMotion) => number;

export interface Peak {
  motion: FollowerMotion;
  value: number;
}

/** Samples the measure at equal steps over a span and at each local maximum, in order of angle. */
function scanSpan(span: Span, measure: Measure): Peak[] {
  const probe = (angle: number): Peak => {
    const motion = span.at(angle);
    return { motion, value: measure(motion) };
  };
  if (span.dwell) return [probe(span.from), probe(span.to)];
  const step = (span.to - span.from) / PROBES;
  const probes = Array.from({ length: PROBES + 1 }, (_, i) => probe(i === PROBES ? span.to : span.from + i * step));
  const tops = probes.flatMap(({ value }, i) => {
    const [before, after] = [probes[Math.max(0, i - 1)], probes[Math.min(PROBES, i + 1)]];
    if (value < before.value || value < after.value || (value === before.value && value === after.value)) return [];
    // The error in a peak's height is proportional to the square of the error in its position.
    return [
      probe(minimise((angle) => -measure(span.at(angle)), before.motion.angle, after.motion.angle, 1e-5 * step).x),
    ];
  });
  return [...probes, ...tops].sort((a, b) => a.motion.angle - b.motion.angle);
}

/** The maximum of a measure over the revolution. */
export const peakOf = (spans: readonly Span[], measure: Measure): Peak =>
  spans.flatMap((span) => scanSpan(span, measure)).reduce((best, peak) => (peak.value > best.value ? peak : best));

/** The angle ranges in which a measure is positive. */
export function rangesWhere(spans: readonly Span[], measure: Measure): AngleRange[] {
  const ranges: AngleRange[] = [];
  for (const span of spans) {
    const peaks = scanSpan(span, measure);
    peaks.slice(1).forEach((end, i) => {
      const start = peaks[i];
      if (!(start.value > 0 || end.value > 0)) return;
      const edge = (peak: Peak): number =>
        peak.value > 0
          ? peak.motion.angle
          : findRoot((angle) => measure(span.at(angle)), start.motion.angle, end.motion.angle);
      const [from, to, last] = [edge(start), edge(end), ranges.at(-1)];
      if (last?.to === from) last.to = to;
      else ranges.push({ from, to });
    });
  }
  return ranges;
}
