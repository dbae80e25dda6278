import { DEGREE, type Vector } from '../../basics/geometry.ts';
import { verbatim, type Text } from '../../basics/i18n/text.ts';
import { own } from '../../basics/names.ts';
import type { JointEntry } from '../schema/joints.ts';
import type { LinkBody } from './body.ts';
import type { Coordinate } from './coordinate.ts';
import type { Counterweight } from './counterweight.ts';
import type { Joint, Pin, PointJoint, Slider } from './joints.ts';
import type { Load } from './loads.ts';
import type { DriverMotion } from './motion/motion.ts';

/** The id of the ground, whose axes are the global axes. */
export const FRAME = 'frame';

export interface Link {
  id: string;
  label: Text;
  /** In the link's own axes, m. */
  points: { name: string; at: Vector }[];
  /** kg. */
  mass: number;
  centre: Vector;
  /** About the centre, kg·m². */
  inertia: number;
  /** The solid from which the link's mass, centre and inertia follow, unless the file gives them. */
  body?: LinkBody;
  /** Lines that move with the link, with its edge first; see `readPolylines`. They have no effect on any result. */
  outline?: string;
  /** Already counted in `mass`, `centre` and `inertia`; `bare` holds them without it. */
  counterweight?: Counterweight & { bare: Pick<Link, 'mass' | 'centre' | 'inertia'> };
}

export type { Joint, Pin, Slider };

/** The types that a project file may give. Each must have its model in `Joint`. */
export type JointType = JointEntry['type'];
export type JointOf<T extends JointType> = Extract<Joint, { type: T }>;

/** A lower pair sits at a named point, lies at a known position on each of its links, and may have friction. */
const PAIRS = {
  pin: 'lower',
  slider: 'lower',
  slot: 'higher',
  gear: 'higher',
  belt: 'higher',
  rack: 'higher',
  cam: 'higher',
} as const satisfies Record<JointType, 'lower' | 'higher'>;

type LowerType = { [T in JointType]: (typeof PAIRS)[T] extends 'lower' ? T : never }[JointType];
export type LowerPair = JointOf<LowerType>;

/** Accepts an evaluated joint or a joint from the file. */
export const isLowerPair = <J extends { type: JointType }>(joint: J): joint is Extract<J, { type: LowerType }> =>
  PAIRS[joint.type] === 'lower';

/** One crank on the frame that turns at constant speed. */
export interface Driver {
  /** Index into `Linkage.joints`. */
  joint: number;
  /** Index of the driving link. */
  link: number;
  /** rad/s, signed. */
  speed: number;
  /** Degrees. */
  start: number;
}

/** A coordinate that follows a function of time. */
export interface TimedDriver {
  id: string;
  label: Text;
  coordinate: Coordinate;
  motion: DriverMotion;
  /** The coordinate on which its force or torque acts, and whether that differs from its own. */
  actuator: Coordinate;
  isSeparate: boolean;
}

export const isFree = ({ motion }: TimedDriver): boolean => motion.type === 'free';

/** Limits of a coordinate, in degrees or metres, against which a free motion strikes. */
export interface Stop {
  id: string;
  label: Text;
  coordinate: Coordinate;
  min?: number;
  max?: number;
  restitution: number;
}

/** A linkage with its expressions evaluated and every reference checked. It is plain data, and may be unfinished. */
export interface Linkage {
  /** The frame is first; the rest are in the file's order. */
  links: Link[];
  /** By link index, the numbers that the course gives them. They follow the Assur groups, so an analysis adds them. */
  linkNumbers?: number[];
  joints: Joint[];
  /** A linkage has either `driver`, or `drivers` and a `duration` in seconds. */
  driver?: Driver;
  drivers: TimedDriver[];
  duration?: number;
  stops: Stop[];
  loads: Load[];
  /** The travel to analyse, degrees: that of `driver`, or one that stands for the duration (see `cycleOf`). */
  cycle: number;
  near: { point: string; at: Vector }[];
  nearAngles: { link: number; angle: number }[];
  changePoint: 'smooth' | 'keep-assembly';
  gravity: Vector;
  /** Index of the link whose stroke or swing is reported, if the file names one. */
  output?: number;
  /** The warning limits, in degrees: the maximum pressure angle and the minimum transmission angle. */
  limits: { pressureAngle?: number; transmissionAngle?: number };
  /** The maximum extent of any one link, m. Tolerances are relative to it. */
  size: number;
}

export const hasFreeMotion = ({ drivers }: Linkage): boolean => drivers.some(isFree);

/** The drivers that have an actuator. */
export const prescribedDrivers = (linkage?: Linkage): TimedDriver[] =>
  linkage?.drivers.filter((driver) => !isFree(driver)) ?? [];

/** The rate of the travel, rad/s: the crank's signed speed, or 0 if there is no driver yet. */
export const travelSpeed = ({ driver, duration, cycle }: Pick<Linkage, 'driver' | 'duration' | 'cycle'>): number =>
  duration === undefined ? (driver?.speed ?? 0) : (cycle * DEGREE) / duration;

/** The coordinates that the drivers prescribe, or those on which their actuators act. */
export const drivenCoordinates = (
  { driver, drivers }: Linkage,
  which: 'coordinate' | 'actuator' = 'coordinate',
): Coordinate[] => (driver ? [{ type: 'angle', first: 0, second: driver.link }] : drivers.map((each) => each[which]));

/** What a link, a joint, a load, a driver or a stop is called. Anything else goes by its id. */
export function labelOfPart(linkage: Linkage | undefined, type: string, id: string): Text {
  const { links, joints, loads, drivers, stops } = linkage ?? {};
  const parts = own<readonly { id: string; label: Text }[] | undefined>(
    { link: links, joint: joints, load: loads, driver: drivers, stop: stops },
    type,
  );
  return parts?.find((part) => part.id === id)?.label ?? verbatim(id);
}

export const pointOn = (link: Link, name: string): Vector | undefined =>
  link.points.find((point) => point.name === name)?.at;

/** Whether the initial guess says anything about a link. */
export const isHinted = ({ links, near, nearAngles }: Linkage, link: number): boolean =>
  nearAngles.some((hint) => hint.link === link) || near.some(({ point }) => pointOn(links[link], point));

/** The named point at which a joint sits, if it has one. */
export const jointPoint = (joint: Joint | JointEntry): string | undefined =>
  'point' in joint ? joint.point : undefined;

export const touches = (joint: Joint, link: number): boolean => joint.first === link || joint.second === link;

/** The joint's link other than this one. */
export const otherLink = (joint: Joint, link: number): number => (joint.first === link ? joint.second : joint.first);

/** The position of a joint's point, or of a point on its guide, in the axes of one of its links. */
export const jointOn = (joint: PointJoint, link: number): Vector =>
  joint.first === link ? joint.onFirst : joint.onSecond;

/** The direction of a slider's line in the axes of one of its links, degrees; 0 for a pin. */
export const guideAngleOn = (joint: LowerPair, link: number): number =>
  joint.type === 'slider' && joint.first === link ? joint.angle : 0;

/** The global position of a link's ground pivot, if it has one. */
export function pivotOf(linkage: Linkage, link: number): Vector | undefined {
  const pin = groundPivot(linkage, link);
  return pin && jointOn(pin, 0);
}

/** The pin that joins a link to the frame. */
export const groundPivot = ({ joints }: Linkage, link: number): Pin | undefined =>
  joints.find((joint): joint is Pin => joint.type === 'pin' && touches(joint, link) && otherLink(joint, link) === 0);

/** Every named point that is not on the frame, once, with the first link that carries it. */
export function movingPoints({ links }: Linkage): { name: string; link: number; at: Vector }[] {
  const seen = new Set(links[0].points.map((point) => point.name));
  return links.flatMap(({ points }, link) =>
    points.filter(({ name }) => !seen.has(name) && seen.add(name)).map(({ name, at }) => ({ name, link, at })),
  );
}
