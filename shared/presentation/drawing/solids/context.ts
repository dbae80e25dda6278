import { distance, scaled, type Vector } from '../../../basics/geometry.ts';
import { roundUp } from '../../../basics/numeric/rounding.ts';
import { roundedDown } from '../../../edit/motions.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import { hasWheels } from '../../../project/model/joints.ts';
import type { Link, Linkage } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Pen } from '../marks.ts';
import { posesOver } from '../mechanism/sweep.ts';
import { camOutline, slidesOver, type Slides } from '../mechanism/tracks.ts';

/** The sizes that apply where a link has no body and a pin has no radius, m. */
export interface SolidSizes {
  width: number;
  /** A hole's diameter. */
  hole: number;
}

/** Cut right through the material. */
export const CUT: Pen = { layer: 'outline', weight: 'thin' };
export const HOLE: Pen = { layer: 'holes', weight: 'thin' };
/** The walls of a closed groove, which would drop the middle out if it were cut through. */
export const GROOVE: Pen = { layer: 'groove', weight: 'thin', tone: 'danger' };
/** Not to be cut. */
export const AID: Pen = { layer: 'construction', weight: 'thin', tone: 'accent', dash: 'dash-dot' };

/** The default width is this fraction of the largest link, rounded up, and the default hole this fraction of the width. */
const [WIDTH_SHARE, HOLE_SHARE] = [1 / 16, 0.4];
/** The default hole is at most this fraction of the narrowest body or wheel, and of the distance between two holes. */
const WIDEST_HOLE = 0.5;
const ROUND_WIDTHS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
const POSES = 360;

export const inMillimetres = (point: Vector): Vector => scaled(point, 1e3);

/** The width that a link's body gives it, m. */
export function bodyWidth({ body }: Link): number | undefined {
  const { width, diameter, margin = 0 } = body?.dimensions ?? {};
  return width || diameter || 2 * margin || undefined;
}

/** The points at which something is attached by a pin. */
function pinnedPoints({ joints, drivers, loads }: Linkage): Set<string> {
  return new Set([
    ...joints.flatMap((joint) => {
      if (joint.type === 'cam') return camOutline(joint).rollerRadius > 0 ? [joint.point] : [];
      return joint.type === 'pin' || joint.type === 'slot' ? [joint.point] : [];
    }),
    ...drivers.flatMap(({ actuator }) => (actuator.type === 'distance' ? actuator.points : [])),
    ...loads.flatMap((load) => (load.type === 'spring' || load.type === 'damper' ? [load.point, load.from.point] : [])),
  ]);
}

/** The sizes that a default hole must stay well within, m. */
function narrowPlaces({ links, joints }: Linkage, pinned: ReadonlySet<string>, size: number): number[] {
  const gaps = links.flatMap(({ points }) => {
    const holes = points.filter(({ name }) => pinned.has(name));
    return holes.map(({ at }) =>
      holes
        .map((other) => distance(at, other.at))
        .reduce((least, gap) => (gap > 1e-6 * size ? Math.min(least, gap) : least), Infinity),
    );
  });
  const rounds = joints.flatMap((joint) => {
    if (joint.type === 'cam') {
      const { inner, rollerRadius } = camOutline(joint);
      return [Math.min(...inner.map((at) => distance(at, joint.onFirst))), rollerRadius || Infinity];
    }
    return hasWheels(joint) ? joint.radii : joint.type === 'rack' ? [Math.abs(joint.radius)] : [];
  });
  return [...gaps, ...rounds.map((radius) => 2 * radius), ...links.flatMap((link) => bodyWidth(link) ?? [])];
}

/** What the solid shapes of all the links have in common. Its own lengths are in millimetres. */
export class SolidContext {
  readonly sizes: SolidSizes;
  readonly slides: Slides;
  /** The first pose in which the linkage is assembled. */
  readonly pose: Pose;
  /** The designs of the cams and the gears. A linkage that is only laid out has none. */
  readonly analysis: Pick<Analysis, 'cams' | 'gears'>;
  private readonly pinned: ReadonlySet<string>;

  /** An analysis must have the `POSE_SERIES`. */
  constructor(
    readonly linkage: Linkage,
    source: Analysis | Pose,
    { width, hole }: Partial<SolidSizes>,
  ) {
    const poses = 'series' in source ? posesOver(linkage, source.series, POSES) : [source];
    this.analysis = 'series' in source ? source : { cams: [], gears: [] };
    this.slides = slidesOver(linkage, poses);
    this.pose = poses.find((pose) => pose.every(Boolean)) ?? poses[0];
    this.pinned = pinnedPoints(linkage);
    const radii = linkage.joints.flatMap((joint) => (joint.type === 'pin' && joint.radius > 0 ? joint.radius : []));
    const smallestPin = hole ?? (radii.length > 0 ? 2 * Math.min(...radii) : 0);
    const usual = width ?? roundUp(Math.max(WIDTH_SHARE * linkage.size, smallestPin / WIDEST_HOLE), ROUND_WIDTHS);
    const narrowest = narrowPlaces(linkage, this.pinned, linkage.size).reduce((a, b) => Math.min(a, b), Infinity);
    const diameter = hole ?? roundedDown(Math.min(HOLE_SHARE * usual, WIDEST_HOLE * narrowest));
    this.sizes = { width: usual, hole: diameter };
  }

  get width(): number {
    return 1e3 * this.sizes.width;
  }

  /** The radius of the hole at a point, which is the same in every link; 0 if there is no pin. */
  holeRadius(point: string): number {
    if (!this.pinned.has(point)) return 0;
    const radii = this.linkage.joints.map((joint) =>
      joint.type === 'pin' && joint.point === point ? joint.radius : 0,
    );
    return 1e3 * (Math.max(0, ...radii) || this.sizes.hole / 2);
  }
}
