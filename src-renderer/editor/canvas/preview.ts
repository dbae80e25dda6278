import { angleOf, scaled, subtract, type Vector } from '../../../shared/basics/geometry.ts';
import { linkIndex, type Draft } from '../../../shared/edit/draft.ts';
import { arrow, circle, line, polar, polygon, type Pen } from '../../../shared/presentation/drawing/marks.ts';
import { sketchScheme } from '../../../shared/presentation/drawing/mechanism/scheme.ts';
import type { Drawing, Shape } from '../../../shared/presentation/drawing/shapes.ts';
import type { Spot } from '../../edit/draw.ts';
import type { Scene } from '../../mechanism/scene.ts';
import { guideFor, type ToolId } from './tools.ts';

const PEN: Pen = { layer: 'preview', tone: 'accent' };
/** mm. */
const [GUIDE_REACH, ARROW_LENGTH] = [45, 18];

/** The lines of some links alone, for a halo to be drawn along. */
export function linkLines({ linkage, pose, sweep }: Scene, links: readonly string[], scale: number): Drawing {
  const only = links.map((id) => linkIndex(linkage, id)).filter((link) => link > 0);
  const { shapes } =
    only.length > 0 ? sketchScheme(linkage, pose, { scale, sweep, only, light: true }) : { shapes: [] };
  return shapes.flatMap(({ part, ...shape }) => (part?.type === 'link' ? [{ ...shape, id: part.id }] : []));
}

/** A ring takes hold of a point, a dot lies on a link, and a cross is in empty space. */
function marker({ point, link }: Spot, at: Vector): Shape[] {
  if (point !== undefined) return [circle(at, 3, { ...PEN, fill: 'accent', opacity: 0.18 })];
  if (link !== undefined) return [circle(at, 1.2, { ...PEN, fill: 'accent' })];
  return [0, 90].map((angle) => line([polar(at, -2, angle), polar(at, 2, angle)], PEN));
}

/** What a tool would make of the spots picked so far and the one aimed at, which is the last. */
export function toolPreview(tool: ToolId, draft: Draft, spots: readonly Spot[], scale: number): Drawing {
  const places = spots.map(({ at }) => scaled(at, 1 / scale));
  const markers = spots.flatMap((spot, i) => marker(spot, places[i]));
  if (tool === 'driver' || tool === 'torque') return [];
  if (spots.length < 2) return tool === 'point' ? [] : markers;
  const first = marker(spots[0], places[0]);
  if (tool === 'force') {
    return [
      ...first,
      ...arrow(places[0], polar(places[0], ARROW_LENGTH, angleOf(subtract(places[1], places[0]))), PEN),
    ];
  }
  if (tool === 'slider') {
    const { through, angle } = guideFor(draft, spots);
    const ends = [-GUIDE_REACH, GUIDE_REACH].map((reach) => polar(scaled(through, 1 / scale), reach, angle));
    return [...first, line(ends, { ...PEN, dash: 'dash-dot' })];
  }
  if (tool === 'plate') return [polygon(places, { ...PEN, fill: 'accent', opacity: 0.12 }), ...markers];
  return [line(places, tool === 'link' ? { ...PEN, weight: 'heavy' } : { ...PEN, dash: 'dashed' }), ...markers];
}
