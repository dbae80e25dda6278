import { boxAround, distance, type Vector } from '../../shared/basics/geometry.ts';
import { rowAt } from '../../shared/basics/numeric/rows.ts';
import { distancesAlong } from '../../shared/basics/polyline.ts';
import { between } from '../../shared/presentation/drawing/marks.ts';

/** The target as the user draws it. Poses have an `angle` for each point, and an imported timing has a `travel`. */
export interface Sketch {
  points: readonly Vector[];
  angle?: readonly number[];
  travel?: readonly number[];
  closed: boolean;
}

const STROKE_POINTS = 28;
/** A stroke is closed if it returns to within this fraction of its size from its start. */
const CLOSING = 0.15;
/** The last part of a stroke, by length, in which it may return. */
const TAIL = 0.25;

export function sizeOf(points: readonly Vector[]): number {
  const box = boxAround(points);
  return box ? Math.max(box.right - box.left, box.top - box.bottom) : 0;
}

/** Evenly spaced points along a freehand stroke. If it comes back to its start, it is closed and any overlap is cut off. */
export function sketchOfStroke(stroke: readonly Vector[]): Sketch {
  const drawn = distancesAlong(stroke);
  const gaps = stroke.map((point, i) =>
    drawn[i] < (1 - TAIL) * drawn[drawn.length - 1] ? Infinity : distance(point, stroke[0]),
  );
  const nearest = gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0);
  const closed = gaps[nearest] < CLOSING * sizeOf(stroke);
  const line = closed ? [...stroke.slice(0, nearest + 1), stroke[0]] : stroke;
  const lengths = distancesAlong(line);
  const step = lengths[lengths.length - 1] / (closed ? STROKE_POINTS : STROKE_POINTS - 1);
  const points = Array.from({ length: STROKE_POINTS }, (_, i) => {
    const k = Math.min(rowAt(lengths, i * step), line.length - 2);
    return between(line[k], line[k + 1], (i * step - lengths[k]) / (lengths[k + 1] - lengths[k]) || 0);
  });
  return { points, closed };
}

/** An imported timing no longer applies once the number of points changes. */
export const withPoint = ({ points, angle, closed }: Sketch, at: Vector): Sketch => ({
  points: [...points, at],
  angle: angle && [...angle, angle.at(-1) ?? 0],
  closed,
});

export const withoutPoint = ({ points, angle, travel, closed }: Sketch, index: number): Sketch => ({
  points: points.toSpliced(index, 1),
  angle: angle?.toSpliced(index, 1),
  travel: travel?.toSpliced(index, 1),
  closed,
});
