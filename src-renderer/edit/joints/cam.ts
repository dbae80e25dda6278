import { refuse } from '../../../shared/basics/fault.ts';
import {
  angleOf,
  cross,
  DEGREE,
  distance,
  dot,
  subtract,
  toLocal,
  toWorld,
  unitVector,
  type Vector,
} from '../../../shared/basics/geometry.ts';
import { findRoot } from '../../../shared/basics/numeric/roots.ts';
import {
  carriersOf,
  linkageOf,
  linkIndex,
  revised,
  rounded,
  roundedAngle,
  type Draft,
} from '../../../shared/edit/draft.ts';
import { roundedDown } from '../../../shared/edit/motions.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { between } from '../../../shared/presentation/drawing/marks.ts';
import { curveOf } from '../../../shared/project/model/curve.ts';
import type { CamJoint } from '../../../shared/project/model/joints.ts';
import { groundPivot, jointOn, touches } from '../../../shared/project/model/linkage.ts';
import type { CamEntry, SegmentEntry } from '../../../shared/project/schema/cams.ts';
import { DEFAULT_LAW } from '../../../shared/project/schema/defaults.ts';
import { jointEditTexts } from '../../texts/joint-editing.ts';
import { addSlider, holdAt, newJointName, type Spot } from '../draw.ts';
import { namesOf } from '../mentions.ts';
import { freeName } from '../naming.ts';
import { findAxes, withWheel } from './axes.ts';
import { jointPath } from './phase.ts';

/** As fractions of the prime radius: a new cam's stroke, its roller, and the largest offset that it takes from a guide. */
const [STROKE, ROLLER, LARGEST_OFFSET] = [0.3, 0.2, 0.9];
/** How far a new follower's block is from the axis, in prime radii. */
const BLOCK_PLACE = 2;
/** Degrees. */
const LARGEST_SWING = 20;

const segmentsOf = (lift: number): SegmentEntry[] => [
  { angle: 120, lift, law: DEFAULT_LAW },
  { angle: 60 },
  { angle: 120, lift: -lift, law: DEFAULT_LAW },
  { angle: 60 },
];

/** A cam whose follower is at its lowest where the roller is drawn. It describes that follower, if a cam's entry can. */
function camFor({ linkage, placements }: Draft, follower: number, axis: Vector, roller: Vector): CamEntry {
  const prime = distance(axis, roller);
  const stored = (length: number): number => rounded(length, prime, 9);
  const direction = (linkage.driver?.speed ?? 1) < 0 ? -1 : 1;
  const size = {
    primeRadius: stored(prime),
    rollerRadius: roundedDown(ROLLER * prime),
    ...(direction < 0 && { rotation: 'clockwise' as const }),
  };
  const pin = groundPivot(linkage, follower);
  const pivot = pin && jointOn(pin, 0);
  // A rocker's entry has its pivot on the right of the rise.
  if (pivot && cross(subtract(pivot, roller), subtract(axis, roller)) < -0.5 * prime * distance(pivot, roller)) {
    const [armLength, centreDistance] = [distance(pivot, roller), distance(pivot, axis)].map(stored);
    const swing = Math.min(LARGEST_SWING, roundedDown((STROKE * prime) / armLength / DEGREE));
    return { follower: 'rocker', ...size, armLength, centreDistance, segments: segmentsOf(swing) };
  }
  const slides = linkage.joints.some((joint) => joint.type === 'slider' && joint.second === follower);
  const [along, outwards] = [unitVector(placements[follower].angle), subtract(roller, axis)];
  const offset = slides ? stored(direction * Math.sign(dot(along, outwards)) * cross(outwards, along)) : 0;
  const isUsable = offset !== 0 && Math.abs(offset) < LARGEST_OFFSET * prime;
  return {
    follower: 'roller',
    ...size,
    ...(isUsable && { offset }),
    segments: segmentsOf(roundedDown(STROKE * prime)),
  };
}

/**
 * The phase that brings the pitch curve to the roller, which is given in the axes of the cam's link. If the curve never has
 * the roller's radius, the start of the cam's motion is turned towards it.
 */
function phaseTowards({ track }: CamJoint, roller: Vector): number {
  const curve = curveOf(track);
  const radiusAt = (parameter: number): Vector => {
    const { x, y } = curve.pointAt(parameter);
    return subtract([x, y], track.axis);
  };
  const wanted = subtract(roller, track.axis);
  const excess = (parameter: number): number => Math.hypot(...radiusAt(parameter)) / Math.hypot(...wanted) - 1;
  const parameters = curve.samples.map(({ parameter }) => parameter);
  const past =
    Math.abs(excess(0)) < 1e-7 ? -1 : parameters.findIndex((parameter) => excess(parameter) * excess(0) <= 0);
  const parameter = past > 0 ? findRoot(excess, parameters[past - 1], parameters[past]) : 0;
  return roundedAngle(track.phase + angleOf(wanted) - angleOf(radiusAt(parameter)));
}

/** A new follower on a radial guide, with its block beyond the roller, and the roller's spot on it. */
function withFollower(draft: Draft, carrier: string, axis: Vector, roller: Vector): [Draft, Spot] {
  const at = between(axis, roller, BLOCK_PLACE);
  const guided = addSlider(
    draft,
    { at },
    { link: carrier, through: axis, angle: angleOf(subtract(roller, axis)) },
    'follower',
  );
  return [guided, { at: roller, link: guided.linkage.links.at(-1)?.id }];
}

/**
 * A cam on the shaft at one spot, which drives a roller at another. Empty space gets a new shaft, or a new follower on a
 * radial guide. Without the name of an entry of `cams`, a new one is made to fit.
 */
export function addCam(before: Draft, shaftSpot: Spot, rollerSpot: Spot, existing?: string): Draft {
  const { carrier, axes } = findAxes(before, [shaftSpot]);
  const [shafted, shaft] = withWheel(before, carrier, axes[0], 'camshaft');
  const { at } = rollerSpot;
  if (distance(at, shaft.at) === 0) refuse(jointEditTexts.noRadius);
  const isOnLink = (rollerSpot.point ?? rollerSpot.link) !== undefined;
  const [followed, spot] = isOnLink ? [shafted, rollerSpot] : withFollower(shafted, carrier, shaft.at, at);
  const [draft, hold] = holdAt(followed, spot);
  const { linkage, placements } = draft;
  const { point } = hold ?? refuse(jointEditTexts.rollerOnShaft);
  // Where several links meet at the roller, the follower is the one that the frame guides.
  const isGuided = (link: number): boolean => linkage.joints.some((joint) => touches(joint, 0) && touches(joint, link));
  const carriers = carriersOf(linkage, point);
  const [first, second] = [linkIndex(linkage, shaft.link), carriers.findLast(isGuided) ?? carriers.at(-1) ?? 0];
  if (carriers.some((link) => link === first || linkage.links[link].id === carrier)) {
    refuse(jointEditTexts.rollerOnShaft);
  }
  const cam = existing ?? freeName(namesOf(draft.project, 'cam'), 'cam', true);
  const stocked =
    existing === undefined ? setAt(draft.project, ['cams', cam], camFor(draft, second, shaft.at, at)) : draft.project;
  const id = newJointName(stocked, 'cam');
  const project = setAt(stocked, jointPath(id), {
    type: 'cam',
    links: [shaft.link, linkage.links[second].id],
    cam,
    axis: shaft.point,
    point,
  });
  const joint = linkageOf(project).joints.find((one) => one.id === id) as CamJoint;
  const phase = phaseTowards(joint, toLocal(placements[first], toWorld(placements[second], joint.onSecond)));
  return revised(draft, setAt(project, jointPath(id, 'phase'), phase || undefined));
}
