import { DEGREE } from '../../../shared/basics/geometry.ts';
import type { MotionOutcome } from '../../../shared/results/drive.ts';
import { rungeKuttaAcross, type Slope, type Step } from '../numeric/runge-kutta.ts';
import type { Shaft } from './shaft.ts';

/** The drive's torque on the driver's shaft, N·m, against that shaft's speed, rad/s. */
export type DriveTorque = (speed: number) => number;

/** A machine that is slowing down has stalled once it is below this fraction of the nominal speed. */
const STANDSTILL = 1e-3;
/** Degrees. A start from rest takes this first step at a constant acceleration. */
const FIRST_MOVE = 1e-8;
const MAX_ITERATIONS = 30;

/** One cycle of the motion. Its steps store [½ω², time] against travel. */
export interface IntegratedCycle {
  steps: Step[];
  /** The reason why the integration stopped before the end of the cycle. */
  failure?: Extract<MotionOutcome, 'stall' | 'jam' | 'unfinished'>;
  /** The state at the end of the integration. */
  travel: number;
  speed: number;
  time: number;
}

export const speedOf = ([halfSquare]: readonly number[]): number => Math.sqrt(2 * halfSquare);

/** (J + Ja)·ε + ½·J′·ω² = M_drive(ω) + M_loads(φ, ω) − M_friction(φ, ω, ε), integrated against travel. */
export class EquationOfMotion {
  /**
   * @param added Ja: the inertia on the driver's shaft beyond the linkage's own, kg·m².
   * @param budget How many more times the forces may be solved.
   */
  constructor(
    readonly shaft: Shaft,
    readonly added: number,
    public budget: number,
  ) {}

  /** Friction depends on the inertia forces, and therefore on ε itself, so the secant method solves for ε. */
  acceleration(travel: number, speed: number, torque: number): number {
    const shortfall = (acceleration: number): number => {
      this.budget--;
      return this.shaft.demand(travel, speed, acceleration) + this.added * acceleration - torque;
    };
    const { forces } = this.shaft;
    forces.motion.moveTo(travel);
    let [acceleration, missing] = [0, shortfall(0)];
    let slope = forces.reducedInertia + this.added;
    if (!forces.hasFriction) return -missing / slope;
    const closeEnough = 1e-11 * (Math.abs(missing) + Math.abs(torque) + slope * speed ** 2);
    for (let i = 0; i < MAX_ITERATIONS && slope > 0; i++) {
      const change = -missing / slope;
      if (Math.abs(missing) <= closeEnough) return acceleration + change;
      const next = shortfall((acceleration += change));
      [missing, slope] = [next, (next - missing) / change];
    }
    return NaN;
  }

  /** The kinetic energy gained over a cycle that begins and ends at these speeds, J. */
  gain(from: number, to: number): number {
    return ((this.shaft.inertia(0) + this.added) * (to ** 2 - from ** 2)) / 2;
  }

  /** Integrates from travel 0 at the given speed, which may be zero, to the end of the cycle. */
  run(startSpeed: number, torque: DriveTorque, tolerance: number): IntegratedCycle {
    const { speed: nominal, breaks } = this.shaft;
    // d(½ω²)/dφ = ε and dt/dφ = 1/ω.
    const slope: Slope = (travel, state) => {
      const speed = speedOf(state);
      if (!(speed > 0)) return [NaN, NaN];
      return [this.acceleration(travel, speed, torque(speed)) * DEGREE, DEGREE / speed];
    };
    const floors = [1e-3 * nominal ** 2, 1 / nominal];
    const allowed = (value: number, component: number): number => tolerance * (Math.abs(value) + floors[component]);
    const run: IntegratedCycle = { steps: [], travel: 0, speed: startSpeed, time: 0 };
    if (startSpeed === 0) {
      const acceleration = this.acceleration(FIRST_MOVE, 1e-6 * nominal, torque(0));
      if (!(acceleration > 0)) return { ...run, failure: Number.isNaN(acceleration) ? 'jam' : 'stall' };
      run.travel = FIRST_MOVE;
      run.speed = Math.sqrt(2 * acceleration * FIRST_MOVE * DEGREE);
      run.time = run.speed / acceleration;
    }
    const ahead = [run.travel, ...breaks.filter((travel) => travel > run.travel)];
    const control = { allowed, shortest: 1e-10, longest: 10 };
    for (const step of rungeKuttaAcross(slope, ahead, [run.speed ** 2 / 2, run.time], control)) {
      const speed = speedOf(step.end);
      const stalled = speed < STANDSTILL * nominal && speed < run.speed;
      run.steps.push(step);
      Object.assign(run, { travel: step.to, speed, time: step.end[1] });
      if (stalled) return { ...run, failure: 'stall' };
      if (this.budget < 0) return { ...run, failure: 'unfinished' };
    }
    return run.travel < this.shaft.cycle ? { ...run, failure: 'jam' } : run;
  }
}
