import { tried, type Candidate, type Point, type Search } from './candidate.ts';

const SMALLEST = 1e-10;
const MOVES_PER_AXIS = 80;

const along = (from: Point, to: Point, fraction: number): Point => from.map((x, i) => x + fraction * (to[i] - x));

const centroid = (vertices: readonly Candidate[]): Point =>
  vertices[0].point.map((_, i) => vertices.reduce((sum, { point }) => sum + point[i], 0) / vertices.length);

const isTiny = ([best, ...others]: readonly Candidate[]): boolean =>
  others.every(({ point }) => point.every((x, i) => Math.abs(x - best.point[i]) < SMALLEST));

/** The point moved by `size` along one axis, towards the side that has room. */
export const nudged = (point: Point, axis: number, size: number): Point =>
  point.with(axis, point[axis] + (point[axis] + size <= 1 ? size : -size));

/** The Nelder–Mead simplex method. It needs no derivatives, which a maximum over the cycle may not have. */
export function* minimiseBySimplex(
  start: Candidate,
  size: number,
  merit: (candidate: Candidate) => number,
): Search<Candidate> {
  const byMerit = (a: Candidate, b: Candidate): number => merit(a) - merit(b) || 0;
  const count = start.point.length;
  let simplex = [start, ...(yield start.point.map((_, axis) => nudged(start.point, axis, size)))].sort(byMerit);
  for (let move = 0; move < MOVES_PER_AXIS * count && !isTiny(simplex); move++) {
    const [best, worst, kept] = [simplex[0], simplex[count], simplex.slice(0, count)];
    const centre = centroid(kept);
    let next: Candidate | undefined = yield* tried(along(centre, worst.point, -1));
    if (merit(next) < merit(best)) {
      const further = yield* tried(along(centre, worst.point, -2));
      if (merit(further) < merit(next)) next = further;
    } else if (merit(next) >= merit(kept[count - 1])) {
      const nearer: Candidate = yield* tried(along(centre, worst.point, merit(next) < merit(worst) ? -0.5 : 0.5));
      next = merit(nearer) < Math.min(merit(next), merit(worst)) ? nearer : undefined;
    }
    if (next) simplex = [...kept, next];
    else simplex = [best, ...(yield simplex.slice(1).map(({ point }) => along(best.point, point, 0.5)))];
    simplex.sort(byMerit);
  }
  return simplex[0];
}
