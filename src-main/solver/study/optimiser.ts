import { studyTexts } from '../../../shared/basics/i18n/texts/studies.ts';
import { studyFaults } from '../../../shared/basics/i18n/texts/study-faults.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { kindOfJoint } from '../../../shared/kinematics/joints/kinds.ts';
import type { Reader } from '../../../shared/project/model/reader.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { STUDY_DEFAULTS } from '../../../shared/project/schema/defaults.ts';
import type { StudyOf } from '../../../shared/project/schema/studies.ts';
import { byName, type Described, type SearchResult, type StudyProgress } from '../../../shared/results/studies.ts';
import { seededRandom } from '../../../shared/basics/numeric/random.ts';
import { readFormula } from './check.ts';
import { excessOf, marginExcess, readConstraint } from './constraints.ts';
import { inspect, limitDesigns, limitSize, planFor, readSeed, type StudyContext } from './context.ts';
import { rowOf, type EvaluationPlan, type DesignRow } from './evaluation.ts';
import type { StudyProcess } from './run.ts';
import { BROKEN, compareCandidates, works, type Candidate, type Point, type Search } from './search/candidate.ts';
import { evolve, populationSize } from './search/evolution.ts';

type Entry = StudyOf<'optimise' | 'fit'>;
type Bounds = SearchResult['bounds'];

/** What a search is after. */
export interface Objective {
  /** The measures that `value` reads; they come first in a row. */
  measures: Described[];
  /** What else each design needs. */
  plan?: Partial<EvaluationPlan>;
  value: (row: DesignRow) => number;
  quantity: Quantity;
  /** 1 to make the value least, −1 to make it greatest. */
  sign: number;
  /** The local search, from the best design met and the last population. The first designs that worked are more scattered. */
  polish: (ranked: Candidate[], scattered: Candidate[]) => Search<void>;
}

/** The global search's part of the progress bar. */
const SEARCH_SHARE = 0.7;
/** Neither a measure nor a target's error depends on the steps, so the designs that are tried take few. */
const TRIAL_STEPS = 4;
/** The local search is offered this many early designs for each generation beyond a quick search's, up to a limit. */
const [SCATTERED_PER_GENERATION, QUICK_GENERATIONS, MAX_SCATTERED] = [4, 10, 1000];

function readBounds(entry: Entry['vary'][string], reader: Reader): Bounds[number] {
  const [min, max] = [reader.number('min', entry.min), reader.number('max', entry.max)];
  return max > min ? { min, max } : reader.refuse(studyFaults.emptyBounds({ min, max }), 'max');
}

const valuesAt = (point: Point, bounds: Bounds): number[] =>
  bounds.map(({ min, max }, i) => Math.min(max, Math.max(min, Number((min + point[i] * (max - min)).toPrecision(13)))));

const distinct = (measures: readonly Described[]): Described[] =>
  measures.filter(({ source }, i) => measures.findIndex((other) => other.source === source) === i);

/** A design that fails is the nearer to working the less of its cycle it loses. */
function candidateOf(point: Point, row: DesignRow, objective: number, excess: number[]): Candidate {
  const violation = excess.reduce((sum, overstep) => sum + Math.max(0, overstep), 0);
  if (row.state === 'works' && Number.isFinite(objective) && violation < BROKEN) {
    return { point, objective, excess, violation, residuals: row.errors };
  }
  return { point, objective: Infinity, excess: [], violation: BROKEN * (1 + (row.shortfall || 1)), residuals: [] };
}

/** Serves searches their candidates, and keeps the best design that any of them meets. */
class Evaluator {
  best?: Candidate;
  stopped = false;
  /** The first designs that worked. */
  readonly earliest: Candidate[] = [];
  readonly history: SearchResult['history'] = { designs: [], values: [] };
  private designs = 0;

  constructor(
    private readonly plan: EvaluationPlan,
    private readonly bounds: Bounds,
    private readonly objective: Objective,
    private readonly excess: (row: DesignRow) => number[],
  ) {}

  /** `fraction` turns the count of designs that this search has had into the study's progress. */
  *serve<T>(
    search: Search<T>,
    phase: StudyProgress['phase'],
    fraction: (designs: number) => number,
  ): StudyProcess<T | undefined> {
    const before = this.designs;
    let step = search.next();
    while (!step.done && !this.stopped) {
      const points = step.value;
      const designs = Float64Array.from(points.flatMap((point) => valuesAt(point, this.bounds)));
      const [value, quantity] = [this.history.values.at(-1), this.objective.quantity];
      const best = value === undefined ? undefined : { value, quantity };
      const [from, to] = [0, points.length].map((more) => fraction(this.designs - before + more));
      const { rows, stopped } = yield {
        plan: this.plan,
        designs,
        progress: { phase, fraction: from, best },
        share: to - from,
      };
      this.stopped = stopped;
      step = search.next(points.map((point, i) => this.evaluator(point, rowOf(this.plan, rows, i))));
    }
    return step.done ? step.value : undefined;
  }

  private evaluator(point: Point, row: DesignRow): Candidate {
    const value = this.objective.value(row);
    const candidate = candidateOf(point, row, this.objective.sign * value, this.excess(row));
    this.designs++;
    if (works(candidate) && this.earliest.length < MAX_SCATTERED) this.earliest.push(candidate);
    if (works(candidate) && (!this.best || compareCandidates(candidate, this.best) < 0)) {
      this.best = candidate;
      if (candidate.violation > 0) return candidate;
      this.history.designs.push(this.designs);
      this.history.values.push(value);
    }
    return candidate;
  }
}

function* searchAndPolish(
  evaluator: Evaluator,
  start: Point,
  generations: number,
  seed: number,
  objective: Objective,
): StudyProcess<void> {
  const planned = populationSize(start.length) * (generations + 1);
  const global = evolve(start, generations, seededRandom(seed));
  const ranked = yield* evaluator.serve(global, 'search', (designs) => (SEARCH_SHARE * designs) / planned);
  if (!ranked || !evaluator.best) return;
  const scattered = evaluator.earliest.slice(
    0,
    SCATTERED_PER_GENERATION * Math.max(0, generations - QUICK_GENERATIONS),
  );
  const local = objective.polish([...new Set([evaluator.best, ...ranked])], scattered);
  // How long a polish takes is not known beforehand, so its progress only approaches the end.
  yield* evaluator.serve(
    local,
    'polish',
    (designs) => 1 - (1 - SEARCH_SHARE) * Math.exp(-designs / (300 * start.length)),
  );
}

/** A seeded global search within the bounds, and then a local polish. */
export function* optimiseDesign(entry: Entry, given: StudyContext, objective: Objective): StudyProcess<SearchResult> {
  const { project, reader } = given;
  const entries = entry.constraints ?? [];
  reader.limitCount('constraints', entries, LIMITS.studyMeasures);
  const limited = entries.map(({ measure }, i) =>
    reader.at('constraints', i).blaming('measure', () => readFormula(given, measure, 'measure')),
  );
  const searched = distinct([...objective.measures, ...limited]).map(({ source }) => source);
  const recorded = {
    ...given.recorded,
    measures: distinct([...objective.measures, ...limited, ...given.recorded.measures]),
  };
  const setting = { ...given, recorded };
  const { plan: full, parameters } = planFor(setting, 'vary', entry.vary);
  const bounds = reader.each('vary', entry.vary, readBounds);
  const seed = readSeed(entry.seed, reader);
  const singularMargin = reader.between('singularMargin', entry.singularMargin ?? STUDY_DEFAULTS.singularMargin, 0, 90);
  const generations = reader.whole(
    'generations',
    entry.generations ?? STUDY_DEFAULTS.generations[entry.type],
    1,
    Infinity,
  );
  limitDesigns(populationSize(bounds.length) * generations, reader, 'generations');
  limitSize(full, 2, reader, 'curves');

  const before = inspect(setting, project, studyTexts.before, parameters);
  const constraints = entries.map((constraint, i) => {
    const measure = searched.indexOf(constraint.measure);
    return readConstraint(constraint, reader.at('constraints', i), measure, before.measures[measure]);
  });
  const findJams = given.present.linkage?.joints.some((joint) => kindOfJoint(joint).friction(joint) > 0);
  const plan = {
    ...full,
    measures: searched,
    curves: [],
    steps: TRIAL_STEPS,
    findJams,
    ...objective.plan,
  };
  const evaluator = new Evaluator(plan, bounds, objective, (row) => [
    ...excessOf(constraints, row.measures, before.measures),
    ...marginExcess(singularMargin, row.singularMargin),
  ]);
  const start = bounds.map(({ min, max }, i) => (before.values[i] - min) / (max - min));
  yield* searchAndPolish(evaluator, start, generations, seed, objective);

  const { best, history } = evaluator;
  const found = best && withParameters(project, byName(parameters, valuesAt(best.point, bounds)));
  const after = found && inspect(setting, found, studyTexts.after, parameters);
  const kept = constraints.map((one) => excessOf([one], after?.measures ?? [], before.measures).every((g) => g <= 0));
  return {
    ...recorded,
    parameters,
    kept,
    bounds,
    constraints,
    singularMargin,
    seed,
    before,
    after,
    feasible: best?.violation === 0,
    history,
  };
}
