import type { Anchor } from '../../../../shared/kinematics/body.ts';
import { GroupSolver, TOUCH } from '../motion/group-solver.ts';
import { Arm } from './arm.ts';
import type { DyadJoints } from './dyad.ts';

/** Two arms, pinned at known points A and C and to each other at B. With sign 1, B is to the left of A → C. */
export class RRR extends GroupSolver {
  private readonly pivotA: Anchor;
  private readonly pivotC: Anchor;
  /** Whether C is on the frame, and so need not be followed. */
  private readonly isGrounded: boolean;
  private readonly armA: Arm;
  private readonly armC: Arm;
  private readonly scale: number = 0;

  constructor({ a, inner, b }: DyadJoints) {
    super([a.own.body, b.own.body]);
    this.pivotA = a.other;
    this.pivotC = b.other.follow();
    this.isGrounded = b.onFrame;
    this.armA = new Arm(a.own, inner.own);
    this.armC = new Arm(b.own, inner.other);
    this.scale = 1 / (2 * this.armA.length * this.armC.length) ** 2;
  }

  solve(): boolean {
    const A = this.pivotA.follow();
    const C = this.isGrounded ? this.pivotC : this.pivotC.follow();
    const p = this.armA.length;
    const q = this.armC.length;
    const { scale } = this;
    const dx = C.x - A.x;
    const dy = C.y - A.y;
    const vx = C.vx - A.vx;
    const vy = C.vy - A.vy;
    const d2 = dx * dx + dy * dy;

    // Heron: (4 · area)² = (d² − (p − q)²)((p + q)² − d²). The margin is the squared sine of the angle at B.
    const fromFolded = d2 - (p - q) * (p - q);
    const toStretched = (p + q) * (p + q) - d2;
    this.margin = fromFolded * toStretched * scale;
    this.slope = 2 * (dx * vx + dy * vy) * (toStretched - fromFolded) * scale;
    if (!(this.margin >= -TOUCH && d2 > 0)) return false;

    // r = B − A and s = B − C, with r × s twice the area.
    const cross = 0.5 * this.sign * Math.sqrt(this.margin > 0 ? fromFolded * toStretched : 0);
    const perD2 = 1 / d2;
    const along = 0.5 * (p * p - q * q + d2) * perD2;
    const across = cross * perD2;
    const rx = along * dx - across * dy;
    const ry = along * dy + across * dx;
    const sx = rx - dx;
    const sy = ry - dy;

    // ω₁ × r − ω₂ × s = vC − vA, and ε₁ × r − ε₂ × s = aC − aA + ω₁²r − ω₂²s; project each on s and on r.
    const inverse = this.margin > TOUCH ? 1 / cross : NaN;
    const omegaA = (vx * sx + vy * sy) * inverse;
    const omegaC = (vx * rx + vy * ry) * inverse;
    const ax = C.ax - A.ax + omegaA * omegaA * rx - omegaC * omegaC * sx;
    const ay = C.ay - A.ay + omegaA * omegaA * ry - omegaC * omegaC * sy;
    this.armA.place(A, rx, ry, omegaA, (ax * sx + ay * sy) * inverse);
    this.armC.place(C, sx, sy, omegaC, (ax * rx + ay * ry) * inverse);
    return true;
  }
}
