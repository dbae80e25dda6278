import { refuse } from '../../shared/basics/fault.ts';
import {
  angleOf,
  distance,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from '../../shared/basics/geometry.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { unitOf, type UnitSystem } from '../../shared/basics/units/quantities.ts';
import {
  carriersOf,
  linkIndex,
  revised,
  roundedAngle,
  roundedPair,
  worldPoints,
  type Draft,
} from '../../shared/edit/draft.ts';
import { removeAt, setAt } from '../../shared/edit/values.ts';
import { FRAME, otherLink, pointOn } from '../../shared/project/model/linkage.ts';
import type { JointEntry } from '../../shared/project/schema/joints.ts';
import type { LoadEntry } from '../../shared/project/schema/loads.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { editTexts } from '../texts/edit.ts';
import { mentionsOf, namesOf } from './mentions.ts';
import { freeName, freePointName, renameKey } from './naming.ts';

/** A place that the user has pointed at, in the world. It may be a named point, or lie on a link's body. */
export interface Spot {
  at: Vector;
  point?: string;
  link?: string;
}

/** A named point, and the link that a new joint there takes hold of. */
interface Hold {
  point: string;
  link: string;
}

/** Of a new crank, in rad/s, and in rpm for a user who works in those. */
const [DEFAULT_SPEED, DEFAULT_RPM] = [10, 100];

export const pointPath = (link: string, point: string) => ['linkage', 'links', link, 'points', point];

export const placementOf = ({ linkage, placements }: Draft, link: string): Placement =>
  placements[linkIndex(linkage, link)];

/** A place in the world, in a link's axes, as it is stored. */
export function storedOn(placement: Placement, at: Vector): [number, number] {
  const local = toLocal(placement, at);
  return roundedPair(local, Math.max(Math.hypot(...local), Math.hypot(...at)), 9);
}

/** The frame is listed first, from the first link on. */
const withFrame = (project: Project): Project =>
  project.linkage?.links ? project : setAt(project, ['linkage', 'links', FRAME], { points: {} });

export function withLink(project: Project, stem: string, points: [string, unknown][]): [Project, id: string] {
  const id = freeName(namesOf(project, 'link'), stem);
  return [setAt(withFrame(project), ['linkage', 'links', id], { points: Object.fromEntries(points) }), id];
}

const JOINT_STEMS = { slider: 'guide', slot: 'slot', gear: 'mesh', belt: 'belt', rack: 'rack', cam: 'cam' };

export const newJointName = (project: Project, type: keyof typeof JOINT_STEMS): string =>
  freeName(namesOf(project, 'joint'), JOINT_STEMS[type]);

export function withJoint(project: Project, joint: JointEntry): Project {
  const id =
    joint.type === 'pin' ? freeName(namesOf(project, 'joint'), joint.point, true) : newJointName(project, joint.type);
  return setAt(project, ['linkage', 'joints', id], joint);
}

export const withPin = (project: Project, point: string, first: string, second: string): Project =>
  withJoint(project, { type: 'pin', links: second === FRAME ? [second, first] : [first, second], point });

/** Adds a point to a link, at a place in the world. On the frame that is a support. */
export function addPoint(draft: Draft, link: string, at: Vector): Draft {
  const taken = namesOf(draft.project, 'point');
  const name = link === FRAME ? freeName(taken, 'O', true) : freePointName(taken);
  return revised(draft, setAt(draft.project, pointPath(link, name), storedOn(placementOf(draft, link), at)));
}

/** The point at a spot, which is made if the spot only lies on a link. Empty space has none. */
export function holdAt(draft: Draft, { at, point, link }: Spot): [Draft, Hold | undefined] {
  const { linkage } = draft;
  if (point !== undefined) return [draft, { point, link: linkage.links[carriersOf(linkage, point)[0]].id }];
  if (link === undefined) return [draft, undefined];
  const next = addPoint(draft, link, at);
  const known = worldPoints(draft);
  return [next, { link, point: [...worldPoints(next).keys()].filter((name) => !known.has(name))[0] }];
}

/** Fixes a spot to the frame: a new support in empty space, or a pin to the frame on a link. */
export function addSupport(before: Draft, spot: Spot): Draft {
  const [draft, hold] = holdAt(before, spot);
  if (!hold) return addPoint(draft, FRAME, spot.at);
  if (hold.link === FRAME) refuse(editTexts.alreadyFixed({ point: quoted(hold.point) }));
  const fixed = setAt(draft.project, pointPath(FRAME, hold.point), storedOn(placementOf(draft, FRAME), spot.at));
  return revised(draft, withPin(fixed, hold.point, FRAME, hold.link));
}

/** A bar through two spots, or a rigid plate through more. It is pinned to whatever is at each of them. */
export function addLink(before: Draft, drawn: readonly Spot[]): Draft {
  // A rocker's angle is measured from its ground pivot, whichever end was drawn first.
  const isGrounded = ({ point }: Spot): boolean => point !== undefined && carriersOf(before.linkage, point).includes(0);
  const spots = drawn.length === 2 && isGrounded(drawn[1]) && !isGrounded(drawn[0]) ? drawn.toReversed() : drawn;
  const apart = (a: Spot, i: number): boolean =>
    spots.slice(0, i).every((b) => distance(a.at, b.at) > 0 && (a.point === undefined || a.point !== b.point));
  if (spots.length < 2 || !spots.every(apart)) refuse(editTexts.samePlace);
  let draft = before;
  const holds = spots.map((spot) => ([draft] = holdAt(draft, spot))[1]);
  const taken = namesOf(draft.project, 'point');
  const names = holds.map((hold) => hold?.point ?? taken[taken.push(freePointName(taken)) - 1]);
  const placement = { origin: spots[0].at, angle: angleOf(subtract(spots[1].at, spots[0].at)) };
  const points = spots.map(({ at }, i): [string, Vector] => [names[i], storedOn(placement, at)]);
  const [project, id] = withLink(draft.project, 'link', points);
  const pinned = holds.reduce(
    (changed, hold) => (hold ? withPin(changed, hold.point, hold.link, id) : changed),
    project,
  );
  return revised(draft, pinned, [[id, placement]]);
}

/** Pins two spots together; the first goes to the second and takes its name. Empty space stands for the frame. */
export function addPin(before: Draft, moved: Spot, target: Spot): Draft {
  const [half, from] = holdAt(before, { link: FRAME, ...moved });
  const [draft, to] = holdAt(half, { ...target, link: target.link ?? FRAME });
  const { linkage } = draft;
  if (!from || !to || carriersOf(linkage, from.point).some((i) => pointOn(linkage.links[i], to.point))) {
    refuse(editTexts.sameLink);
  }
  // A point that was there before keeps its name.
  const [lost, kept] = moved.point !== undefined && target.point === undefined ? [to, from] : [from, to];
  const mentions = mentionsOf(draft.project, { kind: 'point', name: lost.point });
  const merged = mentions.reduce((changed, mention) => {
    if (mention.as === 'text') return setAt(changed, mention.path, mention.rewritten(kept.point));
    if (mention.as === 'value') return setAt(changed, mention.path, kept.point);
    return mention.as === 'key' ? removeAt(changed, mention.path) : renameKey(changed, mention.path, kept.point);
  }, draft.project);
  return revised(draft, withPin(merged, kept.point, to.link, from.link));
}

/** A straight line on a link, in the world. */
export interface Guide {
  link: string;
  through: Vector;
  /** Degrees. */
  angle: number;
}

/** The line on a moving link that a click at a place means: its nearest edge, or square to it if it is a block. */
export function guideAlong(draft: Draft, link: string, click: Vector, sliding: Vector): Guide {
  const placement = placementOf(draft, link);
  const ends = draft.linkage.links[linkIndex(draft.linkage, link)].points.map(({ at }) => toWorld(placement, at));
  const edges = ends
    .flatMap((end, i) => ends.slice(i + 1).map((other) => [end, other]))
    .filter(([a, b]) => distance(a, b));
  const detour = ([a, b]: Vector[]): number => distance(a, click) + distance(click, b) - distance(a, b);
  const [nearest] = edges.toSorted((a, b) => detour(a) - detour(b));
  if (!nearest) return { link, through: sliding, angle: placement.angle + 90 };
  return { link, through: nearest[0], angle: angleOf(subtract(nearest[1], nearest[0])) };
}

/** A line runs both ways, so its direction is stored pointing right or up. */
export function forwards(direction: number): number {
  const angle = Number(direction.toFixed(6));
  return angle - 180 * Math.ceil((angle - 90) / 180);
}

/** A link that is a single point, such as a wheel. It is pinned to the hold, if there is one. */
export function withFreeLink(draft: Draft, stem: string, at: Vector, hold?: Hold): Draft {
  const point = hold?.point ?? freePointName(namesOf(draft.project, 'point'));
  const [project, id] = withLink(draft.project, stem, [[point, [0, 0]]]);
  return revised(draft, hold ? withPin(project, point, hold.link, id) : project, [[id, { origin: at, angle: 0 }]]);
}

/** A block that slides along a guide, pinned to whatever is at the spot. */
export function addSlider(before: Draft, spot: Spot, guide: Guide, stem = 'block'): Draft {
  const [draft, hold] = holdAt(before, spot);
  const { linkage } = draft;
  if (hold && carriersOf(linkage, hold.point).includes(linkIndex(linkage, guide.link))) {
    refuse(editTexts.ownGuide({ point: quoted(hold.point) }));
  }
  const point = hold?.point ?? freePointName(namesOf(draft.project, 'point'));
  const [project, id] = withLink(draft.project, stem, [[point, [0, 0]]]);
  const carrier = placementOf(draft, guide.link);
  const angle = roundedAngle(guide.angle - carrier.angle);
  const [x, y] = storedOn(carrier, guide.through);
  // A guide along an axis is stored as its offset alone.
  const through: [number, number] = [angle % 180 === 0 ? 0 : x, Math.abs(angle) === 90 ? 0 : y];
  const slider: JointEntry = { type: 'slider', links: [guide.link, id], point, through, angle };
  const joined = withJoint(hold ? withPin(project, point, hold.link, id) : project, slider);
  return revised(draft, joined, [[id, { origin: spot.at, angle: guide.angle }]]);
}

/** The links that could be driven: those pinned to the frame, each with that pin. */
export const drivableLinks = ({ linkage }: Pick<Draft, 'linkage'>): { link: string; joint: string }[] =>
  linkage.joints.flatMap((joint) =>
    joint.type === 'pin' && (joint.first === 0 || joint.second === 0)
      ? [{ link: linkage.links[otherLink(joint, 0)].id, joint: joint.id }]
      : [],
  );

/** Makes a link the driven one, starting from the angle at which it is drawn. */
export function setDriver(draft: Draft, link: string): Draft {
  const joint = drivableLinks(draft).find((one) => one.link === link)?.joint;
  if (joint === undefined) refuse(editTexts.notDrivable({ link: quoted(link) }));
  const before = draft.project.linkage?.driver;
  if (before?.joint === joint) return draft;
  const driver = { joint, speed: before?.speed ?? DEFAULT_SPEED, start: roundedAngle(placementOf(draft, link).angle) };
  return revised(draft, setAt(draft.project, ['linkage', 'driver'], driver));
}

/** Gives the project's first driver, if it is a crank that has just been drawn, a round speed in the user's unit. */
export function withRoundSpeed(before: Project, after: Project, units: UnitSystem): Project {
  const isNew = !before.linkage?.driver && !before.linkage?.drivers && after.linkage?.driver?.speed === DEFAULT_SPEED;
  if (!isNew || units.speed !== 'rpm') return after;
  return setAt(after, ['linkage', 'driver', 'speed'], DEFAULT_RPM * unitOf('angularVelocity', units).size);
}

export const withLoad = (project: Project, load: LoadEntry): Project =>
  setAt(project, ['linkage', 'loads', freeName(namesOf(project, 'load'), load.type)], load);

/** Of the moving links at a point, the one that a load there is meant for: a slider on the frame, or else the newest. */
function loadedLink({ linkage }: Draft, point: string): string {
  const carriers = carriersOf(linkage, point).filter((i) => i > 0);
  const ram = carriers.find((i) => linkage.joints.some((j) => j.type === 'slider' && j.first === 0 && j.second === i));
  return linkage.links[ram ?? carriers.at(-1) ?? refuse(editTexts.needsMovingLink)].id;
}

/** A force, N, whose direction in the world is in degrees. */
export function addForce(before: Draft, spot: Spot, direction: number, magnitude: number): Draft {
  const [draft, hold] = holdAt(before, spot);
  const { point } = hold ?? refuse(editTexts.needsMovingLink);
  const load = { link: loadedLink(draft, point), point, direction: roundedAngle(direction), magnitude };
  return revised(draft, withLoad(draft.project, { type: 'force', ...load }));
}

/** A torque, N·m, counter-clockwise. */
export function addTorque(draft: Draft, { point, link }: Spot, magnitude: number): Draft {
  const loaded = link ?? loadedLink(draft, point ?? refuse(editTexts.needsMovingLink));
  return revised(draft, withLoad(draft.project, { type: 'torque', link: loaded, magnitude }));
}
