import { refuse } from '../../shared/basics/fault.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { own } from '../../shared/basics/names.ts';
import { linkageOf, revised, rounded, type Draft } from '../../shared/edit/draft.ts';
import { crankCoordinate, MOTOR, roundedDown, thereAndBack } from '../../shared/edit/motions.ts';
import { removeAt, setAt } from '../../shared/edit/values.ts';
import { driverCount } from '../../shared/kinematics/mobility.ts';
import {
  coordinateValue,
  followsDrivers,
  reachableMove,
  strokeLimits,
  type TravelLimit,
} from '../../shared/kinematics/reach.ts';
import { isRotary, type Coordinate } from '../../shared/project/model/coordinate.ts';
import { drivenCoordinates, prescribedDrivers } from '../../shared/project/model/linkage.ts';
import { profileOf } from '../../shared/project/model/motion/profile.ts';
import type { CoordinateEntry, DriverEntry, MotionEntry } from '../../shared/project/schema/drivers.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { SIZING_KEYS } from '../../shared/results/sizing.ts';
import { driverEditTexts } from '../texts/driver-editing.ts';
import { convertMotion } from './convert-motion.ts';
import { coordinateOf, coordinatesOfKind, isSameCoordinate, type CoordinateKind } from './coordinates.ts';
import { toTimed, withInputs, withLoadsAgainstTime } from '../../shared/edit/crank.ts';
import { drivableLinks, setDriver } from './draw.ts';
import { driverPath, motionPath, startingAt } from './driver-starts.ts';
import { degreesOfFreedom } from './freedom.ts';
import { FREE_DURATION, readyToMove } from './inertia.ts';
import { namesOf } from './mentions.ts';
import { motionEntry } from './motion.ts';
import { freeName } from './naming.ts';

/** Seconds for a move and its return. */
const DEFAULT_DURATION = 4;
/** The longest default move: in degrees, in model sizes for a slide, and in closed lengths for a cylinder. */
const LONGEST_MOVE = { angle: 90, slide: 0.5, distance: 0.6 };
/** A default move is this fraction of the way to a limit position at most, where the forces are still moderate. */
const CLEAR_OF_LIMIT = 0.75;
/** Fractions of the default move, tried in turn until the linkage can follow all its drivers together. */
const SHARES = [1, -1, 0.5, -0.5, 0.25, -0.25, 0.1, -0.1];
/** The search for a coordinate that can move tries this many at most, so that it cannot hold up the window. */
const MOST_CANDIDATES = 24;

const STEMS = { angle: MOTOR, slide: 'slide', distance: 'cylinder' };

/** The coordinate's value as it is drawn, with as many digits as the drawing has. */
export const drawnValue = ({ linkage, placements }: Draft, coordinate: Coordinate): number =>
  rounded(coordinateValue(coordinate, placements), isRotary(coordinate) ? 1000 : linkage.size, 9);

/** The drivers' coordinates, without that of the one which is being replaced. */
const otherCoordinates = ({ linkage }: Draft, id: string): Coordinate[] =>
  linkage.drivers.flatMap((driver) => (driver.id === id ? [] : [driver.coordinate]));

/** How far a coordinate can go forwards and backwards, within reason, while the `held` coordinates stand still. */
function reachOf(draft: Draft, coordinate: Coordinate, held: readonly Coordinate[], limits?: TravelLimit[]): number[] {
  const { linkage, placements } = draft;
  const unit = { angle: 1, slide: linkage.size, distance: drawnValue(draft, coordinate) }[coordinate.type];
  const longest = (LONGEST_MOVE[coordinate.type] * unit) / CLEAR_OF_LIMIT;
  return [1, coordinate.type === 'distance' ? -0.6 : -1].map((direction) =>
    reachableMove(linkage, placements, coordinate, direction * longest, held, limits),
  );
}

/** A round move that keeps clear of limit positions, and of the ends of gas springs' strokes if it can. It is 0 if there is none. */
function defaultMove(draft: Draft, coordinate: Coordinate, held: readonly Coordinate[]): number {
  const within = reachOf(draft, coordinate, held, strokeLimits(draft.linkage, draft.placements));
  const [ahead, behind] = within.some((move) => move !== 0) ? within : reachOf(draft, coordinate, held);
  return roundedDown(CLEAR_OF_LIMIT * (3 * ahead >= -behind ? ahead : behind));
}

/** Whether a gas spring reaches an end of its stroke before a link has made a full turn. */
function isTethered({ linkage, placements }: Draft, coordinate: Coordinate): boolean {
  const limits = strokeLimits(linkage, placements);
  const turn = (within?: TravelLimit[]): number => reachableMove(linkage, placements, coordinate, 360, [], within);
  return limits.length > 0 && turn(limits) < turn();
}

/** The free coordinates go wherever the prescribed ones take them. */
function follows({ placements }: Draft, project: Project): boolean {
  const linkage = linkageOf(project);
  return followsDrivers({ ...linkage, drivers: prescribedDrivers(linkage) }, placements);
}

/** Gives a driver a there-and-back motion from where it is drawn, which the linkage can follow if any can be found. */
function withDefaultMotion(draft: Draft, id: string, entry: Omit<DriverEntry, 'motion'>): Project {
  const coordinate = coordinateOf(draft, entry);
  const move = defaultMove(draft, coordinate, otherCoordinates(draft, id));
  if (move === 0) refuse(driverEditTexts.cannotMove);
  const { duration = DEFAULT_DURATION } = draft.linkage;
  const timed = setAt(draft.project, ['linkage', 'duration'], draft.project.linkage?.duration ?? duration);
  const moving = (share: number): Project => {
    const motion = thereAndBack(drawnValue(draft, coordinate), roundedDown(share * move), duration);
    return setAt(timed, driverPath(id), { ...entry, motion });
  };
  return moving(SHARES.find((share) => follows(draft, moving(share))) ?? 1);
}

/** The same pose, for a project whose links are the same. */
export const redrawn = (draft: Draft, project: Project): Draft => ({ ...draft, project, linkage: linkageOf(project) });

/** Whether a new driver takes the place of the only one, because the linkage has no freedom for both. */
export const replacesDriver = (draft: Draft): boolean =>
  driverCount(draft.linkage) === 1 && degreesOfFreedom(draft) <= 1;

function addTimedDriver(before: Draft, entry: CoordinateEntry): Draft {
  const timed = withLoadsAgainstTime(toTimed(before.project));
  const stem = STEMS[coordinateOf(before, entry).type];
  const draft = redrawn(before, replacesDriver(before) ? withInputs(timed, {}) : timed);
  const id = freeName(namesOf(draft.project, 'driver'), stem, true);
  const project = withDefaultMotion(draft, id, entry);
  if (!before.linkage.driver || replacesDriver(before) || follows(draft, project)) return revised(draft, project);
  // The crank was chosen while the linkage was still loose, and it proves unable to turn fully.
  const slower = redrawn(draft, setAt(draft.project, ['linkage', 'duration'], DEFAULT_DURATION));
  const crank = crankCoordinate(before.linkage, before.linkage.driver.joint);
  const rocking = redrawn(draft, withDefaultMotion(slower, MOTOR, crank));
  return revised(draft, withDefaultMotion(rocking, id, entry));
}

/**
 * Drives a coordinate from where it is drawn. A pin on the frame becomes a single crank if it is the only driver and no
 * gas spring stops it. Anything else moves there and back.
 * A crank that was there is converted, or replaced if it has the only freedom.
 */
export function addDriver(draft: Draft, entry: CoordinateEntry): Draft {
  const { linkage } = draft;
  const coordinate = coordinateOf(draft, entry);
  if (drivenCoordinates(linkage).some((driven) => isSameCoordinate(driven, coordinate))) {
    return linkage.driver ? draft : refuse(driverEditTexts.alreadyDriven);
  }
  const count = driverCount(linkage);
  if (count > 1 && count >= degreesOfFreedom(draft)) refuse(driverEditTexts.noFreedom({ count }));
  const turned = linkage.links[coordinate.first + coordinate.second]?.id;
  const isCrank =
    isRotary(coordinate) &&
    coordinate.first * coordinate.second === 0 &&
    drivableLinks(draft).some(({ link }) => link === turned) &&
    !isTethered(draft, coordinate);
  if (!isCrank || (count > 0 && !replacesDriver(draft))) return addTimedDriver(draft, entry);
  const bare = linkage.driver ? draft.project : withInputs(draft.project, { cycle: draft.project.linkage?.cycle });
  return setDriver(redrawn(draft, bare), turned);
}

/** Changes what a driver prescribes. Its motion is shifted to the drawn position, or made anew if that would not fit. */
export function setCoordinate(before: Draft, id: string, entry: CoordinateEntry): Project {
  const draft = redrawn(before, withLoadsAgainstTime(before.project));
  const [old, written] = [draft.linkage.drivers.find((one) => one.id === id), own(draft.project.linkage?.drivers, id)];
  if (!old || !written) return before.project;
  const coordinate = coordinateOf(draft, entry);
  if (otherCoordinates(draft, id).some((other) => isSameCoordinate(other, coordinate))) {
    refuse(driverEditTexts.alreadyDriven);
  }
  const { motion, actuator, label } = written;
  const kept = { ...entry, ...(actuator && { actuator }), ...(label && { label }) };
  if (motion.type === 'free') {
    const released = { ...kept, motion: { type: 'free', start: drawnValue(draft, coordinate) } };
    return revised(draft, setAt(draft.project, driverPath(id), released)).project;
  }
  if (isRotary(coordinate) === isRotary(old.coordinate) && motion.type !== 'formula') {
    const start = { [id]: drawnValue(draft, coordinate) };
    const { project, locked } = startingAt(draft.project, start);
    const shifted = setAt(project, driverPath(id), { ...kept, motion: motionEntry(project, id) });
    const isPlain = project.parameters === draft.project.parameters && locked.length === 0;
    if (isPlain && follows(draft, shifted)) return revised(draft, shifted).project;
  }
  return revised(draft, withDefaultMotion(draft, id, kept)).project;
}

/** The likeliest coordinate of a kind for a driver, or for its actuator: one that no other has, and that can move. */
export function suggestedCoordinate(
  draft: Draft,
  id: string,
  kinds: readonly CoordinateKind[],
  role: 'coordinate' | 'actuator',
): CoordinateEntry {
  const { linkage } = draft;
  const driver = linkage.drivers.find((one) => one.id === id);
  const others = linkage.drivers.filter((one) => one !== driver).map((one) => one[role]);
  const taken = role === 'actuator' && driver ? [...others, driver.coordinate] : others;
  const near = driver ? Math.max(driver.coordinate.first, driver.coordinate.second) : 1;
  const free = kinds
    .flatMap((kind) => coordinatesOfKind(linkage, kind, near))
    .slice(0, MOST_CANDIDATES)
    .map((entry) => ({ entry, coordinate: coordinateOf(draft, entry) }))
    .filter(({ coordinate }) => !taken.some((other) => isSameCoordinate(other, coordinate)));
  // A coordinate that can move only one way is at a dead point, where it has no leverage.
  const found =
    free.find(({ coordinate }) => reachOf(draft, coordinate, others).every((move) => move !== 0)) ??
    free.find(({ coordinate }) => defaultMove(draft, coordinate, others) !== 0);
  return found?.entry ?? refuse(driverEditTexts.noCoordinate({ driver: quoted(id) }));
}

/** Gives a driver, or the single crank, a motion of another type. A free coordinate loses its actuator. */
export function setMotionType(before: Project, id: string, type: MotionEntry['type']): Project {
  const project = withLoadsAgainstTime(toTimed(before));
  const { drivers, duration = 1 } = linkageOf(project);
  const [driver, entry] = [drivers.find((one) => one.id === id), motionEntry(project, id)];
  if (!driver || !entry || entry.type === type) return before;
  const motion = convertMotion(entry, profileOf(driver.motion, duration), type, isRotary(driver.coordinate));
  const changed = setAt(project, motionPath(id), motion);
  if (type !== 'free') return changed;
  // One turn of a crank is no measure of the time that a free motion needs.
  const isOneTurn = drivers.length === 1 && entry.type === 'speed' && duration < FREE_DURATION;
  const converted = isOneTurn ? setAt(changed, ['linkage', 'duration'], FREE_DURATION) : changed;
  const ofActuator = [[...driverPath(id), 'actuator'], ...Object.values(SIZING_KEYS).map((key) => ['drive', key, id])];
  return readyToMove(ofActuator.filter((path) => valueAt(converted, path) !== undefined).reduce(removeAt, converted));
}

/** Shifts every driver's motion to start from the pose in which the links are drawn. */
export function startAsDrawn(draft: Draft): Project {
  const starts = draft.linkage.drivers.map(({ id, coordinate }) => [id, drawnValue(draft, coordinate)] as const);
  return startingAt(draft.project, Object.fromEntries(starts)).project;
}
