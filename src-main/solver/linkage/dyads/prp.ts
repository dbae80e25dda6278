import type { Anchor } from '../../../../shared/kinematics/body.ts';
import { trackOf } from '../motion/attachment.ts';
import { GroupSolver, TOUCH } from '../motion/group-solver.ts';
import { followCrossing } from './crossing.ts';
import type { DyadJoints } from './dyad.ts';

/** Parallel tracks closer than this part of the model's size are one line. */
const ONE_LINE = 1e-7;

/** Two blocks on known guides, pinned together where their tracks cross. */
export class PRP extends GroupSolver {
  protected override readonly signs = [1];
  private readonly trackA: Anchor;
  private readonly trackB: Anchor;

  constructor(
    private readonly joints: DyadJoints,
    private readonly size: number,
  ) {
    super([joints.a.own.body, joints.b.own.body]);
    this.trackA = trackOf(joints.a, joints.inner.own);
    this.trackB = trackOf(joints.b, joints.inner.other);
  }

  solve(): boolean {
    const { a, inner, b } = this.joints;
    const P = this.trackA.follow().aim();
    const Q = this.trackB.follow().aim();
    const sine = P.ux * Q.uy - P.uy * Q.ux;
    this.margin = sine * sine;
    this.slope = 2 * sine * (P.ux * Q.ux + P.uy * Q.uy) * (Q.body.omega - P.body.omega);
    if (!(this.margin > TOUCH)) return false;

    followCrossing(P, Q, inner.own);
    a.own.alignWith(P);
    b.own.alignWith(Q);
    inner.own.pinTo(inner.own);
    inner.other.pinTo(inner.own);
    return true;
  }

  /** As the tracks turn parallel the pin runs off to infinity, unless they become one line. */
  override canPass(): boolean {
    const { trackA: P, trackB: Q } = this;
    return Math.abs((Q.x - P.x) * P.uy - (Q.y - P.y) * P.ux) < ONE_LINE * this.size;
  }
}
