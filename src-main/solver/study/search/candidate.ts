/** A point of the unit cube, in which each axis spans one parameter's bounds. */
export type Point = readonly number[];

export interface Candidate {
  point: Point;
  /** The value to minimise. It is infinite for a failed design. */
  objective: number;
  /** The violation of each limit, relative to the limit's magnitude. It is negative within the limit. */
  excess: readonly number[];
  /** The sum of the violations. It is `BROKEN` or more for a failed design. */
  violation: number;
  /** For a fit: the errors whose root mean square is the objective, up to a constant factor. */
  residuals: ArrayLike<number>;
}

export const BROKEN = 1e12;

export const works = (candidate: Candidate): boolean => candidate.violation < BROKEN;

/**
 * Negative if `a` is better. A feasible design beats an infeasible one. Two feasible designs are compared by objective,
 * and two infeasible ones by violation. A violation up to `slack` counts as zero.
 */
export function compareCandidates(a: Candidate, b: Candidate, slack = 0): number {
  return Math.max(a.violation, slack) - Math.max(b.violation, slack) || a.objective - b.objective || 0;
}

export const inCube = (point: Point): Point => point.map((x) => Math.min(1, Math.max(0, x)));

/** A search is a generator: it yields the points that it needs, and is sent their candidates in the same order. */
export type Search<T> = Generator<Point[], T, Candidate[]>;

export function* tried(point: Point): Search<Candidate> {
  const [candidate] = yield [inCube(point)];
  return candidate;
}

/** Runs searches side by side, so that their points make one batch for the threads. */
export function* together<T>(searches: readonly Search<T>[]): Search<T[]> {
  let steps = searches.map((search) => search.next());
  while (steps.some(({ done }) => !done)) {
    const candidates = yield steps.flatMap((step) => (step.done ? [] : step.value));
    steps = steps.map((step, i) => (step.done ? step : searches[i].next(candidates.splice(0, step.value.length))));
  }
  return steps.map(({ value }) => value as T);
}
