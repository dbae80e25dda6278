import type { Driver } from '../project/model/linkage.ts';
import { AngleConstraint } from './angle-constraint.ts';
import type { Body } from './body.ts';
import type { ReactionBasis } from './constraint.ts';

/** A driver is one more constraint row, between the frame and the driven link: θ − u = 0, where `phase` is u. */
export function driverConstraint(
  { link }: Driver,
  bodies: readonly Body[],
  size: number,
  angle: number,
): AngleConstraint {
  const constraint = new AngleConstraint(bodies[0], bodies[link], size, angle);
  constraint.rows[0].rateTerm = -size;
  return constraint;
}

/** Its reaction is the driving torque: a couple without a force. */
export const DRIVER_REACTION: ReactionBasis = {
  point: { link: 0, at: [0, 0] },
  guide: { link: 0, at: [0, 0], angle: 0 },
  components: [1],
};
