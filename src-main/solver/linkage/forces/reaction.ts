import { angleOf, DEGREE, scaled, subtract, type Vector } from '../../../../shared/geometry.ts';
import { jointOn, type Joint, type Mesh } from '../../../../shared/model/linkage.ts';
import { wayOf, type Gauge } from '../loads/load-solver.ts';
import { Anchor } from '../motion/body.ts';
import { pivotOf, type Plan } from '../structure/plan.ts';
import type { LoadedBody } from './loaded-body.ts';

/** A force in world axes, with a couple. */
export class Wrench {
  fx = 0;
  fy = 0;
  couple = 0;

  set(fx: number, fy: number, couple: number): this {
    this.fx = fx;
    this.fy = fy;
    this.couple = couple;
    return this;
  }
}

/**
 * What a joint's first link exerts on its second at `point`.
 *
 * A joint holds two components a and b: a pin its force's x and y, a slider its normal force and its couple. Along the
 * one way in which it moves it passes only friction, grip · N, where N is the force that it bears: √(a² + b²) for a pin,
 * |a| for a slider, and |N₁| + |N₂| = max(|a|, 2|b|/L) on a pad of length L. For a reaction of known direction N is
 * linear in a and b, so friction only tilts the reaction, as the friction angle and circle do on a drawing.
 * A gear mesh is a slider that holds no couple, with the tangent of its pressure angle for a grip.
 */
export class Reaction {
  readonly total = new Wrench();
  /** `total` is a sum of multiples of these. */
  readonly units = [new Wrench(), new Wrench()];
  /** And it is at right angles to this. */
  readonly free = new Wrench();
  /** The friction, signed, for each newton borne: a pin's couple in m, or a slider's force. */
  grip = 0;
  /** N. */
  borne = 0;
  /** The torque on the driver that friction here costs, N·m, with the sign of the driver's speed. */
  loss = 0;
  /** The friction for each unit of a and of b. */
  private tiltA = 0;
  private tiltB = 0;
  private friction = 0;
  private rate = 0;
  /** 2/L. */
  private lever = 0;
  /** Stays on the frame without friction, so that no position changes it. */
  private isFixed = false;
  private readonly size: number = 0;

  /** `guide` is the direction in which the second link slides; a pin has none. */
  private constructor(
    readonly first: LoadedBody,
    readonly second: LoadedBody,
    readonly point: Anchor,
    private readonly guide: Anchor | undefined,
    /** The indices of the `units` that it holds. */
    readonly holds: readonly number[],
    private readonly plan: Plan,
  ) {
    this.size = plan.linkage.size;
    point.locate();
    guide?.aim();
    this.applyTilt();
  }

  static ofJoint(joint: Joint, links: readonly LoadedBody[], plan: Plan, withFriction: boolean): Reaction {
    if (joint.type === 'gear') return Reaction.ofMesh(joint, links, plan);
    const [first, second] = [links[joint.first], links[joint.second]];
    const guide = joint.type === 'slider' ? new Anchor(first.body, joint.onFirst, joint.angle) : undefined;
    const pivot = joint.type === 'pin' && (joint.first === 0 || joint.second === 0);
    const point = pivot ? new Anchor(links[0].body, jointOn(joint, 0)) : new Anchor(second.body, joint.onSecond);
    const reaction = new Reaction(first, second, point, guide, [0, 1], plan);
    if (withFriction) reaction.friction = joint.friction * (joint.type === 'pin' ? joint.radius : 1);
    if (joint.type === 'slider' && joint.length > 0) reaction.lever = 2 / joint.length;
    reaction.isFixed = pivot && reaction.friction === 0;
    return reaction;
  }

  /** The torque that the drive applies to the driven link: a slider's couple, without its force. */
  static ofDrive(links: readonly LoadedBody[], plan: Plan): Reaction {
    const anywhere = new Anchor(links[0].body, [0, 0]);
    const reaction = new Reaction(links[0], links[plan.driver.link], anywhere, anywhere, [1], plan);
    reaction.isFixed = true;
    return reaction;
  }

  /** The tooth force acts at the pitch point P, where ω₁(P − O₁) = ω₂(P − O₂), and presses each wheel's teeth towards their roots. */
  private static ofMesh(
    { first, second, ratio, pressureAngle }: Mesh,
    links: readonly LoadedBody[],
    plan: Plan,
  ): Reaction {
    const [centre1, centre2] = [first, second].map((link): Vector => {
      const pivot = pivotOf(plan.linkage, link);
      return pivot ? jointOn(pivot, 0) : [NaN, NaN];
    });
    const pitch = scaled(subtract(centre1, scaled(centre2, ratio)), 1 / (1 - ratio));
    const secondIsRing = ratio > 0 && ratio < 1;
    const radial = new Anchor(links[0].body, pitch, angleOf(subtract(centre2, pitch)) + (secondIsRing ? 180 : 0));
    const reaction = new Reaction(links[first], links[second], radial, radial, [0], plan);
    reaction.grip = Math.tan(pressureAngle * DEGREE);
    return reaction;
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
    this.grip = -this.friction * wayOf(this.rate, guide ? this.size : 1, this.plan);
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

  /** The friction of one newton borne. */
  drag(): Wrench {
    const { guide, grip } = this;
    return guide ? new Wrench().set(grip * guide.ux, grip * guide.uy, 0) : new Wrench().set(0, 0, grip);
  }

  /**
   * Finds `borne` and `loss` from `total`, and tilts the joint to its direction for a part of the friction.
   * Returns the force, N, by which the friction in `total` misses that.
   */
  retilt(part: number): number {
    const { total, guide } = this;
    const a = guide ? total.fy * guide.ux - total.fx * guide.uy : total.fx;
    const b = guide ? total.couple : total.fy;
    const onEnds = this.lever * Math.abs(b);
    const borne = (this.borne = guide ? Math.max(Math.abs(a), onEnds) : Math.sqrt(a * a + b * b));
    const friction = part * this.grip * borne;
    const miss = Math.abs(friction - this.tiltA * a - this.tiltB * b);
    this.loss = -friction * this.rate;
    if (borne === 0) return miss;
    const perBorne2 = friction / (borne * borne);
    this.tiltA = onEnds < borne ? perBorne2 * a : 0;
    this.tiltB = guide ? (onEnds < borne ? 0 : friction / b) : perBorne2 * b;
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
