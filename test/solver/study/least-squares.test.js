import { describe, expect, it } from 'vitest';
import { together } from '../../../src-main/solver/study/search/candidate.ts';
import { leastSquares } from '../../../src-main/solver/study/search/least-squares.ts';

function solve(residualsAt, starts, steps) {
  const candidate = (point) => ({ point, objective: 0, excess: [], violation: 0, residuals: residualsAt(point) });
  const search = together(starts.map((start) => leastSquares(candidate(start), ({ residuals }) => residuals, steps)));
  let step = search.next();
  while (!step.done) step = search.next(step.value.map(candidate));
  return step.value.map(({ point }) => point);
}

const near = (...values) => values.map((value) => expect.closeTo(value, 5));

describe('least squares within the cube', () => {
  it('follows a narrow curved valley from several starts at once', () => {
    const valley = ([x, y]) => [1000 * (y - x * x), 0.9 - x];
    expect(
      solve(
        valley,
        [
          [0.1, 0.01],
          [0.3, 0.8],
        ],
        25,
      ),
    ).toEqual([near(0.9, 0.81), near(0.9, 0.81)]);
  });

  it('stops on a bound at the constrained minimum', () => {
    expect(solve(([x, y]) => [100 * (x - 2 * y), 3 - x], [[0.2, 0.1]], 10)).toEqual([near(1, 0.5)]);
  });
});
