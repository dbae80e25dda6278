import type { LinkagePlan } from '../structure/plan.ts';

/** A transfer function below this, times the model's size if it is a linear one, counts as zero. */
export const ZERO_RATE = 1e-9;

/** The way in which something moves: 1, −1, or 0 at rest. `scale` is the model's size for a linear rate, and 1 for an angular one. */
export const directionOf = (rate: number, scale: number, { direction }: LinkagePlan): number =>
  Math.abs(rate) < ZERO_RATE * scale ? 0 : direction * Math.sign(rate);

/** What a load may depend on, beside the links' motion. */
export interface DriverState {
  /** Degrees turned since the start. */
  travel: number;
  /** rad/s and rad/s², counter-clockwise. */
  speed: number;
  acceleration: number;
}

/** A quantity on which a force depends with a kink or a step, such as a spring's deflection or a joint's relative rate. */
export interface Gauge {
  /** Its value at the present position, once the loads are applied. */
  read: () => number;
  /** The rising values at which the kinks and steps lie. */
  levels: readonly number[];
  /** Its natural size. */
  scale: number;
}

/** One load at the present position. */
export interface LoadSolver {
  /** The force, in world axes, and the couple that it last applied; for a load between two links, on the second. */
  readonly fx: number;
  readonly fy: number;
  readonly couple: number;
  /** Its power over the driver's speed, N·m. */
  readonly reducedTorque: number;
  /** What some types of load last measured, as the series of these names. */
  readonly elongation?: number;
  readonly tension?: number;
  readonly lift?: number;
  readonly thrust?: number;
  readonly twist?: number;
  /** Travels at which it has a kink or a step, where those are known beforehand. */
  readonly breaks: readonly number[];
  /** What tells where its other kinks and steps are. */
  readonly gauges: readonly Gauge[];
  /** Adds it to the links that it acts on. */
  apply(driver: DriverState): void;
}
