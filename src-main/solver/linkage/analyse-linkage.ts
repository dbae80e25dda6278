import { refuse } from '../../../shared/basics/fault.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { hasFreeMotion, type Linkage } from '../../../shared/project/model/linkage.ts';
import type { LinkageEntry } from '../../../shared/project/schema/linkage.ts';
import type { AnalyseOptions } from '../../../shared/results/analysis.ts';
import type { Results, Summary } from '../../../shared/results/results.ts';
import type { SeriesInfo } from '../../../shared/results/series.ts';
import { travelPerOffset } from '../../../shared/results/timeline.ts';
import { requestTexts } from '../../texts/solver.ts';
import { timedTexts } from '../../texts/timed.ts';
import { checkAgreement } from './cycle/agreement.ts';
import { contactSummary } from './cycle/contact-summary.ts';
import { Cycle } from './cycle/cycle.ts';
import { jointWarnings } from './cycle/joint-warnings.ts';
import { outputSummary } from './cycle/output.ts';
import { passedStops } from './cycle/passed-stops.ts';
import { findPeaks } from './cycle/peaks.ts';
import { findProblems } from './cycle/problems.ts';
import { closestApproaches, marginOf } from './cycle/singularity.ts';
import { springTurnWarnings } from './cycle/spring-turns.ts';
import { strokeSummary } from './cycle/timed-summary.ts';
import { gasSpringWarnings, leverageWarnings, velocityJumps } from './cycle/timed-warnings.ts';
import { jamWarnings, motionWarnings } from './cycle/warnings.ts';
import { workSummary } from './cycle/work.ts';
import { Forces } from './forces/forces.ts';
import { freeResults, withFreeSummary } from './free/results.ts';
import { simulate } from './free/start.ts';
import { threadSummary } from './loads/thread-summary.ts';
import { Motion } from './motion/motion.ts';
import { derivedSeries } from './series/derived.ts';
import { checkTableSize, sampleSeries } from './series/sample.ts';
import { planLinkage } from './structure/plan.ts';

/** A linkage's results, with the solvers that gave them, for work that needs other positions or speeds. */
export interface SolvedLinkage extends Results {
  cycle: Cycle;
  /** See `Analysis`. */
  singularMargin?: number;
  peakTravels?: Record<string, number>;
  motion: Motion;
  /** Absent if only the motion was asked for. */
  forces?: Forces;
  /** Whether the driver turns through the cycle, with no jam. */
  runs: boolean;
  /** Of the rows, degrees. */
  travels: Float64Array;
  /** The series asked for that are left for the drive to fill. */
  driveSeries: SeriesInfo[];
}

const TIME_STEPS = 360;

function travelsOf(linkage: Linkage, options: AnalyseOptions): Float64Array {
  const { cycle, duration } = linkage;
  const { steps = duration === undefined ? Math.max(1, Math.round(cycle)) : TIME_STEPS, travels } = options;
  const count = travels ? Math.max(1, travels.length - 1) : steps;
  if (!Number.isInteger(count) || count < 1 || count > LIMITS.steps)
    refuse(requestTexts.badSteps({ limit: LIMITS.steps }));
  if (travels) {
    if (!travels.every((offset) => offset >= 0 && offset <= (duration ?? cycle))) {
      refuse(duration === undefined ? requestTexts.badTravel({ cycle }) : timedTexts.badTime({ duration }));
    }
    return Float64Array.from(travels, (offset) => Math.min(cycle, offset * travelPerOffset(linkage)));
  }
  const equal = new Float64Array(steps + 1);
  for (let row = 0; row <= steps; row++) equal[row] = (cycle * row) / steps;
  return equal;
}

function wholeCycleSummary(cycle: Cycle): Summary {
  const { forces } = cycle;
  if (!forces) return {};
  const { linkage } = forces.motion.plan;
  if (!cycle.runs) return linkage.driver ? { 'drive.cycleWork': NaN } : {};
  const work = linkage.driver || forces.hasFriction ? cycle.work : undefined;
  return { ...(work && workSummary(work, linkage)), ...threadSummary(cycle) };
}

/** `entry` is the linkage as the project has it, to which cures refer. */
export function analyseLinkage(linkage: Linkage, options: AnalyseOptions, entry: LinkageEntry = {}): SolvedLinkage {
  const { language = 'en', singularMargin = true } = options;
  const planned = planLinkage(linkage);
  const plan = hasFreeMotion(linkage) ? { ...planned, structure: { ...planned.structure, groups: [] } } : planned;
  const [travels, derived] = [travelsOf(linkage, options), derivedSeries(plan, options.series ?? [])];
  checkTableSize(plan, travels.length, derived);
  const simulated = hasFreeMotion(linkage) ? simulate(plan, options.onProgress) : undefined;
  const motion = simulated ?? new Motion(plan, options.assemblies);
  checkAgreement(motion);
  const forces = options.forces === false ? undefined : (simulated?.forces ?? new Forces(motion));
  const cycle = new Cycle(motion, forces);
  const approaches = closestApproaches(motion, !singularMargin);
  const peaks = forces && options.summary !== false ? findPeaks(cycle, forces) : undefined;
  const common =
    options.summary === false
      ? {}
      : {
          ...(linkage.driver ? outputSummary(motion) : strokeSummary(cycle)),
          ...peaks?.summary,
          ...contactSummary(cycle),
          ...wholeCycleSummary(cycle),
        };
  const free = simulated && options.summary !== false ? freeResults(simulated) : undefined;
  return {
    series: sampleSeries(cycle, derived, travels),
    summary: simulated && free ? withFreeSummary(common, cycle, simulated, free) : common,
    free,
    peakTravels: peaks?.travels,
    structure: plan.structure,
    problems: findProblems(cycle, entry, language),
    warnings: [
      ...motionWarnings(motion, entry, approaches, language),
      ...jamWarnings(cycle, language),
      ...jointWarnings(cycle, language),
      ...passedStops(cycle, language),
      ...leverageWarnings(cycle, language),
      ...velocityJumps(linkage, entry, language),
      ...gasSpringWarnings(cycle, language),
      ...springTurnWarnings(cycle, language),
    ],
    singularMargin: singularMargin
      ? Math.min(marginOf(motion, approaches), ...cycle.leverage.map(({ angle }) => angle))
      : undefined,
    cycle,
    motion,
    forces,
    runs: cycle.runs,
    travels,
    driveSeries: derived.filter(({ ofDrive }) => ofDrive),
  };
}
