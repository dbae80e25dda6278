import { AT_REST, type Placement, type Vector } from '../../../basics/geometry.ts';
import { own } from '../../../basics/names.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import type { Linkage } from '../../../project/model/linkage.ts';
import type { Series } from '../../../results/results.ts';
import { sampleCount } from '../../../results/timeline.ts';

/** The derived series that `poseAt` needs. */
export const POSE_SERIES = ['link.*.x', 'link.*.y'];

/** NaN where the series or the value is missing. */
export const valueAt = (series: Series, name: string, sample: number): number => own(series, name)?.[sample] ?? NaN;

const samplesOf = (series: Series, name: string): ArrayLike<number | undefined> => own(series, name) ?? [];

/** Gives the pose at any sample. */
export function posesOf(linkage: Linkage, series: Series): (sample: number) => Pose {
  const columns = linkage.links.map(({ id }) =>
    ['x', 'y', 'angle'].map((key) => samplesOf(series, `link.${id}.${key}`)),
  );
  return (sample) =>
    columns.map(([xs, ys, angles], link): Placement | undefined => {
      if (link === 0) return AT_REST;
      const [x = NaN, y = NaN, angle = NaN] = [xs[sample], ys[sample], angles[sample]];
      return Number.isFinite(x + y + angle) ? { origin: [x, y], angle } : undefined;
    });
}

export const poseAt = (linkage: Linkage, series: Series, sample: number): Pose => posesOf(linkage, series)(sample);

/** Gives two series as a vector at any sample: the stem `point.B.v` reads `vx` and `vy`. */
export function vectorsOf(series: Series, stem: string): (sample: number) => Vector {
  const [xs, ys] = ['x', 'y'].map((axis) => samplesOf(series, stem + axis));
  return (sample) => [xs[sample] ?? NaN, ys[sample] ?? NaN];
}

/** The path of a moving point, m; NaN where the mechanism cannot go. */
export function pathOf(series: Series, point: string): Vector[] {
  const placeAt = vectorsOf(series, `point.${point}.`);
  return Array.from({ length: sampleCount(series) }, (_, sample) => placeAt(sample));
}
