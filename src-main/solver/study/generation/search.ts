import type { Vector } from '../../../../shared/basics/geometry.ts';
import { seededRandom } from '../../../../shared/basics/numeric/random.ts';
import { rowAt } from '../../../../shared/basics/numeric/rows.ts';
import { MAX_EXACT_POSES, MECHANISM_KINDS, type MechanismKindId } from '../../../../shared/results/synthesis.ts';
import { searchAtlas } from './atlas.ts';
import { burmesterFourBars, cognatesOf } from './four-bars.ts';
import { areAlike, type Ranked } from './gallery.ts';
import { KINDS } from './kinds.ts';
import { NEGLIGIBLE, Polisher, type Rated } from './polisher.ts';
import { lengthsAlong, thinned, type SynthesisProblem } from './problem.ts';
import { Tracer, type Trial } from './tracer.ts';
import { meetsLimits, verify } from './verify.ts';

/** An independent piece of a search. Its result depends on nothing else, so any thread may run it at any time. */
export interface SearchPart {
  problem: SynthesisProblem;
  kind: MechanismKindId;
  index: number;
}

/** A longer target is thinned to this many points until the last polish. */
const COARSE_POINTS = 32;
const MATCHES = 120;
/** How many trials go on to each round of the polish, and the steps that each then takes. */
const ROUNDS = [
  { trials: 40, steps: 6 },
  { trials: 12, steps: 14 },
  { trials: 4, steps: 40 },
];
const FINISHERS = 3;
const FINISHING_STEPS = 40;
/** A design that misses a few poses by more than the first fraction of their size ranks behind any exact one, by the second. */
const [EXACT, INEXACT_SCORE] = [1e-8, 0.01];

/** The kinds take turns, so that the first results already show each of them. */
export const partsOf = (problem: SynthesisProblem): SearchPart[] =>
  problem.kinds
    .flatMap((kind) => Array.from({ length: KINDS[kind].parts }, (_, index) => ({ problem, kind, index })))
    .sort((a, b) => a.index - b.index || MECHANISM_KINDS.indexOf(a.kind) - MECHANISM_KINDS.indexOf(b.kind));

const byCost = (a: Rated, b: Rated): number => a.cost - b.cost;

function jointsOf(tracer: Tracer, trial: Trial): Vector[] {
  const { frame, links } = tracer.kind;
  const at = tracer.pointsAt(trial, trial.positions[0]);
  return [...new Set(frame + Object.values(links).reduce((all, { points }) => all + points, ''))].map(
    (name) => at[name],
  );
}

/** The best few, without those that are like a better one. */
function bestDistinct(tracer: Tracer, rated: readonly Rated[], count: number): Rated[] {
  const kept: { one: Rated; joints: Vector[] }[] = [];
  for (const one of rated.toSorted(byCost)) {
    const joints = jointsOf(tracer, one.trial);
    if (!kept.some((other) => areAlike(other.joints, joints)) && kept.push({ one, joints }) === count) break;
  }
  return kept.map(({ one }) => one);
}

/** A trial for the thinned target, with a position for each point of the whole one. */
function withAllPoints(trial: Trial, indices: number[], { target }: SynthesisProblem): Trial {
  if (indices.length === target.points.length) return trial;
  const lengths = lengthsAlong(target);
  const positions = target.points.map((_, i) => {
    const k = Math.min(rowAt(indices, i), indices.length - 2);
    const along = (lengths[i] - lengths[indices[k]]) / (lengths[indices[k + 1]] - lengths[indices[k]]) || 0;
    return trial.positions[k] + along * (trial.positions[k + 1] - trial.positions[k]);
  });
  return { ...trial, positions: target.travel ?? positions };
}

/** Polishes a trial against the whole target, with stiff limits, and ranks it if the general solver confirms it. */
function finish({ problem, kind, index }: SearchPart, tracer: Tracer, trial: Trial, place: number): Ranked | undefined {
  const { target, limits } = problem;
  const [fine, plain] = [true, false].map(
    (preferences) => new Polisher(tracer, target, limits, { step: 4, stiffness: 3, preferences }),
  );
  const polish = (polisher: Polisher, from: Trial): Rated | undefined => {
    const start = polisher.rate(from);
    const end = start && polisher.polish(start, FINISHING_STEPS);
    return end && meetsLimits(end) ? fine.rate(end.trial) : undefined;
  };
  let best = polish(fine, trial);
  // Where the error is negligible, the preferences are all that keeps it from vanishing.
  if (best && best.error < NEGLIGIBLE ** 2) best = polish(plain, best.trial) ?? best;
  const mustBeExact = target.angle !== undefined && target.points.length <= MAX_EXACT_POSES;
  const isExact = (one?: Rated): boolean => one !== undefined && one.error < EXACT ** 2;
  if (mustBeExact && !isExact(best)) best = [polish(plain, trial)].find(isExact) ?? best;
  const design = best && verify(problem, kind, fine, best);
  if (!best || !design) return undefined;
  return {
    design: { id: `${kind}-${index}-${place}`, ...design },
    score: Math.sqrt(best.cost) * KINDS[kind].complexity + (mustBeExact && !isExact(best) ? INEXACT_SCORE : 0),
    joints: jointsOf(tracer, best.trial),
  };
}

/** Searches one part of a kind's atlas, polishes its best matches, and returns those that the general solver confirms. */
export function searchPart({ problem, kind, index }: SearchPart): Ranked[] {
  const { limits } = problem;
  const random = seededRandom(
    seededRandom(problem.seed)() * 2 ** 32 + 7919 * (100 * MECHANISM_KINDS.indexOf(kind) + index),
  );
  const tracer = new Tracer(KINDS[kind]);
  const { target, indices } = thinned(problem.target, COARSE_POINTS);
  // The preferences can hide an exact fit behind a ridge, so every second part applies them only when it ranks its results.
  const preferences = index % 2 === 0;
  const coarse = new Polisher(tracer, target, limits, { step: 12, stiffness: 0.1, preferences });
  const rate = (trials: Trial[]): Rated[] => trials.flatMap((trial) => coarse.rate(trial) ?? []);

  const starts = searchAtlas({ tracer, target, limits, random }, MATCHES);
  if (kind === 'four-bar' && target.angle) starts.push(...burmesterFourBars(tracer, target, random));
  let rated = rate(starts).sort(byCost).slice(0, ROUNDS[0].trials);
  ROUNDS.forEach(({ trials, steps }, round) => {
    rated = (round === 0 ? rated : bestDistinct(tracer, rated, trials)).map((one) => coarse.polish(one, steps));
  });
  if (kind === 'four-bar' && !target.angle) {
    const cognates = bestDistinct(tracer, rated, 2).flatMap(({ trial }) => cognatesOf(tracer, trial, target));
    rated.push(...rate(cognates).map((one) => coarse.polish(one, ROUNDS[1].steps)));
  }

  const starting = bestDistinct(tracer, rated, FINISHERS).map(({ trial }) => withAllPoints(trial, indices, problem));
  return starting.flatMap((trial, place) => finish({ problem, kind, index }, tracer, trial, place) ?? []);
}
