import { arrow, polar } from '../../../../shared/presentation/drawing/marks.ts';
import { addForce } from '../../../edit/draw.ts';
import { promptTexts, toolTexts } from '../../../texts/drawing-tools.ts';
import { markers, placesOf, PREVIEW_PEN, ring } from './marks.ts';
import { directionOf } from './spots.ts';
import type { Tool } from './tool.ts';

/** mm. */
const ARROW_LENGTH = 18;

export const forceTool: Tool = {
  name: toolTexts.names.force,
  tip: toolTexts.tips.force,
  key: 'F',
  picture: { lines: 'M21 3L8 16M8 10v6h6', shapes: ring(5.5, 18.5) },
  steps: [
    { wanted: 'place', prompt: promptTexts.forcePoint },
    { wanted: 'direction', prompt: promptTexts.forceDirection, magnitude: { quantity: 'force', fallback: 100 } },
  ],
  preview(spots, scale) {
    if (spots.length < 2) return markers(spots, scale);
    const [from] = placesOf(spots, scale);
    return [...markers([spots[0]], scale), ...arrow(from, polar(from, ARROW_LENGTH, directionOf(spots)), PREVIEW_PEN)];
  },
  commit: (draft, spots, magnitude) => addForce(draft, spots[0], directionOf(spots), magnitude),
  adds: 'load',
};
