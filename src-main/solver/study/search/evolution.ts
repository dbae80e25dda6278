import { compareCandidates, inCube, works, type Candidate, type Point, type Search } from './candidate.ts';

const CROSSOVER = 0.9;
/** The fraction of the generations that explore, before the population is drawn to its best members. */
const EXPLORATION_FRACTION = 0.4;
/** The fraction of the generations after which no constraint violation is tolerated. */
const RELAXED_FRACTION = 0.8;
const CONVERGED = 1e-5;

export const populationSize = (dimensions: number): number => Math.min(100, 20 + 8 * dimensions);

/** Each axis is cut into `count` strips, and each strip gets one point. */
function latinHypercube(count: number, dimensions: number, random: () => number): Point[] {
  const axes = Array.from({ length: dimensions }, () =>
    Array.from({ length: count }, (_, strip) => ({ x: (strip + random()) / count, order: random() })).sort(
      (a, b) => a.order - b.order,
    ),
  );
  return Array.from({ length: count }, (_, i) => axes.map((axis) => axis[i].x));
}

function distinctMembers(ranked: readonly Candidate[], parent: Candidate, random: () => number): Point[] {
  const chosen = new Set([parent]);
  while (chosen.size < 4) chosen.add(ranked[Math.floor(random() * ranked.length)]);
  return [...chosen].slice(1).map(({ point }) => point);
}

/**
 * During exploration, v = a + F(b − c). Afterwards, v = x + F(leader − x) + F(b − c), with a leader from the best
 * fifth.
 */
function offspring(parent: Candidate, ranked: readonly Candidate[], exploring: boolean, random: () => number): Point {
  const [a, b, c] = distinctMembers(ranked, parent, random);
  const leader = ranked[Math.floor((random() * ranked.length) / 5)].point;
  const weight = 0.4 + 0.5 * random();
  const certain = Math.floor(random() * a.length);
  return parent.point.map((x, i) => {
    if (i !== certain && random() > CROSSOVER) return x;
    const mutant = (exploring ? a[i] : x + weight * (leader[i] - x)) + weight * (b[i] - c[i]);
    return mutant < 0 ? x / 2 : mutant > 1 ? (x + 1) / 2 : mutant;
  });
}

const hasConverged = ([first, ...others]: readonly Candidate[]): boolean =>
  others.every(({ point }) => point.every((x, i) => Math.abs(x - first.point[i]) < CONVERGED));

/**
 * Differential evolution over the unit cube, with `start` in the first population. Returns the final population, best
 * first. The tolerance on violations shrinks gradually, so that the population can move along a narrow feasible region.
 */
export function* evolve(start: Point, generations: number, random: () => number): Search<Candidate[]> {
  let population = yield [inCube(start), ...latinHypercube(populationSize(start.length) - 1, start.length, random)];
  const working = population.filter(works).sort(compareCandidates);
  const firstSlack = working[Math.floor(working.length / 3)]?.violation ?? 0;
  for (let generation = 0; generation < generations && !hasConverged(population); generation++) {
    const age = generation / generations;
    const slack = firstSlack * Math.max(0, 1 - age / RELAXED_FRACTION) ** 4;
    const ranked = population.toSorted((a, b) => compareCandidates(a, b, slack));
    const children = yield population.map((parent) => offspring(parent, ranked, age < EXPLORATION_FRACTION, random));
    population = population.map((parent, i) =>
      compareCandidates(children[i], parent, slack) <= 0 ? children[i] : parent,
    );
  }
  return population.sort(compareCandidates);
}
