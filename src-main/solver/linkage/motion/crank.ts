import { DEGREE } from '../../../../shared/basics/geometry.ts';
import type { Attachment } from './attachment.ts';
import { GroupSolver } from './group-solver.ts';

/** The driver's present angle, degrees. */
export interface DriverAngle {
  angle: number;
}

/** A link that turns on the frame with angle = phase + ratio · the driver's: the driven link, or one geared to it. */
export class Crank extends GroupSolver {
  protected override readonly signs = [1];

  constructor(
    private readonly pivot: Attachment,
    private readonly shaft: DriverAngle,
    readonly ratio = 1,
    readonly phase = 0,
  ) {
    super([pivot.own.body]);
    this.margin = 1;
    pivot.other.follow();
  }

  solve(): boolean {
    const { own, other } = this.pivot;
    own.body.angle = this.phase + this.ratio * this.shaft.angle;
    const angle = own.body.angle * DEGREE;
    own.body.cos = Math.cos(angle);
    own.body.sin = Math.sin(angle);
    own.body.omega = this.ratio;
    own.pinTo(other);
    return true;
  }
}
