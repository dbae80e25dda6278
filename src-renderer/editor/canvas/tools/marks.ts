import { scaled, type Vector } from '../../../../shared/basics/geometry.ts';
import { boxAt, grown } from '../../../../shared/presentation/drawing/bounds.ts';
import { circle, line, polar, rectangle, type Pen } from '../../../../shared/presentation/drawing/marks.ts';
import type { Drawing, Shape } from '../../../../shared/presentation/drawing/shapes.ts';
import type { Spot } from '../../../edit/draw.ts';
import type { ToolSpot } from './tool.ts';

/* What the tools' previews and pictures have in common. */

export const PREVIEW_PEN: Pen = { layer: 'preview', tone: 'accent' };

/** The spots' places on the drawing, mm. */
export const placesOf = (spots: readonly Spot[], scale: number): Vector[] =>
  spots.map(({ at }) => scaled(at, 1 / scale));

/** A ring marks a point, a dot lies on a link, a square is on an underlay, and a cross is in empty space. */
function marker({ point, link, onUnderlay }: ToolSpot, at: Vector): Shape[] {
  if (point !== undefined) return [circle(at, 3, { ...PREVIEW_PEN, fill: 'accent', opacity: 0.18 })];
  if (onUnderlay) return [rectangle(grown(boxAt(at), 2), PREVIEW_PEN)];
  if (link !== undefined) return [circle(at, 1.2, { ...PREVIEW_PEN, fill: 'accent' })];
  return [0, 90].map((angle) => line([polar(at, -2, angle), polar(at, 2, angle)], PREVIEW_PEN));
}

export const markers = (spots: readonly Spot[], scale: number): Shape[] =>
  placesOf(spots, scale).flatMap((at, i) => marker(spots[i], at));

/** The spots' markers, joined by a line once there are two. */
export const joinedMarkers = (spots: readonly Spot[], scale: number, pen: Partial<Pen>): Drawing => [
  ...(spots.length < 2 ? [] : [line(placesOf(spots, scale), { ...PREVIEW_PEN, ...pen })]),
  ...markers(spots, scale),
];

/** The SVG path of a circle, for a tool's picture. */
export const ring = (x: number, y: number, r = 2): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
