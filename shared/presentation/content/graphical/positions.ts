import { own } from '../../../basics/names.ts';
import { hasWheels } from '../../../project/model/joints.ts';
import type { Linkage } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { axisValueAt } from '../../../results/timeline.ts';
import { valueAt } from '../../drawing/mechanism/pose.ts';
import type { Mark } from '../blocks.ts';
import { instantOf, type Instant } from './instant.ts';

/** The mechanism solved exactly at the positions that the sheets and the note show. */
export interface Positions {
  /** It has a sample at each position, and the `FORCE_SERIES`. */
  analysis: Analysis;
  /** The timeline's offset at each sample: a crank's travel in degrees, or the time in seconds. */
  travels: number[];
  /** The samples of positions 0, 1, 2 and so on. Only a single crank has them. */
  numbered: number[];
  /** The same, numbered on through every turn of the cycle: 0 to 23 for twelve positions and a cycle of 720°. */
  cycle: number[];
  /** The sample of the output's other extreme, if no numbered position is on it. */
  extreme?: number;
  /** The sample at which the forces are shown. */
  force: number;
  /** The sample that is drawn heavy if it is numbered: as `force`, but never the peak between the positions. */
  heavy: number;
}

/** Travels in degrees, before they are solved. */
export interface Travels {
  numbered: number[];
  cycle: number[];
  extreme?: number;
  /** The forces are shown at the one of these where the driving torque is greatest. */
  force: number[];
  /** The travel of the peak torque. The forces are shown there instead, if the torque is greater than at all of those. */
  peak?: number;
}

/** After how much travel the mechanism is back where it began; a geared crank may need the whole cycle, and `drivers` do. */
export function periodOf({ cycle, joints, duration }: Linkage): number {
  const inStep =
    duration === undefined &&
    joints.every((joint) => !hasWheels(joint) || (joint.carrier === 0 && Math.abs(joint.ratio) === 1));
  return inStep ? Math.min(cycle, 360) : cycle;
}

/** Degrees. */
const SAME_TRAVEL = 1e-6;

/** Further turns of a long cycle are not numbered. */
const MOST_TURNS = 4;

/** Equal steps through what the driver can reach, half a step in from the ends, where the rates are unbounded. */
function amongReached({ problems }: Analysis, linkage: Linkage, count: number): number[] {
  const { start = 0, speed = 1 } = linkage.driver ?? {};
  const period = periodOf(linkage);
  const travelTo = (angle: number): number => Math.min(period, (angle - start) * Math.sign(speed));
  const dead = problems.filter(({ code }) => code === 'no-assembly').map(({ from, to }) => [from, to].map(travelTo));
  const stretches = [[0, 0], ...dead].map(([, from], i) => ({
    from,
    length: Math.max(0, (dead[i]?.[0] ?? period) - from),
  }));
  // What lies beyond the dead zone is reached by turning back from the start, so it comes first.
  if (period % 360 === 0) stretches.unshift(...stretches.splice(-1));
  const total = stretches.reduce((sum, { length }) => sum + length, 0);
  return Array.from({ length: count }, (_, i) => {
    let left = (total * (i + 0.5)) / count;
    for (const { from, length } of stretches) {
      if (left < length) return from + left;
      left -= length;
    }
    return 0;
  });
}

/** Degrees. Closer than this to a singular position or a jam, the polygons are too distorted to read. */
const PROBLEM_CLEARANCE = 1;

/** The travel of the peak torque, if that is finite and the forces can be worked there. */
function peakTravelOf({ peakTravels, problems, timeline }: Analysis): number | undefined {
  const travel = own(peakTravels, 'driver.peakTorque');
  if (travel === undefined || !timeline) return undefined;
  const angles = (timeline.repeats ? [-1, 0, 1] : [0]).map((lap) =>
    axisValueAt(timeline, travel + lap * timeline.length),
  );
  const isNear = problems.some(({ from, to }) =>
    angles.some((angle) => Math.abs(angle - (from + to) / 2) < Math.abs(to - from) / 2 + PROBLEM_CLEARANCE),
  );
  return isNear ? undefined : travel;
}

/** Equal steps round from the output's first extreme; on a limited stroke, from one end to the other. */
export function chooseTravels(analysis: Analysis, linkage: Linkage, count: number, forceTravel?: number): Travels {
  const period = periodOf(linkage);
  const turns = Math.min(MOST_TURNS, Math.floor(linkage.cycle / period));
  const withForces = (inFirstTurn: number[]): Travels => {
    const later = Array.from({ length: turns }, (_, turn) => inFirstTurn.map((travel) => travel + turn * period));
    const cycle = later.flat().map((travel) => (period % 360 === 0 ? travel % (turns * period) : travel));
    const numberedAt = (wanted = NaN): number | undefined =>
      cycle.find((travel) => Math.abs(travel - wanted) < SAME_TRAVEL);
    const common = { numbered: cycle.slice(0, count), cycle };
    if (forceTravel !== undefined) return { ...common, force: [numberedAt(forceTravel) ?? forceTravel] };
    const peak = peakTravelOf(analysis);
    return { ...common, force: cycle, peak: numberedAt(peak) === undefined ? peak : undefined };
  };
  if (analysis.problems.some(({ code }) => code === 'no-assembly'))
    return withForces(amongReached(analysis, linkage, count));
  const steps = Array.from({ length: count }, (_, i) => i);
  if (period % 360 !== 0) return withForces(steps.map((i) => (period * i) / Math.max(1, count - 1)));
  const [first, second] = ['first', 'second'].map((which) => own(analysis.summary, `output.${which}Extreme`) ?? NaN);
  const travels = withForces(steps.map((i) => ((first || 0) % period) + (period * i) / count));
  const fromNumbered = Math.abs(((((second - first) * count) / period + count + 0.5) % 1) - 0.5) * (period / count);
  return fromNumbered > 0.5 ? { ...travels, extreme: second % period } : travels;
}

/** Every travel once, rising. */
export const allTravels = ({ cycle, extreme, force, peak }: Travels): number[] =>
  [...new Set([...cycle, extreme, ...force, peak])].filter((travel) => travel !== undefined).sort((a, b) => a - b);

/** `analysis` has been solved at `allTravels(chosen)`. */
export function positionsOf(analysis: Analysis, chosen: Travels): Positions {
  const travels = allTravels(chosen);
  const sampleOf = (travel: number): number => travels.indexOf(travel);
  const torque = (sample: number): number => Math.abs(valueAt(analysis.series, 'driver.torque', sample));
  const greater = (best: number, sample: number): number =>
    torque(sample) > torque(best) * (1 + 1e-9) || Number.isNaN(torque(best)) ? sample : best;
  const heavy = chosen.force.map(sampleOf).reduce(greater);
  const force = chosen.peak === undefined ? heavy : greater(heavy, sampleOf(chosen.peak));
  const extreme = chosen.extreme === undefined ? undefined : sampleOf(chosen.extreme);
  return {
    analysis,
    travels,
    numbered: chosen.numbered.map(sampleOf),
    cycle: chosen.cycle.map(sampleOf),
    extreme,
    force,
    heavy,
  };
}

/**
 * The position that is drawn heavy: the numbered one that is chosen for the forces or has the greatest torque, or else
 * the first off the extreme.
 */
export function heavyInstant({ analysis, numbered, travels, heavy }: Positions): Instant | undefined {
  const period = analysis.linkage ? periodOf(analysis.linkage) : 360;
  const same = numbered.filter(
    (sample) => Math.abs((travels[heavy] % period) - (travels[sample] % period)) < SAME_TRAVEL,
  );
  const isLoaded = valueAt(analysis.series, 'driver.torque', heavy) !== 0;
  return [...(isLoaded ? same : []), ...numbered.slice(1), numbered.at(0) ?? heavy]
    .map((sample) => instantOf(analysis, sample))
    .find(Boolean);
}

/** A row of a table over the cycle. The position for the forces has no number if it lies between the numbered ones. */
export interface CycleRow {
  sample: number;
  number?: number;
}

/** Every numbered position of the cycle in order, with the position for the forces in its place among them. */
export function cycleRows({ cycle, travels, force, analysis }: Positions): CycleRow[] {
  const rows: CycleRow[] = cycle.map((sample, number) => ({ sample, number }));
  if (cycle.length === 0 || cycle.includes(force)) return rows;
  const length = analysis.linkage?.cycle ?? 360;
  const sinceFirst = (sample: number): number => (travels[sample] - travels[cycle[0]] + length) % length;
  return [...rows, { sample: force }].sort((a, b) => sinceFirst(a.sample) - sinceFirst(b.sample));
}

/** The numbered positions of the whole cycle, on the axis of the driver's angle. */
export const positionMarks = ({ analysis, cycle }: Positions): Mark[] =>
  cycle.map((sample, number) => ({ value: valueAt(analysis.series, 'driver.angle', sample), text: String(number) }));
