import { Anchor } from '../../../../shared/kinematics/body.ts';
import type { ChangePoint } from '../motion/branch.ts';
import type { Motion } from '../motion/motion.ts';

/** Degrees to either side of a change point. */
const BESIDE = 1e-4;
/** Rates that differ by more than this, in model sizes or radians for each radian of the driver, have jumped. */
const JUMP = 1e-3;

/** The rates of those links that have inertia. */
function ratesAt(motion: Motion, travel: number): number[] {
  const { links, size } = motion.plan.linkage;
  if (!motion.moveTo(travel)) return [];
  return links.flatMap(({ mass, inertia, centre }, link) => {
    const { vx, vy, body } = new Anchor(motion.bodies[link], centre).follow();
    return [...(mass > 0 ? [vx / size, vy / size] : []), ...(inertia > 0 ? [body.omega] : [])];
  });
}

/** The change points at which a linkage that keeps its assembly changes a momentum abruptly, which takes an infinite force. */
export function findImpacts(motion: Motion): ChangePoint[] {
  if (motion.plan.linkage.changePoint === 'smooth') return [];
  return motion.changePoints.filter(({ travel }) => {
    const [before, after] = [ratesAt(motion, travel - BESIDE), ratesAt(motion, travel + BESIDE)];
    return before.some((rate, i) => Math.abs(after[i] - rate) > JUMP);
  });
}
