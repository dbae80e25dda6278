import { DEGREE, wrapDegrees } from '../basics/geometry.ts';
import type { Body } from './body.ts';
import { ConstraintRow, type KinematicConstraint } from './constraint.ts';

/** θ₂ = phase + ratio · θ₁, to within whole turns of the second link. Both links must know their `angle`. */
export class AngleConstraint implements KinematicConstraint {
  readonly rows = [new ConstraintRow()];

  /** `phase` is in degrees. */
  constructor(
    readonly first: Body,
    readonly second: Body,
    private readonly size: number,
    public phase: number,
    private readonly ratio = 1,
  ) {
    this.rows[0].first.set(0, 0, -ratio * size);
    this.rows[0].second.set(0, 0, size);
  }

  evaluate(): void {
    const { first, second, size, phase, ratio } = this;
    this.rows[0].residual = size * DEGREE * wrapDegrees(second.angle - phase - ratio * first.angle);
  }

  evaluateAccelerationTerms(): void {
    this.rows[0].accelerationTerm = 0;
  }
}
