import { DEGREE } from '../../../../shared/geometry.ts';
import type { Summary } from '../../../../shared/results/results.ts';
import { integrate } from '../../numeric/quadrature.ts';
import type { Forces } from '../forces/forces.ts';
import { breaksOf } from './breaks.ts';
import { merged, refined } from './stretches.ts';

/** Degrees. The first panels are no longer than this, so that no stroke of a load falls between their nodes. */
const LONGEST_PANEL = 15;
/** Of the coarser of two quadrature rules, in any one panel; the finer one, which is kept, is far closer. */
const TOLERANCE = 5e-7;
/** Net work below this part of the work done either way is rounding. */
const NO_WORK = 1e-7;

/** Travels from 0 to the cycle's end between which the loads and the motion have no known kink or step. */
export function smoothPanels(forces: Forces): number[] {
  const { changePoints, plan } = forces.motion;
  const breaks = [...breaksOf(forces).breaks, ...changePoints].map(({ travel }) => travel);
  return refined(merged([0, plan.linkage.cycle], breaks), LONGEST_PANEL);
}

/** Useful work over supplied work, whichever of the drive and the loads supplies it. */
function cycleEfficiency(loadWork: number, frictionWork: number): number {
  return loadWork <= 0 ? loadWork / (loadWork - frictionWork) : Math.max(0, 1 - frictionWork / loadWork);
}

/** The work of loads, gravity and friction over a cycle that the linkage completes without a jam, J. */
export function workSummary(forces: Forces): Summary {
  const { motion, hasFriction } = forces;
  const { sense, linkage } = motion.plan;
  const rubbing = [...forces.joints.keys()].filter((joint) => forces.joints[joint].hasFriction);
  let greatestTorque = 0;
  const workPerDegree = (travel: number, values: Float64Array): void => {
    motion.moveTo(travel);
    if (hasFriction) forces.solve(travel);
    else forces.reduce(travel);
    // A single singular position has no value, and adds no work.
    values[0] = sense * DEGREE * forces.reducedTorque || 0;
    rubbing.forEach((joint, i) => (values[i + 1] = sense * DEGREE * forces.joints[joint].loss || 0));
    greatestTorque = Math.max(greatestTorque, Math.abs(values[0]));
  };
  const [integral, ...losses] = integrate(workPerDegree, 1 + rubbing.length, smoothPanels(forces), TOLERANCE);
  const loadWork = Math.abs(integral) < NO_WORK * greatestTorque * linkage.cycle ? 0 : integral;
  const frictionWork = losses.reduce((sum, loss) => sum + loss, 0);
  const summary: Summary = { 'drive.cycleWork': loadWork - frictionWork };
  if (!hasFriction) return summary;
  summary['friction.work'] = frictionWork;
  if (loadWork !== 0) summary['friction.cycleEfficiency'] = cycleEfficiency(loadWork, frictionWork);
  rubbing.forEach((joint, i) => (summary[`joint.${linkage.joints[joint].id}.frictionWork`] = losses[i]));
  return summary;
}
