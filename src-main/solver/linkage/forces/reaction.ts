import { Anchor } from '../../../../shared/kinematics/body.ts';
import type { ReactionBasis } from '../../../../shared/kinematics/constraint.ts';
import { Wrench } from '../../../../shared/kinematics/wrench.ts';
import { directionOf, type Gauge } from '../loads/load-solver.ts';
import type { LinkagePlan } from '../structure/plan.ts';
import type { LoadedBody } from './loaded-body.ts';

/**
 * What a joint's first link exerts on its second at `point`.
 *
 * A joint holds two components a and b: a pin its force's x and y, a slider its normal force and its couple. Along the
 * one way in which it moves it passes only friction, frictionGain · N, where N is the force that it bears: √(a² + b²) for a pin,
 * |a| for a slider, and |N₁| + |N₂| = max(|a|, 2|b|/L) on a pad of length L. For a reaction of known direction N is
 * linear in a and b, so friction only tilts the reaction, as the friction angle and circle do on a drawing.
 * A gear mesh is a slider that holds no couple, with the tangent of its pressure angle for a frictionGain.
 */
export class Reaction {
  readonly total = new Wrench();
  /** `total` is a sum of multiples of these. */
  readonly units = [new Wrench(), new Wrench()];
  /** And it is at right angles to this. */
  readonly free = new Wrench();
  /** The friction, signed, for each newton normalLoad: a pin's couple in m, or a slider's force. */
  frictionGain = 0;
  /** N. */
  normalLoad = 0;
  /** The torque on the driver that friction here costs, N·m, with the sign of the driver's speed. */
  loss = 0;
  /** The friction for each unit of a and of b. */
  private tiltA = 0;
  private tiltB = 0;
  private readonly friction: number = 0;
  private rate = 0;
  /** 2/L. */
  private readonly lever: number = 0;
  /** It stays on the frame without friction or wedging, so that no position changes it. */
  private readonly isFixed: boolean;
  private readonly size: number = 0;
  readonly first: LoadedBody;
  readonly second: LoadedBody;
  readonly point: Anchor;
  /** The direction in which the second link slides; a pin has none. */
  private readonly guide: Anchor | undefined;
  /** The indices of the `units` that it holds. */
  readonly holds: readonly number[];

  /** `links` are all those of the linkage, and `between` says which two it joins. */
  constructor(
    { point, guide, components, wedge = 0, padLength = 0 }: ReactionBasis,
    friction: number,
    between: { first: number; second: number },
    links: readonly LoadedBody[],
    private readonly plan: LinkagePlan,
  ) {
    this.first = links[between.first];
    this.second = links[between.second];
    this.point = new Anchor(links[point.link].body, point.at).locate();
    this.guide = guide && new Anchor(links[guide.link].body, guide.at, guide.angle).aim();
    this.holds = components;
    this.friction = friction;
    this.frictionGain = wedge;
    this.lever = padLength > 0 ? 2 / padLength : 0;
    this.isFixed = point.link === 0 && (guide?.link ?? 0) === 0 && friction === 0 && wedge === 0;
    this.size = plan.linkage.size;
    this.applyTilt();
  }

  /** Whether it passes a force in any direction, and no couple. */
  get isSmoothPin(): boolean {
    return !this.guide && this.holds.length === 2 && !this.hasFriction;
  }

  get hasFriction(): boolean {
    return this.friction > 0;
  }

  /** Follows the links to their present position, without tilt. Friction opposes the second link's motion relative to the first. */
  update(): void {
    const { guide } = this;
    if (this.isFixed) return;
    this.point.locate();
    if (guide || this.friction > 0) {
      guide?.aim();
      this.tiltA = this.tiltB = 0;
      this.applyTilt();
    }
    if (this.friction === 0) return;
    this.rate = this.relativeRate();
    this.frictionGain = -this.friction * directionOf(this.rate, guide ? this.size : 1, this.plan);
  }

  /** Friction has a step wherever the joint reverses. */
  gauge(): Gauge | undefined {
    const scale = this.guide ? this.size : 1;
    return this.hasFriction ? { read: () => this.relativeRate(), levels: [0], scale } : undefined;
  }

  private relativeRate(): number {
    const { guide, point } = this;
    if (!guide) return this.second.body.omega - this.first.body.omega;
    guide.follow().aim();
    return (point.follow().vx - guide.vx) * guide.ux + (point.vy - guide.vy) * guide.uy;
  }

  /** Makes `total` from the amounts of the units that it holds, which stand in `amounts` from `at` on. */
  compose(amounts: Float64Array, at: number): void {
    const { units, holds } = this;
    const first = units[holds[0]];
    const second = units[1];
    const a = amounts[at];
    const b = holds.length > 1 ? amounts[at + 1] : 0;
    this.total.set(a * first.fx + b * second.fx, a * first.fy + b * second.fy, a * first.couple + b * second.couple);
  }

  /** Makes a pin's couple exactly its friction, so that a smooth pin shows no trace of one. */
  dropRounding(): void {
    const { total, guide } = this;
    if (!guide) total.couple = this.tiltA * total.fx + this.tiltB * total.fy;
  }

  /** The friction of one newton normalLoad. */
  drag(): Wrench {
    const { guide, frictionGain } = this;
    return guide
      ? new Wrench().set(frictionGain * guide.ux, frictionGain * guide.uy, 0)
      : new Wrench().set(0, 0, frictionGain);
  }

  /**
   * Finds `normalLoad` and `loss` from `total`, and tilts the joint to its direction for a part of the friction.
   * Returns the force, N, by which the friction in `total` misses that.
   */
  linearise(part: number): number {
    const { total, guide } = this;
    const a = guide ? total.fy * guide.ux - total.fx * guide.uy : total.fx;
    const b = guide ? total.couple : total.fy;
    const onEnds = this.lever * Math.abs(b);
    const normalLoad = (this.normalLoad = guide ? Math.max(Math.abs(a), onEnds) : Math.sqrt(a * a + b * b));
    const friction = part * this.frictionGain * normalLoad;
    const miss = Math.abs(friction - this.tiltA * a - this.tiltB * b);
    this.loss = -friction * this.rate;
    if (normalLoad === 0) return miss;
    const perLoad2 = friction / (normalLoad * normalLoad);
    this.tiltA = onEnds < normalLoad ? perLoad2 * a : 0;
    this.tiltB = guide ? (onEnds < normalLoad ? 0 : friction / b) : perLoad2 * b;
    this.applyTilt();
    return guide ? miss : miss / this.size;
  }

  private applyTilt(): void {
    const { guide, units, tiltA, tiltB, size } = this;
    if (guide) {
      const { ux, uy } = guide;
      units[0].set(tiltA * ux - uy, tiltA * uy + ux, 0);
      units[1].set(size * tiltB * ux, size * tiltB * uy, size);
      this.free.set(size * (ux + tiltA * uy), size * (uy - tiltA * ux), -size * tiltB);
    } else {
      units[0].set(1, 0, tiltA);
      units[1].set(0, 1, tiltB);
      this.free.set(-tiltA, -tiltB, 1);
    }
  }
}
