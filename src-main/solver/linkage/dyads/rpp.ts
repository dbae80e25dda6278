import type { Anchor } from '../../../../shared/kinematics/body.ts';
import { trackOf } from '../motion/attachment.ts';
import { GroupSolver } from '../motion/group-solver.ts';
import { followCrossing } from './crossing.ts';
import type { DyadJoints } from './dyad.ts';

/** A block on a known pin, sliding in a yoke that slides on a known guide. Both turn with that guide. */
export class RPP extends GroupSolver {
  protected override readonly signs = [1];
  private readonly track: Anchor;

  constructor(private readonly joints: DyadJoints) {
    super([joints.a.own.body, joints.b.own.body]);
    this.track = trackOf(joints.b, joints.inner.other);
  }

  solve(): boolean {
    const { a, inner, b } = this.joints;
    const track = this.track.follow().aim();
    b.own.alignWith(track);
    inner.own.alignWith(inner.other.aim());
    a.own.pinTo(a.other.follow());

    const slot = inner.own.follow().aim();
    this.margin = (track.ux * slot.uy - track.uy * slot.ux) ** 2;
    followCrossing(track, slot, inner.other);
    inner.other.pinTo(inner.other);
    return true;
  }
}
