import type { Vector } from '../../basics/geometry.ts';
import type { Captioned } from '../symbols.ts';
import type { InductionMotor, TableMotor } from './drive.ts';
import type { LinearTable } from './table.ts';

/** A constant, or a table against the travel in degrees. A table that the file gives against time is converted. */
export type Magnitude = number | LinearTable;

interface LoadBase extends Captioned {
  id: string;
  /** The link that it acts on, as an index into `Linkage.links`. */
  link: number;
}

interface AtPoint {
  point: string;
  /** In the link's axes. */
  at: Vector;
}

/** A point of a link to which a load is attached. */
export interface LoadAttachment extends AtPoint {
  link: number;
}

interface ByTravel extends LoadBase {
  /** N or N·m, with the scale, the phase and the piston's area applied. */
  magnitude: Magnitude;
  /** Acts only while its power is zero or negative. */
  resisting: boolean;
}

export interface ForceLoad extends ByTravel, AtPoint {
  type: 'force';
  /** Degrees, in the global axes or in the link's own. */
  direction: number;
  turnsWithLink: boolean;
  /** The piston's area, m², if the force was given as a pressure. */
  area?: number;
}

export interface TorqueLoad extends ByTravel {
  type: 'torque';
}

/** A force between a slider and its guide, against the slider's distance from the head end of its stroke. */
export interface StrokeLoad extends LoadBase, AtPoint {
  type: 'stroke';
  /** Index into `Linkage.joints`. */
  joint: number;
  /** 1 if the head is the end that the guide's direction points to, else −1. */
  head: 1 | -1;
  /** N, positive away from the head. The first stroke leaves the head, and the list repeats. */
  strokes: LinearTable[];
  /** Whether positions are fractions of the stroke or metres. */
  measure: 'fraction' | 'length';
  /** The travel, in degrees, nearest which the first stroke begins. */
  phase: number;
  /** The piston's area, m², if the force was given as a pressure. */
  area?: number;
}

/**
 * A rate, or a table that is extrapolated along its end segments. A rate is per metre or per radian, but tables of
 * angles are in degrees.
 */
export type Characteristic = number | LinearTable;

/** Acts along the line between two points; `link`, `point` and `at` are the second. */
interface BetweenPoints extends LoadBase, AtPoint {
  from: LoadAttachment;
  characteristic: Characteristic;
}

/** Acts on the angle of `link` minus that of `from`. */
interface BetweenLinks extends LoadBase {
  from: number;
  characteristic: Characteristic;
}

export interface SpringLoad extends BetweenPoints {
  type: 'spring';
  /** Free length, m; the extended length of a gas spring. */
  length: number;
  /** A gas spring pushes with `force` when it is extended, and with `progression` times that at the end of its stroke. */
  gas?: { stroke: number; force: number; progression: number };
}

export interface DamperLoad extends BetweenPoints {
  type: 'damper';
}

export interface TorsionSpringLoad extends BetweenLinks {
  type: 'torsion-spring';
  /** The free angle of the spring, degrees. */
  angle: number;
}

export interface TorsionDamperLoad extends BetweenLinks {
  type: 'torsion-damper';
}

/** A motor on `from` that turns `link` through a transmission. */
export interface MotorLoad extends LoadBase {
  type: 'motor';
  from: number;
  motor: InductionMotor | TableMotor;
  /** The motor's speed over that of `link` relative to `from`. With a negative one, it drives clockwise. */
  ratio: number;
  efficiency: number;
}

/** A thread from the cloth fell, through an eye at the point, to the back rest. It pulls and never pushes. */
export interface ThreadLoad extends LoadBase, AtPoint {
  type: 'thread';
  /** In global coordinates, before the fell moves. */
  fell: Vector;
  backRest: Vector;
  /** The tension, N, when the thread's length is `length`, m. */
  preload: number;
  length: number;
  /** N/m. */
  stiffness: number;
  /** Along the threading line, away from the back rest, m. */
  fellMovement: Magnitude;
}

export type Load =
  | ForceLoad
  | TorqueLoad
  | StrokeLoad
  | SpringLoad
  | DamperLoad
  | TorsionSpringLoad
  | TorsionDamperLoad
  | MotorLoad
  | ThreadLoad;
