import { denseEquations, NormalEquations } from '../../../../shared/basics/numeric/least-squares.ts';
import { tried, works, type Candidate, type Search } from './candidate.ts';
import { nudged } from './simplex.ts';

const DIFFERENCE_STEP = 1e-7;
const MAX_DAMPING = 1e6;
/** A step that lowers the sum of squares by less than this fraction is the last. */
const STALLED = 1e-6;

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

/**
 * The Levenberg–Marquardt method within the cube, with the damped step of `NormalEquations`. It never steps to a failed
 * design.
 */
export function* leastSquares(start: Candidate, residualsOf: Residuals, steps: number): Search<Candidate> {
  const cost = (candidate: Candidate): number =>
    works(candidate) ? inner(residualsOf(candidate), residualsOf(candidate)) : Infinity;
  let here = start;
  let damping = 1e-3;
  for (let step = 0; step < steps && works(here) && cost(here) > 0; step++) {
    const before = cost(here);
    const equations = denseEquations(residualsOf(here), yield* jacobianAt(here, residualsOf));
    const normal = new NormalEquations(equations, here.point.length);
    normal.fill(equations);
    const move = new Float64Array(here.point.length);
    while (cost(here) === before) {
      if (!(normal.scale > 0 && normal.scale < Infinity) || damping > MAX_DAMPING) return here;
      normal.solve(damping * normal.scale, move);
      const next = yield* tried(here.point.map((x, i) => x + move[i]));
      if (cost(next) < before) here = next;
      damping = here === next ? Math.max(1e-14, damping / 5) : damping * 4;
    }
    if (cost(here) > before * (1 - STALLED)) break;
  }
  return here;
}
