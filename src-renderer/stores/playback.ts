import type { Linkage } from '../../shared/project/model/linkage.ts';
import type { Analysis } from '../../shared/results/analysis.ts';

export type PlaybackDirection = 1 | -1;

export interface Playhead {
  /** A fraction of the cycle. */
  position: number;
  heading: PlaybackDirection;
}

/** The fractions of the cycle between which a driver rocks. `from` is negative where the stretch wraps round. */
export interface PlaybackRange {
  from: number;
  to: number;
}

/** The driven link's angle, which is NaN wherever the mechanism cannot go. */
export function drivenAngles(analysis: Analysis | undefined): Float64Array | undefined {
  const linkage = analysis?.linkage;
  return linkage?.driver && analysis?.series[`link.${linkage.links[linkage.driver.link].id}.angle`];
}

export function nearestReachedRow(analysis: Analysis, row: number): number {
  const driven = drivenAngles(analysis) ?? [];
  for (let away = 0; away < driven.length; away++) {
    const reached = [row - away, row + away].find((near) => Number.isFinite(driven[near]));
    if (reached !== undefined) return reached;
  }
  return row;
}

/** How far into the cycle the driver is at an angle, as a fraction. */
export const fractionAt = ({ driver, cycle }: Linkage, angle: number): number =>
  Math.abs(angle - (driver?.start ?? 0)) / cycle;

/** Undefined where the driver turns fully. A dead zone stops it even if no step falls in that zone. */
export function reachOf(analysis: Analysis | undefined): PlaybackRange | undefined {
  const [linkage, driven] = [analysis?.linkage, drivenAngles(analysis)];
  if (!analysis || !linkage || !driven) return undefined;
  const steps = driven.length - 1;
  const first = driven.findIndex(Number.isFinite);
  if (first < 0) return { from: 0, to: 0 };
  const zones = analysis.problems
    .filter(({ code }) => code === 'no-assembly')
    .map(({ from, to }) => [from, to].map((angle) => fractionAt(linkage, angle) * steps));
  const wraps = linkage.cycle % 360 === 0 && first === 0;
  if (wraps && zones.length === 0) return undefined;
  const ahead = Math.min(steps, ...zones.filter(([, end]) => end > first).map(([start]) => Math.floor(start)));
  const behind = wraps ? Math.ceil(Math.max(...zones.map(([, end]) => end))) - steps : first;
  return { from: Math.min(first, behind) / steps, to: Math.max(first, ahead) / steps };
}

/** Moves on by a fraction of the cycle: round and round, or to and fro within the reach. */
export function advance({ position, heading }: Playhead, by: number, reach: PlaybackRange | undefined): Playhead {
  if (!reach) return { position: (position + by) % 1, heading: 1 };
  const { from, to } = reach;
  const unwrapped = from < 0 && position > (to + from + 1) / 2 ? position - 1 : position;
  const next = Math.min(to, Math.max(from, unwrapped + heading * by));
  return { position: next < 0 ? next + 1 : next, heading: next >= to ? -1 : next <= from ? 1 : heading };
}
