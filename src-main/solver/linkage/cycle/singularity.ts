import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { Scan } from '../../numeric/extremes.ts';
import type { Motion } from '../motion/motion.ts';
import { cycleGrid } from './cycle-grid.ts';

/** How close one group comes to a singular position over the cycle. */
export interface ClosestApproach {
  group: number;
  travel: number;
  /** Degrees: a dyad's transmission angle, or its equivalent. */
  angle: number;
}

/** The groups that pass a change point, stand at a limit position or cannot be assembled within the cycle. */
export function singularGroups(motion: Motion): Set<number> {
  const ends = motion.reaches.flatMap(({ from, to, laps }) => [from, to].map((end) => motion.limitAt(end, laps)));
  const stops = motion.branch ? [...motion.changePoints, ...ends] : [motion.ahead];
  return new Set(stops.flatMap((stop) => stop?.group ?? []));
}

/** The closest approach of each group that never reaches a singular position. */
export function closestApproaches(motion: Motion): ClosestApproach[] {
  const { chain } = motion;
  const singular = singularGroups(motion);
  const indices = [...chain.groups.keys()].filter((i) => chain.groups[i].bodies.length > 1 && !singular.has(i));
  if (!motion.branch || indices.length === 0) return [];
  const groups = indices.map((i) => chain.groups[i]);
  // The squares are smooth even where a group nearly touches a singular position.
  const squaresAt = (travel: number): number[] => {
    const reached = motion.moveTo(travel);
    return groups.map((group) => (reached ? group.regularity() ** 2 : NaN));
  };
  const noises = groups.map(() => 1e-14);
  const scan = new Scan(squaresAt, cycleGrid(motion), noises);
  return groups.map((group, k) => {
    const { x: travel, value } = scan.minimum(k);
    const sine = Math.sqrt(Math.max(0, value) / (group.hasOwnScale ? 1 : scan.maximum(k).value));
    return { group: indices[k], travel, angle: Math.asin(Math.min(1, sine)) / DEGREE };
  });
}
