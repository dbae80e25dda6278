import { add, norm, perpendicular, scaled, subtract, toWorld, type Vector } from '../../../basics/geometry.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import { travelSpeed, type Linkage } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { linkNumbers, linksInOrder } from '../../../results/link-numbers.ts';
import type { Series, Structure } from '../../../results/results.ts';
import { greatest } from '../../../results/statistics.ts';
import { poseAt, POSE_SERIES, valueAt, vectorsOf } from '../../drawing/mechanism/pose.ts';

/** The derived series that the polygons of motion read. */
export const MOTION_SERIES = [
  ...POSE_SERIES,
  ...['vx', 'vy', 'ax', 'ay'].map((field) => `link.*.${field}`),
  'joint.*.slideVelocity',
  'joint.*.slideAcceleration',
];

/** The derived series that the free bodies and the lever read. */
export const FORCE_SERIES = [
  ...MOTION_SERIES,
  ...['inertiaFx', 'inertiaFy', 'inertiaCouple'].map((field) => `link.*.${field}`),
  ...['fx', 'fy', 'couple'].map((field) => `load.*.${field}`),
  'joint.*.frictionPower',
];

/** Of a rate's natural size. The instant just beside a stop, at which a peak is worked, counts as rest too. */
const AT_REST = 1e-5;

/** The mechanism at one sample of an analysis. Links are given by index, and vectors are in the world's axes. */
export class Instant {
  readonly pose: Pose;
  /** See `linksInOrder`. */
  readonly order: number[];
  private readonly numbers: number[];

  constructor(
    readonly linkage: Linkage,
    readonly structure: Structure,
    readonly series: Series,
    readonly sample: number,
  ) {
    this.pose = poseAt(linkage, series, sample);
    this.order = linksInOrder(linkage, structure);
    this.numbers = linkNumbers(linkage, this.order);
  }

  numberOf(link: number): number {
    return this.numbers[link];
  }

  /** Its place in `order`. */
  rankOf(link: number): number {
    return this.order.indexOf(link);
  }

  value(name: string): number {
    return valueAt(this.series, name, this.sample);
  }

  /** `vector('joint.A.f')` reads `fx` and `fy`. */
  vector(stem: string): Vector {
    return vectorsOf(this.series, stem)(this.sample);
  }

  ofLink(link: number, field: string): number {
    return link === 0 ? 0 : this.value(`link.${this.linkage.links[link].id}.${field}`);
  }

  /** A point of a link, in the world. */
  place(link: number, local: Vector): Vector {
    const placement = this.pose[link];
    return placement ? toWorld(placement, local) : [NaN, NaN];
  }

  /** Of the link's point that is at `at`: v = v₀ + ω × r. */
  velocity(link: number, at: Vector): Vector {
    const arm = subtract(at, this.place(link, [0, 0]));
    return add([this.ofLink(link, 'vx'), this.ofLink(link, 'vy')], this.turning(link, 'omega', arm));
  }

  /** a = a₀ − ω²·r + ε × r. */
  acceleration(link: number, at: Vector): Vector {
    const arm = subtract(at, this.place(link, [0, 0]));
    const relative = add(this.centripetal(link, arm), this.turning(link, 'epsilon', arm));
    return add([this.ofLink(link, 'ax'), this.ofLink(link, 'ay')], relative);
  }

  /** ω × r, or ε × r. */
  turning(link: number, rate: 'omega' | 'epsilon', arm: Vector): Vector {
    return scaled(perpendicular(arm), this.ofLink(link, rate));
  }

  /** The maximum speed or acceleration of any named point, as a fraction of its natural size. */
  private relativeRate(kind: 'velocity' | 'acceleration'): number {
    const { linkage } = this;
    const rates = linkage.links.flatMap(({ points }, link) =>
      points.map(({ at }) => norm(this[kind](link, this.place(link, at)))),
    );
    return greatest(rates) / (linkage.size * Math.abs(travelSpeed(linkage)) ** (kind === 'velocity' ? 1 : 2));
  }

  /** Whether `drivers` leave the links without any velocity, or acceleration. A crank never does. */
  lacks(kind: 'velocity' | 'acceleration'): boolean {
    return !this.linkage.driver && this.relativeRate(kind) < AT_REST;
  }

  /** −ω²·r. */
  centripetal(link: number, arm: Vector): Vector {
    return scaled(arm, -(this.ofLink(link, 'omega') ** 2));
  }
}

export const isDriven = ({ driver, drivers }: Linkage): boolean => driver !== undefined || drivers.length > 0;

/** Undefined where there is no driven linkage, or it cannot be assembled. */
export function instantOf({ linkage, structure, series }: Analysis, sample: number): Instant | undefined {
  const instant = linkage && isDriven(linkage) ? new Instant(linkage, structure, series, sample) : undefined;
  return instant?.pose.every(Boolean) ? instant : undefined;
}
