import {
  add,
  angleOf,
  unitVector,
  distance,
  scaled,
  subtract,
  wrapDegrees,
  type Placement,
  type Vector,
} from '../../../basics/geometry.ts';
import { rimRadius, type ToothOutline, type Wheel } from '../../../results/gears.ts';
import { arcPoints, circle, polygon, type Pen } from '../marks.ts';
import type { Shape, Tone } from '../shapes.ts';

/** On paper, points of a flank that are closer than this, mm, add nothing. */
const FINEST = 0.4;

export const PITCH_CIRCLE: Pen = { layer: 'circles', tone: 'muted', weight: 'thin', dash: 'dash-dot' };

/** A wheel's whole outline, from that of one tooth, in the same unit. */
export function wheelOutline(tooth: ToothOutline, teeth: number, { origin, angle }: Placement): Vector[] {
  return Array.from({ length: teeth }, (_, i) => {
    const [cos, sin] = unitVector(angle + (360 * i) / teeth);
    return tooth.map(([x, y]): Vector => [origin[0] + cos * x - sin * y, origin[1] + sin * x + cos * y]);
  }).flat();
}

/** One tooth in millimetres of paper, with its corners but without points that would not be seen. */
export function toothOnPaper(tooth: ToothOutline, scale: number): Vector[] {
  const points = tooth.map((point) => scaled(point, 1 / scale));
  let last = points[0];
  return points.filter((point, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    const corner =
      !before ||
      !after ||
      Math.abs(wrapDegrees(angleOf(subtract(after, point)) - angleOf(subtract(point, before)))) > 25;
    if (!corner && distance(last, point) < FINEST) return false;
    last = point;
    return true;
  });
}

/**
 * The angle, degrees, of the second wheel of a mesh when the first is at `angle`, and the pitch point is in the
 * direction `toward` from the first one's axis. A tooth on that line stands in the middle of its mate's space.
 */
export function mateAngle([first, second]: readonly Wheel[], angle: number, toward = 0): number {
  const rolled = ((angle - toward) * first.teeth) / second.teeth;
  return second.ring ? toward + rolled : toward + 180 + 180 / second.teeth - rolled;
}

/** A toothed wheel at a place given in metres. */
export function wheelShapes(
  wheel: Wheel,
  tooth: ToothOutline,
  place: Placement,
  scale: number,
  tone: Tone,
  id: string,
): Shape[] {
  const origin = scaled(place.origin, 1 / scale);
  const outline = wheelOutline(toothOnPaper(tooth, scale), wheel.teeth, { origin, angle: place.angle });
  const edge: Pen = { layer: 'gears', tone, id };
  const tint: Pen = { layer: 'gears', weight: 'none', fill: tone, opacity: 0.14 };
  if (!wheel.ring) return [polygon(outline, { ...tint, ...edge, weight: 'medium' })];
  // The tint runs round the teeth, out along a radius, and back round the rim.
  const start = angleOf(subtract(outline[0], origin));
  const rim = arcPoints(origin, rimRadius(wheel) / scale, start + 360, start);
  return [
    polygon([...outline, outline[0], ...rim], tint),
    polygon(outline, edge),
    circle(origin, rimRadius(wheel) / scale, { layer: 'gears', tone }),
  ];
}

/** The radius that holds a wheel, m. */
export const outsideOf = (wheel: Wheel): number => (wheel.ring ? rimRadius(wheel) : wheel.tipRadius);

/** Two opposite corners of the square round a wheel. */
export const cornersRound = (wheel: Wheel, centre: Vector): Vector[] =>
  [-1, 1].map((side) => add(centre, scaled([side, side], outsideOf(wheel))));
