import { DEGREE } from '../../../shared/basics/geometry.ts';
import type { Energy, FlywheelNeed, Tangent } from '../../../shared/results/drive.ts';
import type { CycleWork } from '../linkage/cycle/work.ts';
import { greatestOn, leastOn } from '../../../shared/basics/numeric/extremes.ts';
import { findRoot } from '../../../shared/basics/numeric/roots.ts';
import type { Shaft } from './shaft.ts';

/** The work of the loads, gravity and friction, as a function of travel. */
export interface WorkCurve {
  /** In joules. */
  total: number;
  at: (travel: number) => number;
  /** The work plus that of the constant torque that balances `total`. */
  excessAt: (travel: number) => number;
}

/** W = ∫ T dφ. */
export function workCurve({ total, running }: CycleWork, cycle: number): WorkCurve {
  const at = running();
  const reached = at(cycle);
  return { total, at, excessAt: (travel) => at(travel) - (reached * travel) / cycle };
}

/** Transmission losses increase the power that a driven machine needs, and reduce the power that an engine delivers. */
export function energyOf(shaft: Shaft, work: WorkCurve, efficiency: number, travels: Float64Array): Energy {
  const meanTorque = 0 - work.total / (shaft.cycle * DEGREE);
  const meanPower = meanTorque * shaft.speed;
  return {
    speed: shaft.speed,
    cycleWork: work.total,
    meanTorque,
    meanPower,
    shaftPower: meanPower > 0 ? meanPower / efficiency : meanPower * efficiency,
    torque: travels.map((travel) => shaft.torque(travel)),
    work: travels.map(work.at),
    excessWork: travels.map(work.excessAt),
  };
}

/** The line of slope ½ω² that touches the energy-inertia curve from above or from below. */
function tangent(shaft: Shaft, work: WorkCurve, speed: number, touch: typeof greatestOn): Tangent {
  const energyLeft = (travel: number): number => work.excessAt(travel) - (shaft.inertia(travel) * speed ** 2) / 2;
  const { x: travel, value: intercept } = touch(energyLeft, shaft.grid);
  return { speed, intercept, travel, inertia: shaft.inertia(travel), excessWork: work.excessAt(travel) };
}

/**
 * The inertia to add to the driver so that its speed stays within ω(1 ± δ/2). From ½(J + Jf)ω² = T0 + ΔT, written at
 * the fastest and at the slowest position: Jf = (a − b) / (δω²).
 */
export function requiredFlywheel(shaft: Shaft, work: WorkCurve, fluctuation: number): FlywheelNeed {
  const fastest = tangent(shaft, work, shaft.speed * (1 + fluctuation / 2), greatestOn);
  const slowest = tangent(shaft, work, shaft.speed * (1 - fluctuation / 2), leastOn);
  const inertia = Math.max(0, (fastest.intercept - slowest.intercept) / (fluctuation * shaft.speed ** 2));
  return { fluctuation, fastest, slowest, inertia };
}

/**
 * The coefficient of speed fluctuation that an added inertia gives under a constant torque. It is NaN if the machine
 * would stop, which is δ = 2.
 */
export function fluctuationWith(shaft: Shaft, work: WorkCurve, added: number): number {
  const shortfall = (fluctuation: number): number => {
    const { fastest, slowest } = requiredFlywheel(shaft, work, fluctuation);
    return fastest.intercept - slowest.intercept - added * fluctuation * shaft.speed ** 2;
  };
  return shortfall(2) > 0 ? NaN : findRoot(shortfall, 0, 2, 1e-10);
}
