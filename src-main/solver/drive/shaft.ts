import { cycleGrid } from '../linkage/cycle/cycle-grid.ts';
import { smoothPanels } from '../linkage/cycle/work.ts';
import type { Forces } from '../linkage/forces/forces.ts';
import type { Grid } from '../numeric/grid.ts';

/**
 * A linkage that runs through its cycle, as its driver's shaft feels it. Travel is in degrees; speeds, accelerations
 * and torques are taken along the motion, whichever way the driver turns.
 */
export class Shaft {
  /** The nominal one, rad/s. */
  readonly speed: number;
  readonly cycle: number;
  /** From 0 to the cycle's end; between them no load has a known kink or step. */
  readonly breaks: readonly number[];
  /** On which extremes are found. */
  readonly grid: Grid;
  private readonly direction: number;

  constructor(readonly forces: Forces) {
    const { driver, direction, linkage } = forces.motion.plan;
    this.speed = Math.abs(driver.speed);
    this.cycle = linkage.cycle;
    this.direction = direction;
    this.breaks = smoothPanels(forces);
    this.grid = cycleGrid(forces.motion, forces);
  }

  /** Reduced, kg·m². */
  inertia(travel: number): number {
    this.forces.motion.moveTo(travel);
    this.forces.reduce(travel);
    return this.forces.reducedInertia;
  }

  /** Of the loads, gravity and friction at the nominal speed, N·m. */
  torque(travel: number): number {
    this.forces.motion.moveTo(travel);
    const friction = this.friction(travel, this.speed, 0);
    return this.direction * (this.forces.reducedTorque - friction);
  }

  /** The torque that the drive must apply for this motion, N·m. The linkage must stand at the travel. */
  demand(travel: number, speed: number, acceleration: number): number {
    const friction = this.friction(travel, speed, acceleration);
    return this.direction * (this.forces.idealTorque + friction);
  }

  /** Leaves the reactions for this motion in `forces`. */
  solve(travel: number, speed: number, acceleration: number): Forces {
    this.forces.motion.moveTo(travel);
    this.forces.solve(travel, this.direction * speed, this.direction * acceleration);
    return this.forces;
  }

  /** At a change point the reactions have no value, and that one position adds no work. */
  private friction(travel: number, speed: number, acceleration: number): number {
    const { forces, direction } = this;
    if (!forces.hasFriction) forces.reduce(travel, direction * speed, direction * acceleration);
    else if (forces.solve(travel, direction * speed, direction * acceleration) !== 'singular')
      return forces.frictionTorque;
    return 0;
  }
}
