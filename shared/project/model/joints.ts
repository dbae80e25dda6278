import type { Vector } from '../../basics/geometry.ts';
import type { Captioned } from '../symbols.ts';
import type { Ends, PitchTrack, Track } from './track.ts';

interface JointBase extends Captioned {
  id: string;
  /** Indices into `Linkage.links`. */
  first: number;
  second: number;
}

/** A joint at a named point of its second link. */
interface JointAtPoint extends JointBase {
  point: string;
  /** In the first link's axes: the pin, a point of the guide or of the slot, or the cam's axis. */
  onFirst: Vector;
  /** The point, in the second link's axes. */
  onSecond: Vector;
}

export interface Pin extends JointAtPoint {
  type: 'pin';
  friction: number;
  radius: number;
}

export interface Slider extends JointAtPoint {
  type: 'slider';
  /** The guide's direction in the first link's axes, degrees. */
  angle: number;
  friction: number;
  /** The slider's length, m; 0 if its load acts at a single point. */
  length: number;
  ends?: Ends;
}

/** The second link's point runs along a track of the first, and is free to turn. */
export interface Slot extends JointAtPoint {
  type: 'slot';
  track: Track;
  ends?: Ends;
  friction: number;
}

/** The point is the centre of a roller, which runs along the pitch curve of a cam on the first link. */
export interface CamJoint extends JointAtPoint {
  type: 'cam';
  track: PitchTrack;
  /** The name of the first link's point about which the cam is laid out. */
  axis: string;
  /** Whether the roller runs in a groove, and so cannot lift off. */
  groove: boolean;
}

/** The point about which a wheel turns on its carrier. */
export interface WheelAxis {
  onWheel: Vector;
  onCarrier: Vector;
}

/** Two wheels on a carrier: θ₂ − θc = phase + ratio · (θ₁ − θc). */
export interface Wheels extends JointBase {
  carrier: number;
  /** Negative for an external mesh or a crossed belt. */
  ratio: number;
  /** Degrees. */
  phase: number;
  /** Absent in an unfinished linkage, in which the wheels do not yet turn about two different points of the carrier. */
  axes?: readonly [WheelAxis, WheelAxis];
  /** The pitch radii, m. */
  radii: readonly [number, number];
}

export interface GearJoint extends Wheels {
  type: 'gear';
  /** The working pressure angle, degrees. */
  pressureAngle: number;
  /** The entry of `gears` from which it takes its ratio, if there is one. */
  source?: { id: string; teeth: readonly [number, number]; module: number };
}

export interface Belt extends Wheels {
  type: 'belt';
  /** The tension of the slack side, N. */
  preload: number;
}

/** The rack's slide is u·(Z − C) + `offset`, for its direction u and its point Z, and the pinion's centre C. */
export interface RackGuide {
  /** C, in the pinion's axes. */
  centre: Vector;
  /** Z and the direction of u in degrees, in the rack's axes. */
  origin: Vector;
  angle: number;
  offset: number;
  /** The carrier's angle less the rack's, degrees. */
  carrierAngle: number;
}

/** A pinion on the first link and a rack on the second: slide = phase + radius · (θ₁ − θc). */
export interface Rack extends JointBase {
  type: 'rack';
  /** It is the rack itself where the pinion's centre runs in a slot of the rack. */
  carrier: number;
  /** m; positive if the pinion lies to the left of the rack's direction. */
  radius: number;
  /** m. */
  phase: number;
  pressureAngle: number;
  /** Absent in an unfinished linkage, in which nothing yet keeps the pinion against the rack. */
  guide?: RackGuide;
}

export type Joint = Pin | Slider | Slot | GearJoint | Belt | Rack | CamJoint;
export type PointJoint = Extract<Joint, JointAtPoint>;

export const hasPoint = (joint: Joint): joint is PointJoint => 'point' in joint;
export const hasTrack = (joint: Joint): joint is Slot | CamJoint => 'track' in joint;
/** Whether a joint relates its links' angles, which must then be counted through whole turns. */
export const hasCarrier = (joint: Joint): joint is GearJoint | Belt | Rack => 'carrier' in joint;
export const hasWheels = (joint: Joint): joint is GearJoint | Belt => 'radii' in joint;
