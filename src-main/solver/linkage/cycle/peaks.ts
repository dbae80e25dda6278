import { withoutNoise } from '../../../../shared/results/noise.ts';
import type { Summary } from '../../../../shared/results/results.ts';
import { Scan } from '../../numeric/extremes.ts';
import type { Extreme } from '../../numeric/minimise.ts';
import type { Forces } from '../forces/forces.ts';
import type { Cycle } from './cycle.ts';

/** The magnitude of each joint's force, where the forces were last solved. */
export function jointForces({ joints }: Forces): number[] {
  const values: number[] = [];
  for (const { total } of joints) values.push(Math.sqrt(total.fx * total.fx + total.fy * total.fy));
  return values;
}

export interface Peaks {
  summary: Summary;
  /** By the same names, the travel of each peak that is finite and not zero. */
  travels: Record<string, number>;
}

/**
 * The peak of each joint's force and of the driving torque, over the part of the cycle that the linkage reaches, and the
 * torque's root mean square. A peak has no value where it is unbounded, as every one is in a jam or an impact.
 */
export function findPeaks({ motion, grid, noise, jams, runs }: Cycle, forces: Forces): Peaks {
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
  const scan =
    jams.length === 0
      ? new Scan(
          valuesAt,
          grid,
          noises,
          noises.map(() => [1]),
        )
      : undefined;
  const known = (value: number | undefined, k: number): number =>
    value !== undefined && Number.isFinite(value) ? withoutNoise(value, noises[k]) : NaN;

  const found: Peaks = { summary: {}, travels: {} };
  const record = (name: string, k: number, peak?: Extreme): number => {
    const value = (found.summary[name] = known(peak?.value, k));
    if (peak && value > 0) found.travels[name] = peak.x;
    return value;
  };
  joints.forEach(({ id }, k) => record(`joint.${id}.peakForce`, k, scan?.maximum(k)));
  const peakTorque = record('driver.peakTorque', joints.length, scan?.peak(joints.length));
  const meanSquare =
    runs && peakTorque > 0 ? scan?.mean(joints.length, (torque) => torque * torque, torqueAt) : undefined;
  found.summary['driver.rmsTorque'] = runs && peakTorque === 0 ? 0 : known(Math.sqrt(meanSquare ?? NaN), joints.length);
  return found;
}
