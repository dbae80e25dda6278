import type { Anchor } from '../../../../shared/kinematics/body.ts';
import { trackOf } from '../motion/attachment.ts';
import { GroupSolver, TOUCH } from '../motion/group-solver.ts';
import { Arm } from './arm.ts';
import type { DyadJoints } from './dyad.ts';

/** A rod from a known pin A to the pin B of a block on a known guide. With sign 1, B is ahead of A along the guide. */
export class RRP extends GroupSolver {
  private readonly rod: Arm;
  private readonly track: Anchor;

  constructor(private readonly joints: DyadJoints) {
    super([joints.a.own.body, joints.b.own.body]);
    this.rod = new Arm(joints.a.own, joints.inner.own);
    this.track = trackOf(joints.b, joints.inner.other);
  }

  solve(): boolean {
    const { a, inner, b } = this.joints;
    const A = a.other.follow();
    const G = this.track.follow().aim();
    const { ux, uy, body: guide } = G;
    const l2 = this.rod.length ** 2;

    // A relative to the track's point G, along the track (u) and across it (n).
    const along = (A.x - G.x) * ux + (A.y - G.y) * uy;
    const across = (A.y - G.y) * ux - (A.x - G.x) * uy;
    const vAlong = (A.vx - G.vx) * ux + (A.vy - G.vy) * uy;
    const vAcross = (A.vy - G.vy) * ux - (A.vx - G.vx) * uy;
    const aAcross = (A.ay - G.ay) * ux - (A.ax - G.ax) * uy;
    this.margin = 1 - (across * across) / l2;
    this.slope = (-2 * across * (vAcross - guide.omega * along)) / l2;
    if (!(this.margin >= -TOUCH)) return false;

    // r = B − A = reach·u − across·n, and B = G + s·u. Across the track, vA + ω × r and aA + ε × r − ω²r equal the
    // velocity and acceleration of the guide's point under B, with the Coriolis term 2·ω_guide·s′.
    const reach = this.sign * Math.sqrt(this.margin > 0 ? this.margin * l2 : 0);
    const inverse = this.margin > TOUCH ? 1 / reach : NaN;
    const s = along + reach;
    const omega = (guide.omega * s - vAcross) * inverse;
    const sliding = vAlong + omega * across;
    const epsilon = (guide.epsilon * s + 2 * guide.omega * sliding - omega * omega * across - aAcross) * inverse;
    this.rod.place(A, reach * ux + across * uy, reach * uy - across * ux, omega, epsilon);
    b.own.alignWith(G);
    inner.other.pinTo(inner.own.follow());
    return true;
  }
}
