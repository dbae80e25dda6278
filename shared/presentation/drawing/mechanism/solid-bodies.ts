import { enlarged, turned } from '../bounds.ts';
import type { Pen } from '../marks.ts';
import type { Drawing, Shape } from '../shapes.ts';
import { attachedShapes, isClosedContour } from '../solids/attached.ts';
import type { Solid } from '../solids/solids.ts';
import type { MechanismProjection } from './view.ts';

/** The opacity of a solid shape's fill, and of an attached outline's. Both let the links behind them show. */
const [SOLID_FILL, OUTLINE_FILL] = [0.22, 0.08];

/** Shapes in millimetres and in a link's own axes, placed on the drawing. */
const onLink = (view: MechanismProjection, link: number, shapes: Drawing): Shape[] =>
  turned(enlarged(shapes, 1e-3 / view.options.scale), view.angle(link), view.at(link, [0, 0]));

/** The outline that is attached to a link, if it has one. */
export function attachedOutline(view: MechanismProjection, link: number): Shape[] {
  const pen: Pen = { ...view.linkPen(link), layer: 'outline', weight: 'thin' };
  const shapes = attachedShapes(view.linkage.links[link], pen).map((shape, i) =>
    i === 0 && isClosedContour(shape) ? { ...shape, fill: pen.tone, opacity: OUTLINE_FILL } : shape,
  );
  return onLink(view, link, shapes);
}

/** One piece of a link. The frame's plate is left unfilled, as a background to the moving links. */
export function solidBody(view: MechanismProjection, { link, outline, details }: Solid): Shape[] {
  const pen = view.linkPen(link);
  const tone = link === 0 && pen.tone === 'ink' ? 'muted' : pen.tone;
  const thin = { ...pen, tone, weight: 'thin', id: undefined } as const;
  const edge = link === 0 ? thin : ({ ...thin, weight: 'medium', fill: tone, opacity: SOLID_FILL } as const);
  return onLink(view, link, [{ ...outline, ...edge }, ...details.map((shape) => ({ ...shape, ...thin }))]);
}
