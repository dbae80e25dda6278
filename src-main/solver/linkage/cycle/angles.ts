import { DEGREE } from '../../../../shared/basics/geometry.ts';
import type { Forces } from '../forces/forces.ts';
import { directionOf } from '../loads/load-solver.ts';
import type { GroupSolver } from '../motion/group-solver.ts';

/** The acute angle at a dyad's inner joint, degrees: 90 transmits best, and 0 is a singular position. */
export const transmissionAngle = (dyad: GroupSolver): number => Math.asin(dyad.transmission()) / DEGREE;

/** The acute angle between a pin's force and its velocity, degrees; NaN if either is zero. */
export function pressureAngle({ joints, motion: { plan } }: Forces, joint: number): number {
  const { fx, fy } = joints[joint].total;
  const { vx, vy } = joints[joint].point.follow();
  if (directionOf(Math.hypot(vx, vy), plan.linkage.size, plan) === 0 || (fx === 0 && fy === 0)) return NaN;
  return Math.atan2(Math.abs(fx * vy - fy * vx), Math.abs(fx * vx + fy * vy)) / DEGREE;
}
