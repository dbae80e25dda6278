import type { LinearTable } from './table.ts';

/** An induction motor's nameplate. */
export interface RatedMotor {
  name: string;
  housing?: 'enclosed' | 'protected';
  /** W. */
  power: number;
  /** At the rated power, rad/s. */
  speed: number;
  synchronousSpeed: number;
  /** Of the rotor, kg·m². */
  inertia: number;
  /** The catalogue's inertia is out of line with that of its neighbours. */
  doubtful: boolean;
}

/** An induction motor's torques, over its rated one. */
export interface TorqueRatios {
  breakdownRatio: number;
  /** At standstill; whatever Kloss's formula gives, if absent. */
  startingRatio?: number;
}

export interface InductionMotor extends RatedMotor, TorqueRatios {
  type: 'induction';
}

export interface ConstantMotor {
  type: 'constant';
  /** N·m; if absent, the one that balances the cycle's work. */
  torque?: number;
  inertia: number;
}

export interface TableMotor {
  type: 'table';
  /** N·m against rad/s. A generator's or a brake's torque is negative. */
  curve: LinearTable;
  inertia: number;
}

export type Motor = InductionMotor | ConstantMotor | TableMotor;

/** A motor that is to be chosen from a list. */
export interface MotorSearch extends TorqueRatios {
  type: 'catalogue';
  list: readonly RatedMotor[];
  /** The user's own pick from the list. */
  picked?: RatedMotor;
  /** rad/s; counts only where the transmission's ratio is left free. */
  synchronousSpeed: number;
  /** The least margin of power, as a fraction. */
  reserve: number;
}

export interface Transmission {
  /** The motor's speed over the driver's; if absent, whatever suits the motor. */
  ratio?: number;
  efficiency: number;
  /** Reduced to the driver, kg·m². */
  inertia: number;
}

export interface Flywheel {
  /** The values that replace the project's own while the flywheel is sized, for instance those of idling. */
  parameters: [name: string, value: number][];
  shape: 'disc' | 'rim';
  /** Its speed over the driver's, or the motor's shaft. */
  ratio: number | 'motor';
  /** Of a wheel that is already decided on, about its own shaft, kg·m². */
  inertia?: number;
  /** Outer, m. If it is given the width follows from it; if not, both follow from `widthRatio`. */
  diameter?: number;
  /** The width and the inner diameter, over the outer diameter. */
  widthRatio: number;
  boreRatio: number;
  /** kg/m³. */
  density: number;
  /** m/s. */
  maxRimSpeed: number;
}

export interface Balancing {
  /** The part of the reciprocating mass that a slider-crank's counterweight balances, if the project gives it. */
  share?: number;
  /** From the pivot to the counterweight, m; the link's own length if absent. */
  crankRadius?: number;
  rockerRadius?: number;
}

/** A project's drive in numbers, with the defaults filled in. */
export interface Drive {
  /** Allowed δ. */
  fluctuation?: number;
  transmission: Transmission;
  flywheel: Flywheel;
  motor?: Motor | MotorSearch;
  /** The driver's speed when the start-up begins, rad/s. */
  startSpeed: number;
  balancing: Balancing;
}
