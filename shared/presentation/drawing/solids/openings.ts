import {
  angleOf,
  DEGREE,
  distance,
  dot,
  segmentCrossing,
  subtract,
  toWorld,
  type Placement,
  type Vector,
} from '../../../basics/geometry.ts';
import { curveOf } from '../../../project/model/curve.ts';
import type { Slider, Slot } from '../../../project/model/joints.ts';
import { circle, polar, polygon } from '../marks.ts';
import { slotLine } from '../mechanism/tracks.ts';
import { GROOVE, HOLE, inMillimetres, type SolidContext } from './context.ts';
import { contourOf, corner, distanceToLine, type Arc, type Contour, type Disc } from './contour.ts';

/** A hole, a slot or a guide's window. It takes up the band of `halfWidth` on each side of `middle`. */
export interface Opening {
  /** The point or the joint. */
  name: string;
  contours: Contour[];
  middle: Vector[];
  halfWidth: number;
  /** What the link must cover to leave a wall round it. */
  surround: Disc[];
  isStraightSlot?: boolean;
}

/** The thinnest wall round a hole or a slot, in its radii. */
const WALL = 0.6;
/** A block without a given length is this many times as long as it is wide. */
const BLOCK_PROPORTION = 1.5;
/** Millimetres: slots that are nearer than this to one line lie on it. */
const IN_LINE = 1e-4;

export const withWall = (radius: number): number => (1 + WALL) * radius;

const band = (middle: Vector[], halfWidth: number, halfLink: number): Omit<Opening, 'name' | 'contours'> => ({
  middle,
  halfWidth,
  surround: middle.map((centre) => ({ centre, radius: Math.max(halfLink, withWall(halfWidth)) })),
});

const cap = (centre: Vector, radius: number, direction: number): Arc => ({
  centre,
  radius,
  from: direction - 90,
  to: direction + 90,
});

const straightSlot = ([from, to]: readonly Vector[], half: number, direction: number): Contour =>
  contourOf([cap(to, half, direction), cap(from, half, direction + 180)], HOLE);

function arcSlot(centre: Vector, radius: number, [from, to]: readonly number[], half: number): Arc[] {
  return [
    { centre, radius: radius + half, from, to },
    cap(polar(centre, radius, to), half, to + 90),
    { centre, radius: Math.max(0, radius - half), from: to, to: from },
    cap(polar(centre, radius, from), half, from - 90),
  ];
}

function slotContours(
  { track, id, ends }: Slot,
  context: SolidContext,
  middle: Vector[],
  closed: boolean,
  half: number,
): Contour[] {
  if (track.shape === 'line') return [straightSlot(middle, half, track.angle)];
  if (track.shape === 'circle') {
    const [centre, radius] = [inMillimetres(track.centre), 1e3 * track.radius];
    if (closed)
      return [radius + half, radius - half].filter((wall) => wall > 0).map((wall) => circle(centre, wall, GROOVE));
    const range = ends ?? context.slides.get(id)?.map((slide, end) => slide + ((end ? 1 : -1) * half) / 1e3) ?? [0, 0];
    return [
      contourOf(
        arcSlot(
          centre,
          radius,
          range.map((slide) => slide / track.radius / DEGREE),
          half,
        ),
        HOLE,
      ),
    ];
  }
  const curve = curveOf(track);
  const directions = curve.samples.map(({ parameter }) => {
    const { dx, dy } = curve.pointAt(parameter);
    return angleOf([dx, dy]);
  });
  const [right, left] = [-90, 90].map((side) => middle.map((at, i) => polar(at, half, directions[i] + side)));
  if (closed) return [right, left].map((wall) => polygon(wall.slice(1), GROOVE));
  const last = middle.length - 1;
  const [far, near] = [cap(middle[last], half, directions[last]), cap(middle[0], half, directions[0] + 180)];
  return [contourOf([...right.map(corner), far, ...left.toReversed().map(corner), near], HOLE)];
}

/** A slot is as wide as its pin. If it has no ends, it covers the pin's travel with half a pin to spare. */
function slotOpening(slot: Slot, context: SolidContext, halfLink: number): Opening {
  const half = context.holeRadius(slot.point);
  const { line, closed } = slotLine(slot, context.slides, half / 1e3);
  const middle = line.map(inMillimetres);
  return {
    name: slot.id,
    contours: slotContours(slot, context, middle, closed, half),
    ...band(middle, half, halfLink),
    isStraightSlot: slot.track.shape === 'line',
  };
}

/** The one slot that two make, if they are straight, equally wide, on one line and run into each other. */
function joinedSlot(a: Opening, b: Opening, halfLink: number): Opening | undefined {
  if (!a.isStraightSlot || !b.isStraightSlot || a.halfWidth !== b.halfWidth || !runTogether(a, b)) return undefined;
  const along = subtract(a.middle[1], a.middle[0]);
  const ends = [...a.middle, ...b.middle].sort((p, q) => dot(along, subtract(p, q)));
  const middle = [ends[0], ends[3]];
  if (ends.some((end) => distanceToLine(end, middle) > IN_LINE)) return undefined;
  return {
    ...a,
    contours: [straightSlot(middle, a.halfWidth, angleOf(along))],
    ...band(middle, a.halfWidth, halfLink),
  };
}

/** Pins that run along one line share a slot. */
function withSharedSlots(openings: readonly Opening[], halfLink: number): Opening[] {
  let result: Opening[] = [];
  for (let opening of openings) {
    const separate = result.filter((earlier) => {
      const joined = joinedSlot(earlier, opening, halfLink);
      opening = joined ?? opening;
      return !joined;
    });
    result = [...separate, opening];
  }
  return result;
}

/** Half of the length and of the width of a slider's block. */
export function blockSize(slider: Slider, context: SolidContext): [halfLength: number, halfWidth: number] {
  const halfWidth = Math.max(context.width / 2, withWall(context.holeRadius(slider.point)));
  return [500 * slider.length || BLOCK_PROPORTION * halfWidth, halfWidth];
}

/** The corners of a rectangle that lies along the x axis of a placement. */
export const rectangleAlong = (placement: Placement, from: number, to: number, half: number): Vector[] =>
  (
    [
      [from, -half],
      [to, -half],
      [to, half],
      [from, half],
    ] as const
  ).map((at) => toWorld(placement, at));

/** The window in which a block slides. */
function guideOpening(slider: Slider, context: SolidContext): Opening {
  const [halfLength, half] = blockSize(slider, context);
  const [first, last] = (context.slides.get(slider.id) ?? [0, 0]).map((slide) => 1e3 * slide);
  const spare = halfLength + half / 2;
  // The ends of a guide whose block has no length limit the block's point.
  const beyond = slider.length > 0 ? 0 : halfLength;
  const [from, to] = slider.ends
    ? [1e3 * slider.ends[0] - beyond, 1e3 * slider.ends[1] + beyond]
    : [first - spare, last + spare];
  const axis = { origin: inMillimetres(slider.onFirst), angle: slider.angle };
  const corners = rectangleAlong(axis, from, to, half);
  return {
    name: slider.id,
    contours: [polygon(corners, HOLE)],
    middle: [from + half, to - half].map((along) => toWorld(axis, [along, 0])),
    halfWidth: half,
    surround: corners.map((centre) => ({ centre, radius: context.width / 2 })),
  };
}

/** Everything that is cut out of a link, whose half width is `halfLink`. Pins at one place share a hole. */
export function openingsOf(context: SolidContext, link: number, halfLink: number): Opening[] {
  const { links, joints } = context.linkage;
  const holes = links[link].points
    .map(({ name, at }) => ({ name, centre: inMillimetres(at), radius: context.holeRadius(name) }))
    .filter(({ radius }) => radius > 0)
    .sort((a, b) => b.radius - a.radius)
    .filter(({ centre }, i, all) => all.findIndex((other) => distance(other.centre, centre) < 1e-6) === i)
    .map(({ name, centre, radius }) => ({
      name,
      contours: [circle(centre, radius, { ...HOLE, id: `hole.${links[link].id}.${name}` })],
      ...band([centre], radius, halfLink),
    }));
  const tracks = joints.flatMap((joint) => {
    if (joint.first !== link) return [];
    return joint.type === 'slot'
      ? slotOpening(joint, context, halfLink)
      : joint.type === 'slider'
        ? guideOpening(joint, context)
        : [];
  });
  return [...holes, ...withSharedSlots(tracks, halfLink)];
}

export function runTogether(a: Opening, b: Opening): boolean {
  const isNear = (line: Vector[], other: Vector[]): boolean =>
    line.some((at) => distanceToLine(at, other) <= a.halfWidth + b.halfWidth);
  const crosses = a.middle.some(
    (at, i) => i > 0 && b.middle.some((to, k) => k > 0 && segmentCrossing(a.middle[i - 1], at, b.middle[k - 1], to)),
  );
  return crosses || isNear(a.middle, b.middle) || isNear(b.middle, a.middle);
}
