import { together, works, type Candidate, type Search } from './candidate.ts';
import { leastSquares } from './least-squares.ts';
import { minimiseBySimplex } from './simplex.ts';

/** Limits are tightened by this amount, so that the result satisfies the original limits. */
const MARGIN = 1e-7;
const ROUNDS = 6;

const violations = ({ excess }: Candidate): number[] => excess.map((g) => Math.max(0, g + MARGIN));

/** The nearest feasible design, if one can be reached from here. */
function* restoreFeasibility(candidate: Candidate): Search<Candidate> {
  return candidate.violation > 0 ? yield* leastSquares(candidate, violations, 12) : candidate;
}

/**
 * The local optimum near `start`, by the augmented Lagrangian: each round minimises f + (ρ/2)·Σ max(0, g + λ/ρ)², and
 * then sets λ ← max(0, λ + ρg).
 */
export function* polish(start: Candidate): Search<void> {
  if (!works(start)) return;
  const size = Math.abs(start.objective) || 1;
  let multipliers = start.excess.map(() => 0);
  let stiffness = 100;
  let here = start;
  for (let round = 0; round < ROUNDS; round++) {
    const pulls = ({ excess }: Candidate): number[] =>
      excess.map((g, i) => Math.max(0, multipliers[i] + stiffness * (g + MARGIN)));
    const merit = (candidate: Candidate): number =>
      candidate.objective / size + pulls(candidate).reduce((sum, pull) => sum + pull ** 2, 0) / (2 * stiffness);
    const next = yield* minimiseBySimplex(here, 0.02 / 3 ** round, merit);
    const settled = next.violation === 0 && merit(here) - merit(next) < 1e-9;
    yield* restoreFeasibility(next);
    if (settled) return;
    [here, multipliers] = [next, pulls(next)];
    stiffness *= 8;
  }
}

const FIT_STARTS = 24;
const FIT_FINISHERS = 3;
/** A later start is run to convergence only if its error is within this factor of the minimum so far. */
const PROMISING = 5;
/** No more starts are tried once this many have come within this factor of the minimum error. */
const [CONFIRMATIONS, SAME_ERROR] = [6, 1.02];
/** An error below this fraction of the global search's is an exact fit. */
const EXACT = 1e-7;

/**
 * A path fit has many local minima, so this takes a few least-squares steps from each of the best designs, and then
 * runs the most promising ones to convergence. While few starts agree on the minimum, it goes on to the `scattered` designs.
 */
export function* refineFit(ranked: readonly Candidate[], scattered: readonly Candidate[]): Search<void> {
  const weight = Math.hypot(...Array.from(ranked[0].residuals));
  const residualsOf = (candidate: Candidate): number[] => [
    ...Array.from(candidate.residuals),
    ...violations(candidate).map((overstep) => 10 * weight * overstep),
  ];
  const errorOf = (candidate: Candidate): number => Math.hypot(...residualsOf(candidate));
  const byError = (a: Candidate, b: Candidate): number => errorOf(a) - errorOf(b);
  const refine = (starts: readonly Candidate[], steps: number): Search<Candidate[]> =>
    together(starts.map((start) => leastSquares(start, residualsOf, steps)));
  const waiting = [...new Set([...ranked.filter(works).slice(0, FIT_STARTS), ...scattered])];
  const reached: Candidate[] = [];
  while (waiting.length > 0) {
    const begun = (yield* refine(waiting.splice(0, FIT_STARTS), 14)).sort(byError);
    const worst = reached.length > 0 ? PROMISING * errorOf(reached[0]) : Infinity;
    const promising = begun.slice(0, FIT_FINISHERS).filter((one) => errorOf(one) < worst);
    reached.push(...(yield* refine(promising, 100)), ...begun.slice(promising.length));
    const [minimum, ...others] = reached.sort(byError).map(errorOf);
    if (minimum <= EXACT * weight || others[CONFIRMATIONS - 2] <= SAME_ERROR * minimum) break;
  }
  if (reached[0]?.violation > 0) yield* polish(reached[0]);
}
