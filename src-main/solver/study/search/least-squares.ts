import { LinearSystem } from '../../../../shared/numeric/linear.ts';
import { tried, works, type Candidate, type Point, type Search } from './candidate.ts';
import { nudged } from './simplex.ts';

const NUDGE = 1e-7;
const MOST_DAMPING = 1e6;
/** A step that lowers the sum of squares by less than this share is the last. */
const STALLED = 1e-6;

type Residuals = (candidate: Candidate) => ArrayLike<number>;

function inner(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The columns of the Jacobian J. An axis that cannot move, at a bound or at the edge of what works, gets zeros. */
function* slopesAt(here: Candidate, residualsOf: Residuals): Search<Float64Array[]> {
  const residuals = residualsOf(here);
  const neighbours = yield here.point.map((_, axis) => nudged(here.point, axis, NUDGE));
  return neighbours.map((neighbour, axis) => {
    const x = here.point[axis];
    const moved = works(neighbour) ? residualsOf(neighbour) : residuals;
    const column = Float64Array.from(moved, (value, i) => (value - residuals[i]) / (neighbour.point[axis] - x));
    const blocked = x === (inner(column, residuals) > 0 ? 0 : 1);
    return blocked ? column.fill(0) : column;
  });
}

/** (JᵀJ + λ·max(JᵀJ)·I)·δ = −Jᵀr. Undefined where no axis has any effect. */
function dampedStep(from: Point, columns: Float64Array[], r: ArrayLike<number>, damping: number): Point | undefined {
  const system = new LinearSystem(columns.length);
  const normal = columns.flatMap((a) => columns.map((b) => inner(a, b)));
  const largest = Math.max(...normal);
  if (!(largest > 0 && largest < Infinity)) return undefined;
  system.matrix.set(normal.map((entry, k) => entry / largest + (k % (columns.length + 1) === 0 ? damping : 0)));
  system.factor();
  const step = Float64Array.from(columns, (column) => -inner(column, r) / largest);
  system.solve(step);
  return from.map((x, i) => x + step[i]);
}

/** Levenberg and Marquardt's method within the cube. It never steps to a design that does not work. */
export function* leastSquares(start: Candidate, residualsOf: Residuals, steps: number): Search<Candidate> {
  const cost = (candidate: Candidate): number =>
    works(candidate) ? inner(residualsOf(candidate), residualsOf(candidate)) : Infinity;
  let here = start;
  let damping = 1e-3;
  for (let step = 0; step < steps && works(here) && cost(here) > 0; step++) {
    const before = cost(here);
    const columns = yield* slopesAt(here, residualsOf);
    while (cost(here) === before) {
      const point = dampedStep(here.point, columns, residualsOf(here), damping);
      if (!point || damping > MOST_DAMPING) return here;
      const next = yield* tried(point);
      if (cost(next) < before) here = next;
      damping = here === next ? Math.max(1e-14, damping / 5) : damping * 4;
    }
    if (cost(here) > before * (1 - STALLED)) break;
  }
  return here;
}
