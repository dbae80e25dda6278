import type { Target } from '../../../shared/results/studies.ts';
import { pointsOf } from './path/course.ts';
import { placesInOrder } from './path/in-order.ts';
import { pathSeries, TracedPath } from './path/traced-path.ts';
import type { Readings } from './readings.ts';

/** The series that a target's errors are found from. */
export function targetSeries(target: Target): string[] {
  if (target.type === 'angle') return [`link.${target.link}.angle`];
  return pathSeries(target.point);
}

export const errorCount = (target: Target): number =>
  target.type === 'angle' ? target.angle.length : 2 * target.x.length;

/** The offset that does not count as an angle error: whole revolutions, or any constant if the target is relative. */
export function angleOffset(angles: Float64Array, { angle, relative }: Extract<Target, { type: 'angle' }>): number {
  const average = angle.reduce((sum, wanted, i) => sum + angles[i] - wanted, 0) / angle.length;
  return relative ? average : 360 * Math.round(average / 360);
}

/** The values of `targetSeries` at some travels. */
export function targetReadings(target: Target, travels: number[], readings: Readings): Float64Array[] {
  const series = readings.seriesAt(travels);
  return targetSeries(target).map((name) => series[name]);
}

/** A design's residuals at each row of a target: in x and y, m, or in angle, degrees. */
export function targetErrors(target: Target, readings: Readings): number[] {
  if (target.type === 'angle') {
    const [angles] = targetReadings(target, target.travel, readings);
    const offset = angleOffset(angles, target);
    return target.angle.map((wanted, i) => angles[i] - wanted - offset);
  }
  if (target.travel) {
    const [x, y] = targetReadings(target, target.travel, readings);
    return target.x.flatMap((wanted, i) => [x[i] - wanted, y[i] - target.y[i]]);
  }
  const [path, points] = [new TracedPath(readings, target.point), pointsOf(target)];
  const places = target.ordered ? placesInOrder(path, points) : points.map((point) => path.nearest(point));
  return places.flatMap(({ x, y }, i) => [x - target.x[i], y - target.y[i]]);
}
