import type { Scope } from '../../basics/expression/evaluate.ts';
import { boxAround, norm } from '../../basics/geometry.ts';
import { quoted, text } from '../../basics/i18n/text.ts';
import { driverFaults } from '../../basics/i18n/texts/drivers.ts';
import { linkageTexts } from '../../basics/i18n/texts/project.ts';
import { LIMITS } from '../../basics/limits.ts';
import { own, suggestion } from '../../basics/names.ts';
import type { LinkageEntry, LinkEntry } from '../schema/linkage.ts';
import type { Project } from '../schema/project.ts';
import { partLabel } from '../wording.ts';
import { withCounterweight } from './counterweight.ts';
import { hasTrack } from './joints.ts';
import { FRAME, isLowerPair, otherLink, type Driver, type Joint, type Link, type Linkage } from './linkage.ts';
import { readMassProperties } from './read-body.ts';
import { cycleOf, readTimedDriver } from './read-drivers.ts';
import { readJoints } from './read-joints/read-joints.ts';
import { loadClock, readLoad } from './read-load.ts';
import { readOutline } from './read-outline.ts';
import { Reader } from './reader.ts';
import { findJoint, findLink } from './references.ts';
import { readStop } from './stops.ts';
import { pointsAlong } from './track.ts';

export const FRAME_LABEL = text('frame', 'стояк');

/** `fixed` holds the points of the frame. */
function readLink(entry: LinkEntry, reader: Reader, id: string, fixed: LinkEntry['points'] = {}): Link {
  const places = reader.at('points');
  const points = Object.entries(entry.points).map(([name, at]) => ({ name, at: places.vector(name, at) }));
  const pivot = points.find(({ name }) => own(fixed, name));
  const link = {
    id,
    label: partLabel(entry.label ?? (id === FRAME ? FRAME_LABEL : undefined), id),
    points,
    ...readMassProperties(entry, reader, points, pivot),
    ...(entry.outline !== undefined && { outline: readOutline(entry.outline, reader) }),
  };
  if (!entry.counterweight) return link;
  const weight = reader.at('counterweight');
  const { mass, at } = entry.counterweight;
  return withCounterweight(link, { mass: weight.notNegative('mass', mass), at: weight.vector('at', at) });
}

const onFrame = (joint: Joint): boolean => isLowerPair(joint) && (joint.first === 0 || joint.second === 0);

function readDriver(entry: NonNullable<LinkageEntry['driver']>, reader: Reader, joints: readonly Joint[]): Driver {
  const joint = findJoint(joints, entry.joint, reader);
  if (joints[joint].type !== 'pin' || !onFrame(joints[joint])) reader.refuse(linkageTexts.driverJoint, 'joint');
  const link = otherLink(joints[joint], 0);
  // Far from zero, a step would no longer change the angle.
  const start = reader.between('start', entry.start ?? 0, -LIMITS.cycle, LIMITS.cycle);
  return { joint, link, speed: reader.notZero('speed', entry.speed), start };
}

function readNear(entry: LinkageEntry, reader: Reader, links: readonly Link[]): Linkage['near'] {
  const known = new Set(links.flatMap((link) => link.points.map((point) => point.name)));
  return Object.entries(entry.near ?? {}).map(([point, at]) => {
    if (!known.has(point)) {
      reader.refuse(linkageTexts.noPointAnywhere({ name: quoted(point), hint: suggestion(point, [...known]) }), point);
    }
    return { point, at: reader.vector(point, at) };
  });
}

function readOutput(id: string, reader: Reader, links: readonly Link[], joints: readonly Joint[]): number {
  const link = findLink(links, id, reader, 'output');
  const joined = joints.some((joint) => onFrame(joint) && otherLink(joint, 0) === link);
  return joined ? link : reader.refuse(linkageTexts.outputJoint, 'output');
}

/** Where no link has two points, as in a tangent mechanism, the guides' distances from the points give the size. */
function sizeOf(links: readonly Link[], joints: readonly Joint[]): number {
  const extent = (link: Link, index: number, withGuides: boolean): number => {
    const guides = joints.flatMap((joint) =>
      withGuides && joint.type === 'slider' && joint.first === index ? [joint.onFirst] : [],
    );
    const tracks = joints.flatMap((joint) =>
      hasTrack(joint) && joint.first === index && (withGuides || joint.type === 'cam')
        ? pointsAlong(joint.track, joint.type === 'slot' ? joint.ends : undefined)
        : [],
    );
    const box = boxAround([...link.points.map((point) => point.at), ...guides, ...tracks]);
    return box ? norm([box.right - box.left, box.top - box.bottom]) : 0;
  };
  const maxExtent = (withGuides: boolean): number => Math.max(...links.map((link, i) => extent(link, i, withGuides)));
  const pinions = joints.map((joint) => (joint.type === 'rack' ? Math.abs(joint.radius) : 0));
  return Math.max(maxExtent(false) || maxExtent(true), ...pinions) || 1;
}

type Inputs = Pick<Linkage, 'driver' | 'drivers' | 'duration' | 'cycle'>;

function readInputs(entry: LinkageEntry, reader: Reader, links: Link[], joints: Joint[], size: number): Inputs {
  const hasDrivers = Object.keys(entry.drivers ?? {}).length > 0;
  if (!hasDrivers && entry.duration === undefined) {
    const cycle = reader.between('cycle', reader.positive('cycle', entry.cycle ?? 360), 0, LIMITS.cycle);
    return { driver: entry.driver && readDriver(entry.driver, reader.at('driver'), joints), drivers: [], cycle };
  }
  if (entry.driver || entry.cycle !== undefined)
    reader.refuse(driverFaults.bothKinds, entry.driver ? 'driver' : 'cycle');
  if (entry.duration === undefined) reader.refuse(driverFaults.noDuration, 'drivers');
  reader.limitCount('drivers', entry.drivers, LIMITS.drivers);
  const duration = reader.between('duration', reader.positive('duration', entry.duration), 1e-9, 1e9);
  const parts = { links, joints, duration };
  const drivers = reader.each('drivers', entry.drivers, (driver, at, id) => readTimedDriver(driver, at, id, parts));
  return { drivers, duration, cycle: cycleOf(drivers, duration, size) };
}

/** Evaluates a project's linkage and checks its references. */
export function readLinkage(project: Project, scope: Scope): Linkage {
  const [entry = {}, reader] = [project.linkage, new Reader(scope, ['linkage'])];
  reader.limitCount('links', entry.links, LIMITS.links);
  reader.limitCount('joints', entry.joints, 2 * LIMITS.links);
  reader.limitCount('stops', entry.stops, LIMITS.stops);
  const ground = own(entry.links, FRAME) ?? { points: {} };
  const frame = readLink(ground, reader.at('links', FRAME), FRAME);
  const listed = reader.each('links', entry.links, (link, at, id) => readLink(link, at, id, ground.points));
  const links = [frame, ...listed.filter(({ id }) => id !== FRAME)];
  const joints = readJoints(project, reader, links);
  const size = sizeOf(links, joints);
  const inputs = readInputs(entry, reader, links, joints, size);
  const clock = loadClock(inputs);
  const angles = reader.at('nearAngles');
  return {
    links,
    joints,
    ...inputs,
    stops: reader.each('stops', entry.stops, (stop, at, id) => readStop(stop, at, id, links, joints)),
    loads: reader.each('loads', entry.loads, (load, at, id) => readLoad(load, at, id, links, joints, clock)),
    near: readNear(entry, reader.at('near'), links),
    nearAngles: Object.entries(entry.nearAngles ?? {}).map(([id, angle]) => ({
      link: findLink(links, id, angles, id),
      angle: angles.number(id, angle),
    })),
    changePoint: entry.changePoint ?? 'smooth',
    gravity: reader.vector('gravity', entry.gravity ?? [0, 0]),
    output: entry.output === undefined ? undefined : readOutput(entry.output, reader, links, joints),
    limits: Object.fromEntries(
      Object.entries(entry.limits ?? {}).map(([key, limit]) => [key, reader.at('limits').between(key, limit, 0, 90)]),
    ),
    size,
  };
}
