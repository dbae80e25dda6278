import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { Scan } from '../../../../shared/basics/numeric/extremes.ts';
import type { Cycle } from './cycle.ts';
import type { ClosestApproach } from './singularity.ts';

/** Of the determinant without friction. */
const SLIGHT = 0.6;

/**
 * How close friction brings each group that has any to jamming, over a cycle that runs. Friction scales the determinant
 * of a group's equilibrium, and with it the sine of its transmission angle, so the margin is an angle too: for a
 * slider-crank, about the transmission angle less the friction angle.
 */
export function jamApproaches(cycle: Cycle): ClosestApproach[] {
  const { motion, forces, runs } = cycle;
  const { plan, chain, changePoints } = motion;
  if (!forces?.hasFriction || !runs || changePoints.length > 0) return [];
  const rubbing = forces.frictions.flatMap((balance, i) => {
    const group = plan.groups.findIndex(
      ({ links }, k) => chain.groups[k].canBeSingular && links.includes(plan.forceGroups[i].links[0]),
    );
    return balance && group >= 0 ? [{ balance, group }] : [];
  });
  // The motion's transmission angles say nothing of the forces if the actuators are elsewhere.
  const isSeparate = plan.linkage.drivers.some((driver) => driver.isSeparate);
  const sinesAt = (travel: number): number[] => {
    const solved = motion.moveTo(travel) && forces.solve(travel) === 'solved';
    return rubbing.map(({ balance, group }) => {
      // Friction that changes the determinant so little is not what brings a group close.
      if (!solved || balance.margin > SLIGHT) return solved ? balance.margin : NaN;
      return balance.margin * (chain.groups[group].hasOwnScale && !isSeparate ? chain.groups[group].regularity() : 1);
    });
  };
  const { grid } = cycle;
  if (!grid.pieces.some((nodes) => nodes.some((travel) => Math.min(...sinesAt(travel)) <= SLIGHT))) return [];
  const scan = new Scan(
    sinesAt,
    grid,
    rubbing.map(() => 1e-9),
  );
  return rubbing.map(({ group }, k) => {
    const { x: travel, value } = scan.minimum(k);
    return { group, travel, angle: Math.asin(Math.min(1, value)) / DEGREE };
  });
}
