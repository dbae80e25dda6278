import { GroupSolver, TOUCH } from '../motion/group-solver.ts';
import type { DyadJoints } from './dyad.ts';

/** Of the model's size. */
const NO_OFFSET = 1e-6;

/** A slotted link pinned at a known point A, and its block pinned at a known point C. With sign 1, the slot points from A towards C. */
export class RPR extends GroupSolver {
  /** How far C lies to the left of the line through A along the slot. */
  private readonly offset: number = 0;
  override readonly hasOwnScale: boolean;
  override readonly marginIsSineSquared = false;

  constructor(
    private readonly joints: DyadJoints,
    private readonly size: number,
  ) {
    super([joints.a.own.body, joints.b.own.body]);
    this.offset = joints.inner.other.offsetOf(joints.b.own) - joints.inner.own.offsetOf(joints.a.own);
    this.hasOwnScale = Math.abs(this.offset) > NO_OFFSET * size;
  }

  solve(): boolean {
    const { a, inner, b } = this.joints;
    const A = a.other.follow();
    const C = b.other.follow();
    const { offset, size } = this;
    const dx = C.x - A.x;
    const dy = C.y - A.y;
    const vx = C.vx - A.vx;
    const vy = C.vy - A.vy;
    const d2 = dx * dx + dy * dy;
    this.margin = (d2 - offset * offset) / (size * size);
    this.slope = (2 * (dx * vx + dy * vy)) / (size * size);
    if (!(this.margin >= -TOUCH && d2 > 0)) return false;

    // d = C − A = reach·u + offset·n. Across the slot, d′ = ω·reach and d″ = ε·reach + 2ω·reach′ − ω²·offset.
    const reach = this.sign * Math.sqrt(this.margin > 0 ? d2 - offset * offset : 0);
    const inverse = this.margin > TOUCH ? 1 / reach : NaN;
    const slot = inner.own;
    const ux = (slot.ux = (reach * dx + offset * dy) / d2);
    const uy = (slot.uy = (reach * dy - offset * dx) / d2);
    const omega = (slot.body.omega = (vy * ux - vx * uy) * inverse);
    const sliding = vx * ux + vy * uy + omega * offset;
    slot.body.epsilon =
      ((C.ay - A.ay) * ux - (C.ax - A.ax) * uy - 2 * omega * sliding + omega * omega * offset) * inverse;
    slot.alignWith(slot);
    inner.other.alignWith(slot);
    a.own.pinTo(A);
    b.own.pinTo(C);
    return true;
  }

  /** A slot through its own pivot always transmits at 90°, and is singular where the block comes to that pivot. */
  override regularity(): number {
    return this.hasOwnScale ? this.transmission() : Math.sqrt(Math.max(0, this.margin));
  }

  override transmission(): number {
    const reach2 = Math.max(0, this.margin) * this.size ** 2;
    return this.offset === 0 ? 1 : Math.sqrt(reach2 / (reach2 + this.offset ** 2));
  }
}
