import { distance, type Vector } from './geometry.ts';

export const gapsOf = (points: readonly Vector[]): number[] =>
  points.slice(1).map((point, i) => distance(points[i], point));

/** The distance along a polyline to each of its points. */
export function distancesAlong(points: readonly Vector[]): number[] {
  let length = 0;
  return [0, ...gapsOf(points).map((gap) => (length += gap))];
}

/** Whether the last point leads back to the first, as the others lead to their neighbours. */
export function isLoop(points: readonly Vector[]): boolean {
  const [gaps, closing] = [gapsOf(points), distance(points[0], points[points.length - 1])];
  const longest = gaps.reduce((most, gap) => Math.max(most, gap), 0);
  return closing <= 1.5 * longest && closing < 0.3 * gaps.reduce((sum, gap) => sum + gap, 0);
}
