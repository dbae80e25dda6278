import { works, type Candidate, type Search } from './candidate.ts';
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

/**
 * A path fit has many local minima, so this takes a few least-squares steps from each of the best designs, and then
 * runs the most promising ones to convergence.
 */
export function* refineFit(ranked: readonly Candidate[]): Search<void> {
  const weight = Math.hypot(...Array.from(ranked[0].residuals));
  const residualsOf = (candidate: Candidate): number[] => [
    ...Array.from(candidate.residuals),
    ...violations(candidate).map((overstep) => 10 * weight * overstep),
  ];
  const byCost = (a: Candidate, b: Candidate): number => Math.hypot(...residualsOf(a)) - Math.hypot(...residualsOf(b));
  const begun: Candidate[] = [];
  for (const start of ranked.filter(works).slice(0, FIT_STARTS))
    begun.push(yield* leastSquares(start, residualsOf, 12));
  const finished: Candidate[] = [];
  for (const start of begun.sort(byCost).slice(0, FIT_FINISHERS)) {
    finished.push(yield* leastSquares(start, residualsOf, 100));
  }
  const [best] = finished.toSorted(byCost);
  if (best?.violation > 0) yield* polish(best);
}
