import { add, scaled, type Vector } from '../../shared/basics/geometry.ts';
import { arrow, circle, label, line, polar } from '../../shared/presentation/drawing/marks.ts';
import type { Drawing } from '../../shared/presentation/drawing/shapes.ts';
import { SIZES } from '../../shared/presentation/drawing/text.ts';
import type { Sketch } from './sketch.ts';

/** The length of a pose's arrow, mm. */
export const ARROW = 12;
/** Of more points than this, only the first is numbered. */
const MAX_NUMBERED = 16;
const PEN = { layer: 'target', tone: 'accent' } as const;

/** The target as it is edited: its points, numbered and joined in order, or its poses as arrows. */
export function drawSketch({ points, angle, closed }: Sketch, scale: number): Drawing {
  const places = points.map((point) => scaled(point, 1 / scale));
  const numbered = places.slice(0, places.length > MAX_NUMBERED ? 1 : undefined);
  return [
    ...(angle ? [] : [{ ...line(places, { ...PEN, weight: 'thin' }), closed }]),
    ...places.flatMap((at, i) => (angle ? arrow(at, polar(at, ARROW, angle[i]), PEN) : [])),
    ...places.map((at) => circle(at, 0.9, { ...PEN, fill: 'accent' })),
    ...numbered.map((at, i) => {
      const beside: Vector = angle ? polar(add(at, [-0.8, -1]), -3.2, angle[i]) : add(at, [1.4, 1.4]);
      return label(beside, String(i + 1), { layer: 'text', tone: 'accent', size: SIZES.small });
    }),
  ];
}

/** The target behind a design. */
export function drawTarget({ points, angle }: Sketch, scale: number): Drawing {
  return points.flatMap((point, i) => {
    const at = scaled(point, 1 / scale);
    const mark = circle(at, 0.45, { ...PEN, weight: 'none', fill: 'accent' });
    return angle ? [mark, ...arrow(at, polar(at, ARROW / 2, angle[i]), { ...PEN, weight: 'thin' })] : [mark];
  });
}
