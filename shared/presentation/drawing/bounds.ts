import { add, boxAround, rotated, scaled, type Box, type Vector } from '../../basics/geometry.ts';
import type { Drawing, Shape } from './shapes.ts';
import { labelBox } from './text.ts';

export const EMPTY_BOX: Box = { left: 0, bottom: 0, right: 0, top: 0 };

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.top - box.bottom;
export const centreOf = (box: Box): Vector => [(box.left + box.right) / 2, (box.bottom + box.top) / 2];

/** Counter-clockwise from the bottom left. */
export const cornersOf = ({ left, bottom, right, top }: Box): Vector[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export const grown = (box: Box, margin: number): Box => ({
  left: box.left - margin,
  bottom: box.bottom - margin,
  right: box.right + margin,
  top: box.top + margin,
});

export const boxAt = ([x, y]: Vector, box: Box = EMPTY_BOX): Box => ({
  left: box.left + x,
  bottom: box.bottom + y,
  right: box.right + x,
  top: box.top + y,
});

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;

export const contains = (outer: Box, inner: Box): boolean =>
  inner.left >= outer.left && inner.right <= outer.right && inner.bottom >= outer.bottom && inner.top <= outer.top;

function shapeBox(shape: Shape): Box | undefined {
  if (shape.type === 'label') return labelBox(shape);
  return shape.type === 'circle' ? grown(boxAt(shape.centre), shape.radius) : boxAround(shape.points);
}

/** The least box round a drawing, lettering included; a point at the origin if it is empty. */
export function boundsOf(drawing: Drawing): Box {
  const corners: Vector[] = [];
  for (const shape of drawing) {
    const box = shapeBox(shape);
    if (box) corners.push([box.left, box.bottom], [box.right, box.top]);
  }
  return boxAround(corners) ?? EMPTY_BOX;
}

function mapped(drawing: Drawing, place: (point: Vector) => Vector, factor: number, turn: number): Shape[] {
  return drawing.map((shape) => {
    if (shape.type === 'polyline') return { ...shape, points: shape.points.map(place) };
    if (shape.type === 'circle') return { ...shape, centre: place(shape.centre), radius: shape.radius * factor };
    return { ...shape, at: place(shape.at), size: shape.size * factor, rotation: (shape.rotation ?? 0) + turn };
  });
}

export const moved = (drawing: Drawing, by: Vector): Shape[] => mapped(drawing, (point) => add(point, by), 1, 0);

/** Turned about the origin by an angle in degrees, and then moved. */
export const turned = (drawing: Drawing, angle: number, by: Vector = [0, 0]): Shape[] =>
  mapped(drawing, (point) => add(rotated(point, angle), by), 1, angle);

/** Enlarged about the origin, lettering included. Line weights stay. */
export const enlarged = (drawing: Drawing, factor: number): Shape[] =>
  mapped(drawing, (point) => scaled(point, factor), factor, 0);

/** The shares of the way from `a` to `b` between which the segment is in the box (Liang and Barsky). */
export function spanInside(box: Box, a: Vector, b: Vector): [enter: number, leave: number] | undefined {
  let enter = 0;
  let leave = 1;
  for (const axis of [0, 1]) {
    const low = (axis === 0 ? box.left : box.bottom) - a[axis];
    const high = (axis === 0 ? box.right : box.top) - a[axis];
    const step = b[axis] - a[axis];
    if (step === 0 && (low > 0 || high < 0)) return undefined;
    if (step === 0) continue;
    enter = Math.max(enter, Math.min(low / step, high / step));
    leave = Math.min(leave, Math.max(low / step, high / step));
  }
  return enter <= leave ? [enter, leave] : undefined;
}
