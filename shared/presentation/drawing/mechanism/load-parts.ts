import { angleOf, distance, subtract, type Vector } from '../../../basics/geometry.ts';
import { turned } from '../bounds.ts';
import { arc, line, polar, type Pen } from '../marks.ts';
import type { Shape } from '../shapes.ts';

/* Springs and dampers, in the symbols of ISO 3952. Sizes across them are in millimetres, whatever the scale. */

export const HALF_WIDTH = 2;
export const COIL_RADIUS = 6;
const ZIGZAGS = 10;

/** Draws along the x axis, up to the given length, what is then laid from one point to the other. */
function laid(from: Vector, to: Vector, draw: (length: number) => Vector[][], pen: Pen): Shape[] {
  const lines = draw(distance(from, to)).map((points) => line(points, pen));
  return turned(lines, angleOf(subtract(to, from)), from);
}

/** The zigzag stretches with the spring. */
export function spring(from: Vector, to: Vector, pen: Pen): Shape[] {
  return laid(
    from,
    to,
    (length) => {
      const lead = Math.min(6, length / 5);
      const zigzag = Array.from({ length: ZIGZAGS }, (_, i): Vector => [
        lead + ((length - 2 * lead) * (i + 0.5)) / ZIGZAGS,
        i % 2 === 0 ? HALF_WIDTH : -HALF_WIDTH,
      ]);
      return [[[0, 0], [lead, 0], ...zigzag, [length - lead, 0], [length, 0]]];
    },
    pen,
  );
}

/** A dashpot: a cup on one rod and a plunger on the other. */
export function damper(from: Vector, to: Vector, pen: Pen): Shape[] {
  return laid(
    from,
    to,
    (length) => {
      const [middle, half] = [length / 2, Math.min(3.5, length / 4)];
      const across = (x: number, width: number): Vector[] => [width, -width].map((y) => [x, y]);
      const along = (...xs: number[]): Vector[] => xs.map((x) => [x, 0]);
      const [upper, lower] = across(middle + half, HALF_WIDTH);
      const cup = [upper, ...across(middle - half, HALF_WIDTH), lower];
      return [along(0, middle - half), cup, across(middle, 0.65 * HALF_WIDTH), along(middle, length)];
    },
    pen,
  );
}

/** A spiral round the pivot, which ends on the link that it turns. */
export function torsionSpring(centre: Vector, angle: number, pen: Pen): Shape[] {
  const count = 72;
  const turns = (i: number): Vector =>
    polar(centre, 2 + ((COIL_RADIUS - 2) * i) / count, angle + (900 * (i - count)) / count);
  return [
    line(
      Array.from({ length: count + 1 }, (_, i) => turns(i)),
      { ...pen, weight: 'thin' },
    ),
  ];
}

/** A dashpot bent round the pivot, whose plunger comes from the link that it brakes. */
export function torsionDamper(centre: Vector, angle: number, pen: Pen): Shape[] {
  const radial = (at: number, half: number): Shape =>
    line([polar(centre, COIL_RADIUS - half, angle + at), polar(centre, COIL_RADIUS + half, angle + at)], pen);
  const round = (offset: number, from: number, to: number): Shape =>
    arc(centre, COIL_RADIUS + offset, angle + from, angle + to, pen);
  return [
    round(0, 0, 60),
    radial(60, 0.9),
    round(-1.5, 35, 85),
    round(1.5, 35, 85),
    radial(85, 1.5),
    round(0, 85, 125),
  ];
}
