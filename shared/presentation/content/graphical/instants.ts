import { own } from '../../../basics/names.ts';
import { movingPoints, type Linkage, type TimedDriver } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { isFailure, type Problem } from '../../../results/results.ts';
import { valueAt } from '../../drawing/mechanism/pose.ts';
import type { Positions } from './positions.ts';

/* A linkage with `drivers` has no numbered positions. Its sheets and its note show two instants instead. */

/** Times in seconds, before they are solved. */
export interface Times {
  /** The motion is shown at the one of these where the points move fastest. */
  motion: number[];
  /** The forces are shown at the first of these, unless the effort is clearly larger at another. */
  force: number[];
}

type Range = Pick<Problem, 'from' | 'to'>;

const SPREAD = 10;

/** Of the duration. A peak may lie on either side of a jump in the acceleration or the friction. */
const BESIDE = 1e-7;

/** Of the duration. Closer than this to a singular position or a jam, the diagrams are too distorted to read. */
const PROBLEM_CLEARANCE = 3e-3;

/** A value must be larger than another by this fraction to be preferred. */
const CLEARLY = 1e-5;

/** The driver with the largest peak power, which compares forces with torques. */
function mainDriver({ summary }: Analysis, { drivers }: Linkage): TimedDriver {
  const power = ({ id }: TimedDriver): number => own(summary, `driver.${id}.peakPower`) || 0;
  return drivers.reduce((main, driver) => (power(driver) > power(main) * (1 + CLEARLY) ? driver : main));
}

/** Times at equal steps over the parts of the duration that are clear of some ranges, or over all of it if none is. */
function spreadBetween(ranges: readonly Range[], duration: number): number[] {
  const clear: Range[] = [];
  let from = 0;
  for (const range of [...ranges.toSorted((a, b) => a.from - b.from), { from: duration, to: duration }]) {
    if (range.from > from) clear.push({ from, to: range.from });
    from = Math.max(from, range.to);
  }
  if (clear.length === 0) clear.push({ from: 0, to: duration });
  const step = clear.reduce((sum, part) => sum + part.to - part.from, 0) / SPREAD;
  const times: number[] = [];
  let ahead = step / 2;
  for (const part of clear) {
    for (; part.from + ahead < part.to; ahead += step) times.push(part.from + ahead);
    ahead -= part.to - part.from;
  }
  return times;
}

export function chooseTimes(analysis: Analysis, linkage: Linkage, duration: number, forceTime?: number): Times {
  const margin = PROBLEM_CLEARANCE * duration;
  const avoided = analysis.problems
    .filter((problem) => isFailure(problem) || problem.code === 'singular')
    .map(({ from, to }) => ({ from: from - margin, to: to + margin }));
  const motion = spreadBetween(avoided, duration);
  if (forceTime !== undefined) return { motion, force: [forceTime] };
  const peak = own(analysis.peakTravels, `driver.${mainDriver(analysis, linkage).id}.peakEffort`);
  if (peak === undefined || avoided.some(({ from, to }) => peak > from && peak < to)) return { motion, force: motion };
  const force = [0, 1, -1].map((side) => Math.min(duration, Math.max(0, peak + side * BESIDE * duration)));
  return { motion, force };
}

/** Every time once, rising. */
export const allTimes = ({ motion, force }: Times): number[] =>
  [...new Set([...motion, ...force])].sort((a, b) => a - b);

/** `analysis` has been solved at `allTimes(chosen)`. */
export function instantsOf(analysis: Analysis, linkage: Linkage, chosen: Times): Positions {
  const travels = allTimes(chosen);
  const largest = (times: number[], names: string[]): number => {
    const size = (sample: number): number => Math.hypot(...names.map((name) => valueAt(analysis.series, name, sample)));
    return times
      .map((time) => travels.indexOf(time))
      .reduce((best, sample) =>
        size(sample) > size(best) * (1 + CLEARLY) || Number.isNaN(size(best)) ? sample : best,
      );
  };
  const velocities = movingPoints(linkage).flatMap(({ name }) => [`point.${name}.vx`, `point.${name}.vy`]);
  const force = largest(chosen.force, [`driver.${mainDriver(analysis, linkage).id}.effort`]);
  return { analysis, travels, numbered: [], cycle: [], force, heavy: largest(chosen.motion, velocities) };
}
