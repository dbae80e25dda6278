import { denseEquations, NormalEquations } from '../../../../shared/basics/numeric/least-squares.ts';
import { tried, works, type Candidate, type Point, type Search } from './candidate.ts';
import { nudged } from './simplex.ts';

const DIFFERENCE_STEP = 1e-7;
const MAX_DAMPING = 1e6;
/** A step that lowers the sum of squares by less than this fraction is the last. */
const STALLED = 1e-6;
/** A step is corrected up to this many times, while it achieves less than this fraction of the predicted gain. */
const [CORRECTIONS, GOOD_GAIN] = [3, 0.5];

type Residuals = (candidate: Candidate) => ArrayLike<number>;

function inner(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The columns of the Jacobian J. An axis that cannot move, at a bound or next to failed designs, gets zeros. */
function* jacobianAt(here: Candidate, residualsOf: Residuals): Search<Float64Array[]> {
  const residuals = residualsOf(here);
  const neighbours = yield here.point.map((_, axis) => nudged(here.point, axis, DIFFERENCE_STEP));
  return neighbours.map((neighbour, axis) => {
    const x = here.point[axis];
    const moved = works(neighbour) ? residualsOf(neighbour) : residuals;
    const column = Float64Array.from(moved, (value, i) => (value - residuals[i]) / (neighbour.point[axis] - x));
    const blocked = x === (inner(column, residuals) > 0 ? 0 : 1);
    return blocked ? column.fill(0) : column;
  });
}

/** r + J·(to − from). */
const predicted = (
  residuals: ArrayLike<number>,
  columns: readonly Float64Array[],
  from: Point,
  to: Point,
): Float64Array =>
  Float64Array.from(residuals, (value, i) =>
    columns.reduce((sum, column, axis) => sum + column[i] * (to[axis] - from[axis]), value),
  );

/** Where the damped step leads. An axis that would leave the cube is held at its bound, and the others are solved again. */
function stepWithinCube(
  from: Point,
  residuals: ArrayLike<number>,
  columns: readonly Float64Array[],
  damping: number,
): Point {
  const move = new Float64Array(from.length);
  const free = columns.slice();
  for (let held = from; ;) {
    const equations = denseEquations(predicted(residuals, columns, from, held), free);
    const normal = new NormalEquations(equations, from.length);
    normal.fill(equations);
    normal.solve(damping, move);
    const to = held.map((x, axis) => x + move[axis]);
    const reach = to.map((x, axis) => (x > 1 || x < 0 ? (Number(x > 1) - held[axis]) / move[axis] : Infinity));
    const first = reach.indexOf(Math.min(...reach));
    if (reach[first] === Infinity) return to;
    held = held.with(first, Number(to[first] > 1));
    free[first] = new Float64Array(residuals.length);
  }
}

/**
 * The Levenberg–Marquardt method within the cube. It never steps to a failed design. A step that leaves a curved valley is
 * led back by second-order corrections, which reuse the Jacobian.
 */
export function* leastSquares(start: Candidate, residualsOf: Residuals, steps: number): Search<Candidate> {
  const cost = (candidate: Candidate): number =>
    works(candidate) ? inner(residualsOf(candidate), residualsOf(candidate)) : Infinity;
  let here = start;
  let damping = 1e-3;
  for (let step = 0; step < steps && works(here) && cost(here) > 0; step++) {
    const [before, residuals] = [cost(here), residualsOf(here)];
    const columns = yield* jacobianAt(here, residualsOf);
    const scale = Math.max(...columns.map((column) => inner(column, column)));
    while (cost(here) === before) {
      if (!(scale > 0 && scale < Infinity) || damping > MAX_DAMPING) return here;
      let next = yield* tried(stepWithinCube(here.point, residuals, columns, damping * scale));
      const expected = predicted(residuals, columns, here.point, next.point);
      const enough = before - GOOD_GAIN * (before - inner(expected, expected));
      for (let i = 0; i < CORRECTIONS && works(next) && cost(next) > enough; i++) {
        const surplus = Array.from(residualsOf(next), (value, row) => value - expected[row]);
        const corrected = yield* tried(stepWithinCube(next.point, surplus, columns, damping * scale));
        if (!(cost(corrected) < cost(next))) break;
        next = corrected;
      }
      if (cost(next) < before) here = next;
      damping = here === next ? Math.max(1e-14, damping / 5) : damping * 4;
    }
    if (cost(here) > before * (1 - STALLED)) break;
  }
  return here;
}
