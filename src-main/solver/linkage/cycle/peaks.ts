import { withoutNoise } from '../../../../shared/results/noise.ts';
import type { Summary } from '../../../../shared/results/results.ts';
import { Scan } from '../../numeric/extremes.ts';
import type { Forces } from '../forces/forces.ts';
import type { Cycle } from './cycle.ts';

/** The magnitude of each joint's force, where the forces were last solved. */
export function jointForces({ joints }: Forces): number[] {
  const values: number[] = [];
  for (const { total } of joints) values.push(Math.sqrt(total.fx * total.fx + total.fy * total.fy));
  return values;
}

/**
 * The peak of each joint's force and of the driving torque, over the part of the cycle that the linkage reaches, and the
 * torque's root mean square. A peak has no value where it is unbounded, as every one is in a jam.
 */
export function peakSummary({ motion, grid, noise, jams, runs }: Cycle, forces: Forces): Summary {
  const { joints } = motion.plan.linkage;
  const noises = [...joints.map(() => noise.force ?? 0), noise.torque ?? 0];
  const valuesAt = (travel: number): number[] => {
    if (motion.moveTo(travel)) forces.solve(travel);
    else forces.forget();
    const values = jointForces(forces);
    values.push(forces.torque);
    return values;
  };
  const torqueAt = (travel: number): number => {
    if (forces.hasFriction) return valuesAt(travel)[joints.length];
    motion.moveTo(travel);
    forces.reduce(travel);
    return forces.idealTorque;
  };
  const scan = jams.length === 0 ? new Scan(valuesAt, grid, noises) : undefined;
  const known = (value: number | undefined, k: number): number =>
    value !== undefined && Number.isFinite(value) ? withoutNoise(value, noises[k]) : NaN;

  const summary: Summary = {};
  joints.forEach(({ id }, k) => (summary[`joint.${id}.peakForce`] = known(scan?.maximum(k).value, k)));
  const peakTorque = (summary['driver.peakTorque'] = known(scan?.peak(joints.length).value, joints.length));
  const rms = (): number | undefined =>
    scan && Math.sqrt(scan.mean(joints.length, (torque) => torque * torque, torqueAt));
  summary['driver.rmsTorque'] = !runs ? NaN : peakTorque > 0 ? known(rms(), joints.length) : peakTorque;
  return summary;
}
