import type { Vector } from '../../../shared/basics/geometry.ts';

type Values = ArrayLike<number>;

/**
 * The last row that one chord from a row can reach. Each point on the way narrows the fan of slopes that pass within
 * the slack of it, and the chord ends before the line leaves that fan, turns back or breaks off.
 */
function endOfChord(xs: Values, ys: Values, [xSlack, ySlack]: Vector, longest: number, from: number): number {
  let [headingX, headingY, reach, least, most] = [0, 0, 0, -Infinity, Infinity];
  for (let row = from + 1; row < xs.length; row++) {
    const x = (xs[row] - xs[from]) / xSlack;
    const y = (ys[row] - ys[from]) / ySlack;
    const length = Math.sqrt(x * x + y * y);
    if (reach === 0) {
      if (length <= 1) continue;
      headingX = x;
      headingY = y;
    }
    const ahead = headingX * x + headingY * y;
    const slope = (headingX * y - headingY * x) / ahead;
    const goesOn = ahead > 0 && length >= reach && length <= longest;
    if (!(goesOn && slope >= least && slope <= most)) return Math.max(from + 1, row - 1);
    least = Math.max(least, slope - 1 / length);
    most = Math.min(most, slope + 1 / length);
    reach = length;
  }
  return xs.length - 1;
}

/**
 * The rows of a line that are needed to draw it: no other strays from it by more than the slack along each axis.
 * Gaps are kept, and rows are left out only within `longest` slacks of a kept one. Unlike Douglas and Peucker's
 * method, it takes linear time on any data.
 */
export function neededRows(xs: Values, ys: Values, slack: Vector, longest = Infinity): number[] {
  const rows = xs.length > 0 ? [0] : [];
  for (let row = 0; row < xs.length - 1; rows.push(row)) row = endOfChord(xs, ys, slack, longest, row);
  return rows;
}

/** The same for a line of points, with one slack in every direction. */
export function simplified(points: readonly Vector[], slack: number): Vector[] {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return neededRows(xs, ys, [slack, slack]).map((row) => points[row]);
}
