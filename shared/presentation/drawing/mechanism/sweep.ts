import { pointsOnPolyline, readPolylines, type ArcPolyline } from '../../../basics/arc-polyline.ts';
import {
  add,
  boxAround,
  distance,
  dot,
  norm,
  rotated,
  scaled,
  subtract,
  toWorld,
  unitVector,
  type Box,
  type Vector,
} from '../../../basics/geometry.ts';
import { pointsOf, type Pose } from '../../../kinematics/pose.ts';
import type { Link, Linkage, Slider, Stop } from '../../../project/model/linkage.ts';
import type { Series } from '../../../results/results.ts';
import { sampleCount } from '../../../results/timeline.ts';
import { EMPTY_BOX } from '../bounds.ts';
import { polar } from '../marks.ts';
import { cylinderEnds } from './cylinder.ts';
import { posesOf } from './pose.ts';
import { reachOfJoints, slidesOver, type Slides } from './tracks.ts';

/** What a drawing of one position must know of all the others. Make it once for each analysis. */
export interface Sweep {
  /** Round everything that the mechanism reaches, m. */
  extent: Box;
  slides: Slides;
  /** By driver, if its actuator is a cylinder: the closed and the open length, m. */
  lengths: ReadonlyMap<string, readonly [number, number]>;
  /** The fixed points whose links hang below them, and whose supports therefore stand above. */
  hanging: ReadonlySet<string>;
}

const REACH_DIRECTIONS = 12;
const outlineReaches = new WeakMap<readonly ArcPolyline[], Vector[]>();

export const slidersOf = ({ joints }: Linkage): Slider[] => joints.filter((joint) => joint.type === 'slider');

/** The point of a guide at a distance along it, in the axes of the link that carries it. */
export const alongGuide = (slider: Slider, slide: number): Vector => polar(slider.onFirst, slide, slider.angle);

/** A yoke, which carries a guide or a slot and slides on the frame with no pin there, is drawn as a rod in a fixed sleeve. */
export function isYoke({ joints }: Linkage, slider: Slider): boolean {
  const carriesGuide = joints.some(
    ({ type, first }) => (type === 'slider' || type === 'slot') && first === slider.second,
  );
  const pinned = joints.some((joint) => joint.type === 'pin' && joint.point === slider.point);
  return slider.first === 0 && carriesGuide && !pinned && !slider.ends;
}

function hangs(linkage: Linkage, point: string, pivot: Vector, poses: readonly Map<string, Vector>[]): boolean {
  const driving = linkage.driver && linkage.joints[linkage.driver.joint];
  if (driving?.type === 'pin' && driving.point === point) return false;
  const carriers = linkage.links.slice(1).filter(({ points }) => points.some(({ name }) => name === point));
  const neighbours = [
    ...carriers.flatMap(({ points }) => points.map(({ name }) => name)),
    ...cylinderEnds(linkage)
      .filter((ends) => ends.includes(point))
      .flat(),
  ].filter((name) => name !== point);
  const arms = poses.flatMap((places) => neighbours.map((name) => subtract(places.get(name) ?? pivot, pivot)));
  const pull = arms.reduce((sum, arm) => add(sum, scaled(arm, 1 / (norm(arm) || 1))), [0, 0]);
  return pull[1] < -0.4 * arms.length;
}

export function guideEnds(linkage: Linkage, slides: Sweep['slides'], pose: Pose): Vector[] {
  return slidersOf(linkage).flatMap((slider) => {
    const [guide, range] = [pose[slider.first], slider.ends ?? slides.get(slider.id)];
    if (!guide || !range) return [];
    const ends = isYoke(linkage, slider) ? [range[0], 2 * range[1] - range[0]] : range;
    return ends.map((slide) => toWorld(guide, alongGuide(slider, slide)));
  });
}

/** Where a slider, or the points of a link on a pin, would be at each limit of a stop. */
function reachAtStop({ links, joints }: Linkage, { coordinate, min, max }: Stop, pose: Pose): Vector[] {
  const [first, second] = [pose[coordinate.first], pose[coordinate.second]];
  if (coordinate.type === 'distance' || coordinate.joint === undefined || !first || !second) return [];
  const [limits, joint] = [[min, max].filter((limit) => limit !== undefined), joints[coordinate.joint]];
  if (coordinate.type === 'slide') {
    return limits.map((limit) => toWorld(first, polar(coordinate.onFirst, limit, coordinate.angle)));
  }
  if (joint.type !== 'pin') return [];
  const [link, placement, sign] = joint.second === 0 ? [joint.first, first, -1] : [joint.second, second, 1];
  const pivot = toWorld(first, joint.onFirst);
  const arms = links[link].points.map(({ at }) => subtract(toWorld(placement, at), pivot));
  return limits.flatMap((limit) =>
    arms.map((arm) => add(pivot, rotated(arm, sign * (limit - second.angle + first.angle)))),
  );
}

/** The points of a link's attached outline that reach furthest in some evenly spread directions, m. */
function outlineReach({ outline }: Link): Vector[] {
  if (outline === undefined) return [];
  const lines = readPolylines(outline);
  let reach = outlineReaches.get(lines);
  if (!reach) {
    const points = lines.flatMap(pointsOnPolyline);
    const furthest = (along: Vector): Vector =>
      points.reduce((best, at) => (dot(at, along) > dot(best, along) ? at : best));
    reach = Array.from({ length: REACH_DIRECTIONS }, (_, i) =>
      scaled(furthest(unitVector((360 * i) / REACH_DIRECTIONS)), 1e-3),
    );
    outlineReaches.set(lines, reach);
  }
  return reach;
}

/** What is drawn away from the named points: a thread's ends, the counterweights, the attached outlines and the stops. */
export function outliers(linkage: Linkage, pose: Pose): Vector[] {
  const { links, loads, stops } = linkage;
  const carried = links.flatMap((link, i) => {
    const [placement, places] = [
      pose[i],
      [...(link.counterweight ? [link.counterweight.at] : []), ...outlineReach(link)],
    ];
    return placement ? places.map((at) => toWorld(placement, at)) : [];
  });
  const limits = stops.flatMap((stop) => reachAtStop(linkage, stop, pose));
  return [
    ...carried,
    ...limits,
    ...loads.flatMap((load) => (load.type === 'thread' ? [load.fell, load.backRest] : [])),
  ];
}

function cylinderLengths({ drivers }: Linkage, places: readonly Map<string, Vector>[]): Sweep['lengths'] {
  const lengths = new Map<string, [number, number]>();
  for (const { id, actuator } of drivers) {
    if (actuator.type !== 'distance') continue;
    const all = places.flatMap((points) => {
      const [from, to] = actuator.points.map((name) => points.get(name));
      return from && to ? [distance(from, to)] : [];
    });
    if (all.length > 0) lengths.set(id, [Math.min(...all), Math.max(...all)]);
  }
  return lengths;
}

export function sweepOver(linkage: Linkage, poses: readonly Pose[]): Sweep {
  const slides = slidesOver(linkage, poses);
  const places = poses.map((pose) => pointsOf(linkage, pose));
  const reached = poses.flatMap((pose, i) => [
    ...places[i].values(),
    ...guideEnds(linkage, slides, pose),
    ...outliers(linkage, pose),
    ...reachOfJoints(linkage, slides, pose),
  ]);
  const hanging = linkage.links[0].points.filter(({ name, at }) => hangs(linkage, name, at, places));
  return {
    extent: boxAround(reached) ?? EMPTY_BOX,
    slides,
    lengths: cylinderLengths(linkage, places),
    hanging: new Set(hanging.map(({ name }) => name)),
  };
}

const MOST_POSES = 90;

/** About `count` poses spread over an analysis that has the `POSE_SERIES`, or all of them if it has fewer. */
export function posesOver(linkage: Linkage, series: Series, count: number): Pose[] {
  const stride = Math.max(1, Math.floor(sampleCount(series) / count));
  const poseAt = posesOf(linkage, series);
  return Array.from({ length: Math.max(1, Math.ceil(sampleCount(series) / stride)) }, (_, i) => poseAt(i * stride));
}

/** Over an analysis that has the `POSE_SERIES`. */
export const sweepOf = (linkage: Linkage, series: Series): Sweep =>
  sweepOver(linkage, posesOver(linkage, series, MOST_POSES));
